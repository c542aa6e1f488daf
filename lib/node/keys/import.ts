// Reads a key from PEM, DER or a JWK, with Node's errors.
import { readSpki } from '../../formats/keys/info.js';
import { readJwk, type Jwk } from '../../formats/keys/jwk.js';
import {
  readAnyPkcs8,
  readPlainPrivateKey,
  readPrivateKeyPem,
  readPublicKeyPem,
  type KeyFileOptions,
  type LabelledFault,
} from '../../formats/keys/key-file.js';
import { readPkcs1Public } from '../../formats/keys/rsa.js';
import { Fault } from '../../primitives/fault.js';
import type { PublicKey } from '../../primitives/keys.js';
import { toHex } from '../../primitives/radix.js';
import * as errors from './errors.js';

export type Half = 'public' | 'private';

const pemError = (fault: LabelledFault): Error =>
  /^PUBLIC|CERT/.test(fault.label ?? '') && !fault.kind.startsWith('pem-')
    ? errors.publicKeyError(fault)
    : errors.decoderError(fault);

export function importPem(bytes: Uint8Array, half: Half, options: KeyFileOptions): PublicKey {
  return errors.withKeyErrors(
    () => (half === 'public' ? readPublicKeyPem : readPrivateKeyPem)(bytes, options),
    pemError,
  );
}

/** Every private key's SEQUENCE starts with a version of 0 or 1, where an RSAPublicKey has its modulus. */
const startsWithVersion = (der: Uint8Array): boolean =>
  /^30([0-7].|80|81..|82....|83......)02010[01]/.test(toHex(der.subarray(0, 8)));

function readDer(der: Uint8Array, isPublic: boolean, type: string, options: KeyFileOptions): PublicKey {
  if (isPublic) return type === 'spki' ? readSpki(der, options.codecs) : readPkcs1Public(der);
  // For 'pkcs1' and 'sec1' alike, OpenSSL takes any unencrypted private key.
  return type === 'pkcs8' ? readAnyPkcs8(der, options) : readPlainPrivateKey(der, options.codecs);
}

/** Says so when the trouble is that the input is PEM. */
const explained = (fault: Fault, der: Uint8Array): Fault =>
  der[0] === 0x2d ? Object.assign(fault, { message: 'Expected DER, but found what looks like PEM' }) : fault;

export function importDer(der: Uint8Array, half: Half, type: string, options: KeyFileOptions): PublicKey {
  const isPublic = type === 'spki' || (type === 'pkcs1' && half === 'public' && !startsWithVersion(der));
  return errors.withKeyErrors(
    () => readDer(der, isPublic, type, options),
    (fault) => (isPublic ? errors.publicDerError : errors.privateDerError)(explained(fault, der), type, der),
  );
}

export function importJwk(jwk: Jwk, half: Half): PublicKey {
  const key = errors.withKeyErrors(
    () => readJwk(jwk),
    (fault) => errors.jwkError(fault, jwk.kty),
  );
  if (half === 'private' && !('secret' in key)) {
    const cause = new Fault('public-key', 'Expected a private key, but found a public key');
    throw errors.invalidJwk('JWK does not contain private key material', cause);
  }
  return key;
}
