// PKCS#12 files. Any one layer is mutated, and those around it are then encrypted and authenticated anew.
import assert from 'node:assert/strict';
import nodeCrypto from 'node:crypto';
import crypto from 'crypto-anywhere';
import legacy from 'crypto-anywhere/legacy';
import { CERTIFICATES, KEYS, PFX } from '../../fixtures/certificates.js';
import { element, fromPem, integer, oid, sequence } from '../../support/certificate-builder.js';
import { bag, certificateBag, classicMac, data, localKeyId, pbmac1 } from '../../support/pkcs12-builder.js';
import { encrypt, encryptKey } from '../encryption.js';
import { derMutator, mayBeCostly } from '../mutators/der.js';
import { unlessRefused } from '../oracle.js';
import { useCertificate, useKey } from '../use.js';

const passphrase = 'secret';
const FILES = Object.values(PFX).map((base64) => Buffer.from(base64, 'base64'));
const mutate = derMutator(FILES);
const MACS = [
  pbmac1(nodeCrypto, passphrase),
  classicMac(nodeCrypto, Buffer.from(`${passphrase}\0`, 'utf16le').swap16()),
];

function encryptedSafe({ algorithm, data: ciphertext }) {
  const content = sequence(oid('1.2.840.113549.1.7.1'), algorithm, element(0x80, ciphertext));
  return sequence(oid('1.2.840.113549.1.7.6'), element(0xa0, sequence(integer(0), content)));
}

const LAYERS = ['key', 'key bags', 'certificate bags', 'safes', 'mac', 'file'];

/** `through(layer, der)` sees each layer before the next one wraps it. */
function build(random, through) {
  const name = random.pick(['rsa', 'p256', 'ed25519']);
  const [key, id] = [through('key', fromPem(KEYS[name])), localKeyId('id')];
  const keyBag = random.oneIn(3) ? bag(1, key, id) : bag(2, encryptKey(key, passphrase, random.oneIn(2)), id);
  const chain = bag(6, sequence(certificateBag(CERTIFICATES.intermediate)));
  const certificateBags = through('certificate bags', sequence(certificateBag(CERTIFICATES[name], id), chain));
  const safes = through(
    'safes',
    sequence(encryptedSafe(encrypt(certificateBags, passphrase)), data(through('key bags', sequence(keyBag)))),
  );
  return through('file', sequence(integer(3), data(safes), through('mac', random.pick(MACS)(safes))));
}

/** The content under the MAC of a file that OpenSSL made, where such a file has its ciphers and attributes. */
const safesOf = (file) => file.subarray(30, 34 + file.readUInt16BE(32));

function makeInput(random) {
  if (random.oneIn(6)) return mutate(random.pick(FILES), random);
  if (random.oneIn(4)) {
    const safes = mutate(safesOf(random.pick(FILES)), random);
    return sequence(integer(3), data(safes), random.pick(MACS)(safes));
  }
  const layer = random.pick(LAYERS);
  return build(random, (name, der) => (name === layer ? mutate(der, random) : der));
}

export default function tryPkcs12(random) {
  const file = makeInput(random);
  if (mayBeCostly(file)) return false;
  if (random.oneIn(5)) unlessRefused(() => random.pick([crypto, legacy]).createCredentials({ pfx: file, passphrase }));
  const result = unlessRefused(() => crypto.parsePKCS12(file, { passphrase }));
  if (!result) return false;
  const { privateKey, certificate, additionalCertificates } = result;
  if (certificate) assert(certificate.checkPrivateKey(privateKey), 'The certificate is that of the key');
  if (privateKey && random.oneIn(4)) useKey(privateKey, random);
  for (const other of additionalCertificates) useCertificate(other, random);
  return true;
}
