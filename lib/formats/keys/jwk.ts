// JSON Web Keys: RSA and EC (RFC 7518 §6), OKP (RFC 8037) and AKP, for the post-quantum schemes.
import { concat, equal, wipe } from '../../primitives/bytes.js';
import { Fault } from '../../primitives/fault.js';
import type * as Keys from '../../primitives/keys.js';
import { bigIntToBytes } from '../../primitives/number/bigint.js';
import { OCTET_SCHEMES } from '../../primitives/octet/table.js';
import { fromBase64, toBase64 } from '../../primitives/radix.js';
import { FILE_SIZE, RSA_MODULUS, withinLimit } from '../limits.js';
import { boundedNumber, invalidKey } from './codec.js';
import { curveByName } from './ec-parameters.js';
import { ecPrivateKey, ecPublicKey } from './ec.js';
import { octetPrivateKey, octetPublicKey } from './octet.js';
import { MAX_OTHER_PRIMES } from './rsa.js';

export type Jwk = Record<string, unknown>;

function text(jwk: Jwk | undefined, name: string): string {
  const value = jwk?.[name];
  if (typeof value !== 'string') throw invalidKey(`The JWK has no string "${name}"`);
  withinLimit(FILE_SIZE, value.length);
  return value;
}

/** Lends `use` the bytes of a member, which may be secret. */
function withMember<Result>(jwk: Jwk | undefined, name: string, use: (bytes: Uint8Array) => Result): Result {
  const bytes = fromBase64(text(jwk, name));
  try {
    return use(bytes);
  } finally {
    wipe(bytes);
  }
}

const numbers = (jwk: Jwk | undefined, names: string): bigint[] =>
  names.split(' ').map((name) => withMember(jwk, name, (bytes) => boundedNumber(bytes, RSA_MODULUS)));

const encode = (bytes: Uint8Array): string => toBase64(bytes, true);

const encodeNumbers = (values: Record<string, bigint>): Jwk =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, encode(bigIntToBytes(value))]));

const mismatch = (): Fault => invalidKey('The private part of the JWK does not match its public part');

export function readRsaJwk(jwk: Jwk): Keys.RsaPublicKey | Keys.RsaPrivateKey {
  const [n, e] = numbers(jwk, 'n e');
  if (jwk.d === undefined) return { type: 'rsa', n, e };
  const [d, p, q, dP, dQ, qInv] = numbers(jwk, 'd p q dp dq qi');
  const { oth } = jwk;
  if (oth !== undefined && !(Array.isArray(oth) && oth.length && oth.length <= MAX_OTHER_PRIMES)) {
    throw invalidKey('The "oth" of the JWK is not a list of one to three primes');
  }
  const otherPrimes = oth && Array.from(oth, (item) => numbers(item, 'r d t')).map(([r, d, t]) => ({ r, d, t }));
  if ((otherPrimes ?? []).reduce((product, { r }) => product * r, p * q) !== n) throw mismatch();
  return { type: 'rsa', n, e, secret: { d, p, q, dP, dQ, qInv, otherPrimes } };
}

export function writeRsaJwk({ n, e, secret }: Keys.RsaPublicKey & { secret?: Keys.RsaSecret }): Jwk {
  const jwk: Jwk = { kty: 'RSA', ...encodeNumbers({ n, e }) };
  if (!secret) return jwk;
  const { d, p, q, dP, dQ, qInv, otherPrimes } = secret;
  const oth = otherPrimes?.map(({ r, d, t }) => encodeNumbers({ r, d, t }));
  return { ...jwk, ...encodeNumbers({ d, p, q, dp: dP, dq: dQ, qi: qInv }), ...(oth && { oth }) };
}

function readEcJwk(jwk: Jwk): Keys.EcPublicKey {
  const curve = curveByName(text(jwk, 'crv'));
  const coordinates = numbers(jwk, 'x y').map((value) => bigIntToBytes(value, curve.fieldSize));
  const key = ecPublicKey({ curve }, concat(Uint8Array.of(4), ...coordinates));
  if (jwk.d === undefined) return key;
  const privateKey = withMember(jwk, 'd', (bytes) => ecPrivateKey({ curve }, bytes));
  if (!equal(privateKey.point, key.point)) throw mismatch();
  return privateKey;
}

function writeEcJwk({ curve, point, secret }: Keys.EcPublicKey & { secret?: Uint8Array }): Jwk {
  if (!curve.jwk) throw new Fault('jwk-curve', `JWK has no name for the curve ${curve.name}`);
  const [x, y] = [point.subarray(1, -curve.fieldSize), point.subarray(-curve.fieldSize)].map(encode);
  return { kty: 'EC', x, y, crv: curve.jwk, ...(secret && { d: encode(secret) }) };
}

/** The members that hold an octet key's algorithm, public part and private part. */
const OCTET_MEMBERS = { OKP: ['crv', 'x', 'd'], AKP: ['alg', 'pub', 'priv'] };

const octetKty = (type: string): 'OKP' | 'AKP' => (type.includes('-') ? 'AKP' : 'OKP');

/** Ed25519, X448, ML-DSA-44, SLH-DSA-SHA2-128f. */
const octetName = (type: string): string =>
  type.replace(/^ed/, 'Ed').replace(/^x|^\w+-\w+-[a-z]*/, (start) => start.toUpperCase());

function readOctetJwk(jwk: Jwk, kty: 'OKP' | 'AKP'): Keys.OctetPublicKey {
  const [algorithm, publicName, privateName] = OCTET_MEMBERS[kty];
  const scheme = OCTET_SCHEMES.rows().find(({ type }) => octetKty(type) === kty && octetName(type) === jwk[algorithm]);
  if (!scheme) throw new Fault('jwk-algorithm', `The "${algorithm}" of the JWK names no known algorithm`);
  const key = withMember(jwk, publicName, (bytes) => octetPublicKey(scheme, bytes));
  if (jwk[privateName] === undefined) return key;
  const privateKey = withMember(
    jwk,
    privateName,
    (bytes) => scheme.fromSeed?.(bytes) ?? octetPrivateKey(scheme, bytes),
  );
  if (!equal(privateKey.publicBytes, key.publicBytes)) throw mismatch();
  return privateKey;
}

function writeOctetJwk({ type, publicBytes, secret }: Keys.OctetPublicKey & { secret?: Keys.OctetSecret }): Jwk {
  const kty = octetKty(type);
  const [algorithm, publicName, privateName] = OCTET_MEMBERS[kty];
  const jwk: Jwk = { kty, [algorithm]: octetName(type), [publicName]: encode(publicBytes) };
  if (!secret) return jwk;
  if (OCTET_SCHEMES.find(type)!.seedSize && !secret.seed) throw new Fault('no-seed', 'The key came without its seed');
  return { ...jwk, [privateName]: encode(secret.seed ?? secret.bytes) };
}

/** A private key if the JWK has a private part. */
export function readJwk(jwk: Jwk): Keys.PublicKey | Keys.PrivateKey {
  const { kty } = jwk;
  if (kty === 'RSA') return readRsaJwk(jwk);
  if (kty === 'EC') return readEcJwk(jwk);
  if (kty === 'OKP' || kty === 'AKP') return readOctetJwk(jwk, kty);
  throw new Fault('jwk-type', 'The "kty" of the JWK is not RSA, EC, OKP or AKP');
}

/** Writes the private part if the key has one. */
export function writeJwk(key: Keys.PublicKey): Jwk {
  if (key.type === 'rsa') return writeRsaJwk(key);
  if (key.type === 'ec' && !key.sm2) return writeEcJwk(key);
  if ('publicBytes' in key) return writeOctetJwk(key);
  throw new Fault('jwk-type', 'JWK has no form for this type of key');
}
