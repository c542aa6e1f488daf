// DSA and Diffie-Hellman keys (RFC 3279 §2.3.2 and §2.3.3, PKCS#3 §9): parameters, and one number that is the key.
import { concatAll } from '../../primitives/bytes.js';
import type { DhPrivateKey, DhPublicKey, DsaPrivateKey, DsaPublicKey } from '../../primitives/keys.js';
import { blindedPowTask } from '../../primitives/number/modular.js';
import { runToEnd } from '../../primitives/task.js';
import type { AlgorithmIdentifier } from '../der-reader.js';
import { derAlgorithm, derInteger, derIntegers, derSequence } from '../der-writer.js';
import { GROUP_MODULUS } from '../limits.js';
import { invalidKey, keyCursor, keyNumber, keyNumbers, type KeyCodec } from './codec.js';

const DSA = '1.2.840.10040.4.1';
const PKCS3_DH = '1.2.840.113549.1.3.1';
const X942_DH = '1.2.840.10046.2.1';

const readNumber = (bytes: Uint8Array): bigint => keyNumber(keyCursor(bytes), GROUP_MODULUS);

function withSecret<Group extends { p: bigint; g: bigint }>(
  group: Group,
  bytes: Uint8Array,
): Group & { y: bigint; secret: bigint } {
  const secret = readNumber(bytes);
  if (!(group.p & 1n)) throw invalidKey('The modulus is even');
  return { ...group, y: runToEnd(blindedPowTask(group.g, secret, group.p)), secret };
}

function readDsaGroup({ parameters }: AlgorithmIdentifier): Omit<DsaPublicKey, 'y'> {
  const fields = parameters.enter();
  const [p, q, g] = keyNumbers(fields, 3, GROUP_MODULUS);
  fields.end();
  return { type: 'dsa', p, q, g };
}

function readTraditionalDsa(der: Uint8Array): DsaPrivateKey {
  const fields = keyCursor(der).enter();
  const [, p, q, g, y, secret] = keyNumbers(fields, 6, GROUP_MODULUS);
  fields.end();
  return { type: 'dsa', p, q, g, y, secret };
}

export const DSA_CODEC: KeyCodec<DsaPublicKey, DsaPrivateKey> = {
  knows: (oid) => oid === DSA,
  holds: ({ type }) => type === 'dsa',
  readPublic: (algorithm, bytes) => ({ ...readDsaGroup(algorithm), y: readNumber(bytes) }),
  readPrivate: (algorithm, bytes) => withSecret(readDsaGroup(algorithm), bytes),
  writeAlgorithm: ({ p, q, g }) => derAlgorithm(DSA, derIntegers(p, q, g)),
  writePublic: ({ y }) => derInteger(y),
  writePrivate: ({ secret }) => derInteger(secret),
  traditional: { labels: ['DSA PRIVATE KEY'], read: readTraditionalDsa },
};

function readDhGroup({ oid, parameters }: AlgorithmIdentifier): Omit<DhPublicKey, 'y'> {
  const fields = parameters.enter();
  const [p, g] = keyNumbers(fields, 2, GROUP_MODULUS);
  if (oid === X942_DH) {
    const q = keyNumber(fields, GROUP_MODULUS);
    return { type: 'dh', p, g, q, provenance: concatAll(fields.all(() => fields.element().encoding)) };
  }
  const privateLength = fields.done ? undefined : fields.number();
  fields.end();
  if (privateLength && privateLength > GROUP_MODULUS.most) throw invalidKey('The private length is out of range');
  return { type: 'dh', p, g, privateLength };
}

export const DH_CODEC: KeyCodec<DhPublicKey, DhPrivateKey> = {
  knows: (oid) => oid === PKCS3_DH || oid === X942_DH,
  holds: ({ type }) => type === 'dh',
  readPublic: (algorithm, bytes) => ({ ...readDhGroup(algorithm), y: readNumber(bytes) }),
  readPrivate: (algorithm, bytes) => withSecret(readDhGroup(algorithm), bytes),
  writeAlgorithm({ p, g, q, privateLength, provenance }) {
    const third = q ?? (privateLength || undefined);
    const parameters = derSequence(derInteger(p), derInteger(g), third !== undefined && derInteger(third), provenance);
    return derAlgorithm(q === undefined ? PKCS3_DH : X942_DH, parameters);
  },
  writePublic: ({ y }) => derInteger(y),
  writePrivate: ({ secret }) => derInteger(secret),
};
