import { cbc, ctr, gcm } from '@noble/ciphers/aes.js';
import { chacha20poly1305 } from '@noble/ciphers/chacha.js';
import * as asmcrypto from 'asmcrypto.js';
import forge from 'node-forge';
import { binaryString, MEBIBYTE, nodeApiJob, sample, withSodium } from '../support/jobs.js';

const KEY = sample(32, 2);
const IV = sample(16, 3);
const NONCE = sample(12, 4);

const encryptWith = (algorithm, iv) => (crypto) => () => {
  const cipher = crypto.createCipheriv(algorithm, KEY, iv);
  const parts = [cipher.update(MEBIBYTE), cipher.final()];
  return iv === NONCE ? [...parts, cipher.getAuthTag()] : parts;
};

function forgeAes(mode, ivBytes) {
  const [key, iv, text] = [KEY, ivBytes, MEBIBYTE].map(binaryString);
  return () => {
    const cipher = forge.cipher.createCipher(`AES-${mode}`, key);
    cipher.start({ iv });
    cipher.update(forge.util.createBuffer(text));
    cipher.finish();
    return [cipher.output.getBytes(), cipher.mode.tag?.getBytes() ?? ''];
  };
}

const aesJob = (mode, iv, noble, asmEncrypt) =>
  nodeApiJob({
    name: `AES-256-${mode}, 1 MiB`,
    prepare: encryptWith(`aes-256-${mode.toLowerCase()}`, iv),
    peers: {
      noble: () => () => noble(KEY, iv).encrypt(MEBIBYTE),
      asmcrypto: () => asmEncrypt,
      'node-forge': () => forgeAes(mode, iv),
    },
  });

export const cipherJobs = [
  aesJob('CTR', IV, ctr, () => asmcrypto.AES_CTR.encrypt(MEBIBYTE, KEY, IV)),
  aesJob('CBC', IV, cbc, () => asmcrypto.AES_CBC.encrypt(MEBIBYTE, KEY, true, IV)),
  aesJob('GCM', NONCE, gcm, () => asmcrypto.AES_GCM.encrypt(MEBIBYTE, KEY, NONCE)),
  nodeApiJob({
    name: 'ChaCha20-Poly1305, 1 MiB',
    prepare: encryptWith('chacha20-poly1305', NONCE),
    browserify: false,
    peers: {
      noble: () => () => chacha20poly1305(KEY, NONCE).encrypt(MEBIBYTE),
      libsodium: withSodium(
        (sodium) => () => sodium.crypto_aead_chacha20poly1305_ietf_encrypt(MEBIBYTE, null, null, NONCE, KEY),
      ),
    },
  }),
];
