// What the targets do with whatever a parser lets through, as a defect may show only on use.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import crypto from 'crypto-anywhere';
import { unlessRefused } from './oracle.js';

const MESSAGE = Buffer.from('message');

function operate(key, type) {
  const hash = /^(rsa|dsa|ec$)/.test(type ?? 'ec') ? 'sha256' : null;
  const isPrivate = key.type === 'private';
  // Signing with SLH-DSA takes up to seconds.
  const signature = isPrivate && !type?.startsWith('slh') && unlessRefused(() => crypto.sign(hash, MESSAGE, key));
  const forged = hash && !type?.startsWith('rsa') ? Buffer.from('3006020101020102', 'hex') : Buffer.alloc(64, 1);
  unlessRefused(() => crypto.verify(hash, MESSAGE, key, signature || forged));
  const sealed = unlessRefused(() => crypto.publicEncrypt(key, MESSAGE));
  const { ciphertext } = unlessRefused(() => crypto.encapsulate(key)) ?? {};
  if (!isPrivate) return;
  if (sealed) unlessRefused(() => crypto.privateDecrypt(key, sealed));
  if (ciphertext) unlessRefused(() => crypto.decapsulate(key, ciphertext));
  unlessRefused(() => crypto.diffieHellman({ privateKey: key, publicKey: crypto.createPublicKey(key) }));
}

export function useKey(key, random) {
  assert(key.equals(key));
  inspect(key.asymmetricKeyDetails);
  const types = key.type === 'private' ? ['pkcs8', 'pkcs1', 'sec1'] : ['spki', 'pkcs1'];
  for (const type of types) unlessRefused(() => key.export({ format: 'der', type }));
  for (const format of ['jwk', `raw-${key.type}`]) unlessRefused(() => key.export({ format }));
  if (random.oneIn(3)) operate(key, key.asymmetricKeyType);
}

const { prototype } = crypto.X509Certificate;
const GETTERS = Object.getOwnPropertyNames(prototype).filter(
  (name) => Object.getOwnPropertyDescriptor(prototype, name).get,
);

export function useCertificate(certificate, random) {
  for (const name of GETTERS) unlessRefused(() => certificate[name]);
  const options = { subject: random.pick(['always', 'default', 'never']), multiLabelWildcards: random.oneIn(2) };
  for (const use of [
    () => certificate.toLegacyObject(),
    () => certificate.checkHost(random.pick(['example.test', 'www.example.test', '.example.test']), options),
    () => certificate.checkEmail('user@example.test', options),
    () => certificate.checkIP(random.pick(['192.0.2.1', '2001:db8::1'])),
    () => certificate.checkIssued(certificate),
    () => JSON.stringify(certificate),
  ]) {
    unlessRefused(use);
  }
}
