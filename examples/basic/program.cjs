// A program written for Node. It runs unchanged there and, bundled, in a browser.
const crypto = require('crypto');
const keys = require('./keys.json');

const message = 'The same bytes, anywhere';

function encryptAndDecrypt() {
  const key = crypto.createHash('sha256').update('an example key').digest();
  const iv = key.subarray(0, 12); // Fixed so that runs can be compared. Real code takes a new random iv every time.
  const cipher = crypto.createCipheriv('aes-256-gcm', key, iv);
  const sealed = cipher.update(message, 'utf8', 'base64url') + cipher.final('base64url');
  const decipher = crypto.createDecipheriv('aes-256-gcm', key, iv).setAuthTag(cipher.getAuthTag());
  return `${sealed} -> ${decipher.update(sealed, 'base64url', 'utf8') + decipher.final('utf8')}`;
}

function signAndVerify() {
  const signature = crypto.createSign('sha256').update(message).sign(keys.privateKey, 'base64');
  const verified = crypto.createVerify('sha256').update(message).verify(keys.publicKey, signature, 'base64');
  return `${signature} verifies: ${verified}`;
}

function agree() {
  const [ours, theirs] = ['11', '22'].map((byte) => {
    const party = crypto.createECDH('prime256v1');
    party.setPrivateKey(byte.repeat(32), 'hex');
    return party;
  });
  return ours.computeSecret(theirs.getPublicKey(), null, 'hex');
}

function drawRandom() {
  const [first, second] = [crypto.randomBytes(100000), crypto.randomBytes(100000)];
  return `${first.length} bytes, ${new Set(first).size} different values, repeats: ${first.equals(second)}`;
}

module.exports = () => ({
  createHash: crypto.createHash('sha256').update(message).digest('hex'),
  createHmac: crypto.createHmac('sha512', 'secret').update(message).digest('base64'),
  'createCipheriv, createDecipheriv': encryptAndDecrypt(),
  'createSign, createVerify': signAndVerify(),
  createECDH: agree(),
  pbkdf2Sync: crypto.pbkdf2Sync('password', 'salt', 10000, 32, 'sha256').toString('hex'),
  randomBytes: drawRandom(),
});
