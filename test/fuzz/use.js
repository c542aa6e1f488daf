// What the targets do with whatever a parser lets through, as a defect may show only on use.
import assert from 'node:assert/strict';
import { inspect } from 'node:util';
import crypto from 'crypto-anywhere';
import legacy from 'crypto-anywhere/legacy';
import { unlessRefused } from './oracle.js';

const MESSAGE = Buffer.from('message');
const FORGED = Buffer.from('3006020101020102', 'hex');

function operate(key, type) {
  const hash = /^(rsa|dsa|ec$)/.test(type ?? 'ec') ? 'sha256' : null;
  const isPrivate = key.type === 'private';
  // Signing with SLH-DSA takes up to seconds.
  const signature = isPrivate && !type?.startsWith('slh') && unlessRefused(() => crypto.sign(hash, MESSAGE, key));
  const forged = hash && !type?.startsWith('rsa') ? FORGED : Buffer.alloc(64, 1);
  unlessRefused(() => crypto.verify(hash, MESSAGE, key, signature || forged));
  const sealed = unlessRefused(() => crypto.publicEncrypt(key, MESSAGE));
  const { ciphertext } = unlessRefused(() => crypto.encapsulate(key)) ?? {};
  if (!isPrivate) return;
  if (sealed) unlessRefused(() => crypto.privateDecrypt(key, sealed));
  if (ciphertext) unlessRefused(() => crypto.decapsulate(key, ciphertext));
  unlessRefused(() => crypto.diffieHellman({ privateKey: key, publicKey: crypto.createPublicKey(key) }));
}

/** The legacy entry takes keys only as PEM, and has signature code of its own. */
function operateOnLegacy(key) {
  const type = key.type === 'private' ? 'pkcs8' : 'spki';
  const pem = unlessRefused(() => key.export({ format: 'pem', type })) ?? '';
  const signature = key.type === 'private' && unlessRefused(() => legacy.createSign('sha1').sign(pem));
  unlessRefused(() => legacy.createVerify('sha1').verify(pem, signature || FORGED));
  unlessRefused(() => legacy.privateDecrypt(pem, legacy.publicEncrypt(pem, MESSAGE)));
}

export function useKey(key, random) {
  assert(key.equals(key));
  inspect(key.asymmetricKeyDetails);
  const types = key.type === 'private' ? ['pkcs8', 'pkcs1', 'sec1'] : ['spki', 'pkcs1'];
  for (const type of types) unlessRefused(() => key.export({ format: 'der', type }));
  for (const format of ['jwk', `raw-${key.type}`]) unlessRefused(() => key.export({ format }));
  if (random.oneIn(3)) operate(key, key.asymmetricKeyType);
  else if (random.oneIn(4)) operateOnLegacy(key);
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
