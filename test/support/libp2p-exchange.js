// What crosses between this library and the real ones. scripts/record-libp2p.js runs it on them, and the tests on us.
// Each `api` has libp2p-crypto 0.17's shape.
import { Buffer } from 'buffer';
import { KEYS } from '../fixtures/keys.js';
import { withPlatformCrypto } from './platform.js';
import { bytes } from './samples.js';

export const CURVES = ['P-256', 'P-384', 'P-521'];
export const MESSAGE = bytes(50, 1);

/** ASCII, Latin-1, wider characters at each place in a word, and more of them than a block of SHA-512 holds. */
const PASSWORDS = ['secret', 'pässwörd', 'пароль 🔑', '鍵'.repeat(131)];

export const pack = (data) => Buffer.from(data).toString('base64');
export const unpack = (text) => Buffer.from(text, 'base64');

/** Results that involve no randomness, so that equal ones cross in both directions. */
export async function knownAnswers({ aes, hmac, keys, pbkdf2 }) {
  const answers = {};
  for (const hash of ['SHA1', 'SHA256', 'SHA512']) {
    const mac = await hmac.create(hash, bytes(200));
    answers[`hmac ${hash}`] = [mac.length, pack(await mac.digest(MESSAGE)), pack(await mac.digest(bytes(0)))];
    for (const cipher of ['AES-128', 'AES-256', 'Blowfish']) {
      const { k1, k2 } = await keys.keyStretcher(cipher, hash, bytes(32));
      answers[`stretch ${cipher} ${hash}`] = [k1, k2].flatMap((k) => [k.iv, k.cipherKey, k.macKey].map(pack));
    }
  }
  for (const hash of ['sha1', 'sha2-256', 'sha2-512']) {
    answers[`pbkdf2 ${hash}`] = pbkdf2('password', 'salt', 10, 70, hash);
    answers[`pbkdf2 ${hash} beyond ASCII`] = pbkdf2('pässwörd €', 'sält', 10, 16, hash);
  }
  for (const size of aes ? [16, 32] : []) {
    for (const [name, iv] of Object.entries({ plain: bytes(16), wrapping: Buffer.alloc(16, 255) })) {
      const cipher = await aes.create(bytes(size), iv);
      const parts = (answers[`aes ${size} ${name}`] = []);
      for (const length of [5, 0, 11, 70, 3]) {
        parts.push(pack(await cipher.encrypt(bytes(length))), pack(await cipher.decrypt(bytes(length + 2))));
      }
    }
  }
  answers.seeded = pack((await keys.generateKeyPairFromSeed('Ed25519', bytes(32), 512)).public.bytes);
  return answers;
}

/** A private key and all that is made with it. `formats` are those to export in. */
export async function offer(key, type, formats) {
  const exports = [];
  for (const format of formats) {
    // The types share one export, so RSA alone goes through the passwords.
    for (const password of type === 'RSA' ? PASSWORDS : PASSWORDS.slice(0, 1)) {
      exports.push({ format, password, text: await key.export(password, format) });
    }
  }
  return {
    privateKey: pack(key.bytes),
    publicKey: pack(key.public.bytes),
    id: await key.id(),
    signature: pack(await key.sign(MESSAGE)),
    exports,
  };
}

/** What a library makes of an offer. */
export async function inspect({ keys }, { privateKey, publicKey, signature, exports }) {
  const key = await keys.unmarshalPrivateKey(unpack(privateKey));
  const verifier = keys.unmarshalPublicKey(unpack(publicKey));
  const imported = [];
  for (const { text, password } of exports) imported.push((await keys.import(text, password)).equals(key));
  return {
    publicKeys: [key.public.bytes, verifier.bytes].map(pack),
    id: await key.id(),
    signature: pack(await key.sign(MESSAGE)),
    verdicts: [await verifier.verify(MESSAGE, unpack(signature)), await verifier.verify(bytes(9), unpack(signature))],
    imported,
  };
}

/** What `inspect` gives when the two libraries agree. */
export const agreement = ({ publicKey, id, signature, exports }) => ({
  publicKeys: [publicKey, publicKey],
  id,
  signature,
  verdicts: [true, false],
  imported: exports.map(() => true),
});

/**
 * Makes our randomised output repeatable, so that a test can show it to be the very bytes that a real library read.
 * The bytes are never zero, and start low enough for a scalar on any curve.
 */
export function withFixedRandomness(action) {
  const getRandomValues = (array) => {
    array.set(array.map((_, i) => 1 + ((37 * i) % 255)));
    return array;
  };
  return withPlatformCrypto({ getRandomValues, subtle: globalThis.crypto.subtle }, action);
}

/** RSA keys come from WebCrypto, whose randomness cannot be fixed, so ours is a fixture. */
export const ourKey = ({ keys }, type) =>
  type === 'RSA' ? keys.import(KEYS['rsa-1024'].privateKey) : withFixedRandomness(() => keys.generateKeyPair(type));
