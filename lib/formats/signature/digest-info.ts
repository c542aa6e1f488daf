import { concat } from '../../primitives/bytes.js';
import { Fault } from '../../primitives/fault.js';
import type { HashSpec } from '../../primitives/hash/types.js';
import { derAlgorithm, derNull, derOctets, derSequence } from '../der-writer.js';

/** Where OpenSSL names SM3 in an RSA signature, it writes the identifier of sm3WithRSAEncryption. */
const SM3_WITH_RSA = '1.2.156.10197.1.504';

const prefixes = /* @__PURE__ */ new WeakMap<HashSpec, Uint8Array>();

function prefixOf({ name, oid, size, signaturePrefix }: HashSpec): Uint8Array {
  if (signaturePrefix) return Uint8Array.from(signaturePrefix);
  if (!oid) throw new Fault('digest-not-allowed', `${name} has no identifier for RSA signatures`);
  const algorithm = derAlgorithm(name === 'sm3' ? SM3_WITH_RSA : oid, derNull());
  return derSequence(algorithm, derOctets(new Uint8Array(size))).subarray(0, -size);
}

/** What an RSASSA-PKCS1-v1_5 signature holds (RFC 8017 §9.2). */
export function digestInfo(hash: HashSpec, hashed: Uint8Array): Uint8Array {
  let prefix = prefixes.get(hash);
  if (!prefix) prefixes.set(hash, (prefix = prefixOf(hash)));
  return concat(prefix, hashed);
}
