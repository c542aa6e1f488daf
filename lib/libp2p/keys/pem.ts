// RSA keys in PEM: the 'pkcs-8' format, and on reading also OpenSSL's traditional one.
import { writePkcs8 } from '../../formats/keys/info.js';
import { encryptPkcs8, readPrivateKeyPem } from '../../formats/keys/key-file.js';
import { RSA_CODEC } from '../../formats/keys/rsa.js';
import { writePem } from '../../formats/pem.js';
import { translating } from '../../node/support/faults.js';
import { sourceBytes } from '../../node/support/input.js';
import { equal, wipe } from '../../primitives/bytes.js';
import { aesAlgorithm } from '../../primitives/cipher/aes-algorithm.js';
import { desAlgorithm } from '../../primitives/cipher/des.js';
import { cbc } from '../../primitives/cipher/modes/cbc.js';
import { cipherRow } from '../../primitives/cipher/rows.js';
import type { CipherSpec } from '../../primitives/cipher/types.js';
import { unlessFault } from '../../primitives/fault.js';
import { SHA512 } from '../../primitives/hash/sha2.js';
import type { PrivateKey, RsaPrivateKey } from '../../primitives/keys.js';
import { registry } from '../../primitives/registry.js';
import { unreadableKey } from '../errors.js';

const aesCbc = (bits: number, arc: number): CipherSpec =>
  cipherRow(`aes-${bits}-cbc`, cbc(aesAlgorithm(bits / 8)), undefined, `2.16.840.1.101.3.4.1.${arc}`);

/** Triple DES is what OpenSSL long wrote by default. */
const PEM_CIPHERS = /* @__PURE__ */ registry(() => [
  aesCbc(128, 2),
  aesCbc(192, 22),
  aesCbc(256, 42),
  cipherRow('des-ede3-cbc', cbc(desAlgorithm(24)), undefined, '1.2.840.113549.3.7'),
]);

/**
 * The bytes that libp2p-crypto makes of a PEM's password: Latin-1, as far as that goes. It packs four characters into
 * a word, so the high byte of a wider one falls on the byte before it, or off the word.
 */
function libp2pPassword(password: unknown): Uint8Array {
  if (typeof password !== 'string') return sourceBytes(password, 'password');
  return Uint8Array.from(
    { length: password.length },
    (_, i) => password.charCodeAt(i) ^ (i % 4 < 3 ? password.charCodeAt(i + 1) >> 8 : 0),
  );
}

export function writeEncryptedPem(key: RsaPrivateKey, password: unknown): string {
  const settings = { cipher: PEM_CIPHERS.find('aes-256-cbc')!, hash: SHA512, rounds: 10000, namesKeyLength: true };
  const passphrase = libp2pPassword(password);
  const der = writePkcs8(key, [RSA_CODEC]);
  try {
    return writePem('ENCRYPTED PRIVATE KEY', encryptPkcs8(der, passphrase, settings)).replace(/\n/g, '\r\n');
  } finally {
    wipe(der);
  }
}

/** A password beyond ASCII is tried as libp2p-crypto spells it, and then in UTF-8, as OpenSSL and Node do. */
export function readPem(pem: string, password: unknown): PrivateKey {
  const read = (passphrase?: Uint8Array): PrivateKey =>
    readPrivateKeyPem(pem, { codecs: [RSA_CODEC], ciphers: PEM_CIPHERS, passphrase });
  return translating(unreadableKey, () => {
    if (password === undefined) return read();
    const [libp2p, utf8] = [libp2pPassword(password), sourceBytes(password, 'password')];
    return (!equal(libp2p, utf8) && unlessFault(() => read(libp2p))) || read(utf8);
  });
}
