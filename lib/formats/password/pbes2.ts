// PBES2 (RFC 8018 §6.2, §A.2 and §A.4), with PBKDF2 or scrypt (RFC 7914 §7).
import type { CipherSpec } from '../../primitives/cipher/types.js';
import { Fault } from '../../primitives/fault.js';
import { MD5 } from '../../primitives/hash/md5.js';
import { SHA1 } from '../../primitives/hash/sha1.js';
import { SHA224, SHA256, SHA384, SHA512, SHA512_224, SHA512_256 } from '../../primitives/hash/sha2.js';
import type { HashSpec } from '../../primitives/hash/types.js';
import { pbkdf2 } from '../../primitives/kdf/pbkdf2.js';
import { scrypt } from '../../primitives/kdf/scrypt.js';
import { fromHex } from '../../primitives/radix.js';
import { randomBytes } from '../../primitives/random.js';
import { runToEnd } from '../../primitives/task.js';
import { malformed, type AlgorithmIdentifier, type DerCursor } from '../der-reader.js';
import { INTEGER, OCTET_STRING } from '../der-tags.js';
import { derAlgorithm, derInteger, derNull, derOctets, derSequence } from '../der-writer.js';
import { KDF_ROUNDS, SCRYPT_MEMORY, withinLimit } from '../limits.js';
import {
  decryptKeyed,
  encryptKeyed,
  readRounds,
  unsupportedScheme,
  type Ciphers,
  type Hashes,
  type Keyed,
} from './scheme.js';

export const PBES2 = '1.2.840.113549.1.5.13';
const PBKDF2 = '1.2.840.113549.1.5.12';
const SCRYPT = '1.3.6.1.4.1.11591.4.11';
const RC2_CBC = '1.2.840.113549.3.2';
const SALT_LENGTH = 16;

/** HMAC with each of these is an arc of 1.2.840.113549.2, from 6 on (§B.1). */
const HMAC_HASHES = [MD5, SHA1, SHA224, SHA256, SHA384, SHA512, SHA512_224, SHA512_256];
const hmacOid = (hash: HashSpec): string => `1.2.840.113549.2.${6 + HMAC_HASHES.indexOf(hash)}`;

const RARER_HMACS: Record<string, string> = {
  '1.3.6.1.5.5.8.1.1': 'md5',
  '1.3.6.1.5.5.8.1.2': 'sha1',
  '2.16.840.1.101.3.4.2.13': 'sha3-224',
  '2.16.840.1.101.3.4.2.14': 'sha3-256',
  '2.16.840.1.101.3.4.2.15': 'sha3-384',
  '2.16.840.1.101.3.4.2.16': 'sha3-512',
  '1.2.156.10197.1.401.3.1': 'sm3',
};

/** By the "version" that stands for RC2's effective key size (§B.2.3). */
const RC2_VERSIONS: Record<number, string> = { 160: 'rc2-40-cbc', 120: 'rc2-64-cbc', 58: 'rc2-cbc' };

/** The hash of the HMAC that an identifier names. */
export function hashOfHmac(oid: string, hashes?: Hashes): HashSpec {
  const hash = HMAC_HASHES.find((row) => hmacOid(row) === oid) ?? hashes?.find(RARER_HMACS[oid] ?? '');
  if (!hash) throw unsupportedScheme(oid, 'hmac');
  return hash;
}

function deriveByScrypt(password: Uint8Array, salt: Uint8Array, [N, r, p]: number[], length: number): Uint8Array {
  withinLimit(SCRYPT_MEMORY, 128 * r * Math.max(N, p));
  withinLimit(KDF_ROUNDS, N * r * p);
  if (N < 2 || N & (N - 1) || N >= 2 ** (16 * r) || !p) throw malformed('the scrypt cost is not valid');
  return scrypt(password, salt, { N, r, p }, length);
}

/** Runs the derivation that a file names. Without a `length`, the file must name one, as for PBMAC1 (RFC 9579 §5). */
export function deriveKey(
  { oid, parameters }: AlgorithmIdentifier,
  password: Uint8Array,
  length: number | undefined,
  hashes?: Hashes,
): Uint8Array {
  if (oid !== PBKDF2 && oid !== SCRYPT) throw unsupportedScheme(oid, 'derivation');
  const fields = parameters.enter();
  if (oid === PBKDF2 && fields.peek() !== OCTET_STRING) throw unsupportedScheme('a salt from another source', 'salt');
  const salt = fields.octets();
  const cost = oid === SCRYPT ? [fields.number(), fields.number(), fields.number()] : [readRounds(fields)];
  const named = fields.peek() === INTEGER ? fields.number() : length;
  if (!named || named > 64 || named !== (length ?? named)) throw malformed('the length of the derived key is wrong');
  if (oid === SCRYPT) return deriveByScrypt(password, salt, cost, named);
  const hash = fields.done ? SHA1 : hashOfHmac(fields.algorithm().oid, hashes);
  return runToEnd(pbkdf2(hash, password, salt, cost[0], named));
}

/** Key wrap takes no parameters: its iv is the constant of RFC 3394 §2.2.3.1 or RFC 5649 §3. */
const wrapIv = ({ ivLength }: CipherSpec): Uint8Array => fromHex(ivLength === 4 ? 'a65959a6' : 'a6'.repeat(8));

function readCipher(scheme: AlgorithmIdentifier, ciphers: Ciphers): Omit<Keyed, 'key'> {
  const isRc2 = scheme.oid === RC2_CBC;
  const parameters = isRc2 ? scheme.parameters.enter() : scheme.parameters;
  const cipher = isRc2
    ? ciphers.find(RC2_VERSIONS[parameters.number()] ?? '')
    : ciphers.rows().find((row) => row.oid === scheme.oid);
  if (!cipher || cipher.allowsTagLength) throw unsupportedScheme(cipher?.name ?? scheme.oid, 'cipher');
  if (cipher.mode === 'wrap') return { cipher, iv: wrapIv(cipher) };
  const iv = cipher.ivLength ? parameters.octets() : new Uint8Array(0);
  if (iv.length !== cipher.ivLength) throw malformed('the length of the iv is wrong');
  return { cipher, iv };
}

export function decryptPbes2(
  parameters: DerCursor,
  data: Uint8Array,
  password: Uint8Array,
  ciphers: Ciphers,
  hashes?: Hashes,
): Uint8Array {
  const fields = parameters.enter();
  const derivation = fields.algorithm();
  const { cipher, iv } = readCipher(fields.algorithm(), ciphers);
  return decryptKeyed({ cipher, iv, key: deriveKey(derivation, password, cipher.keyLength, hashes) }, data);
}

/** The defaults are OpenSSL's, and so Node's. */
export interface Pbes2Settings {
  readonly cipher: CipherSpec;
  /** SHA-256 unless given. */
  readonly hash?: HashSpec;
  /** 2048 unless given. */
  readonly rounds?: number;
  /** Whether to write PBKDF2's optional keyLength. */
  readonly namesKeyLength?: boolean;
}

/** Encrypts with PBKDF2 and a fresh salt and iv. `algorithm` is the AlgorithmIdentifier, in DER. */
export function encryptPbes2(
  plain: Uint8Array,
  password: Uint8Array,
  { cipher, hash = SHA256, rounds = 2048, namesKeyLength }: Pbes2Settings,
): { algorithm: Uint8Array; data: Uint8Array } {
  const { oid, mode, keyLength } = cipher;
  if (!oid) throw new Fault('password-unnamed-cipher', `The cipher ${cipher.name} has no object identifier`);
  // These need parameters besides an iv: a tag, a tweak or a key size.
  if (cipher.allowsTagLength || cipher.keyLengths || mode === 'xts') throw unsupportedScheme(cipher.name, 'cipher');
  if (!HMAC_HASHES.includes(hash)) throw unsupportedScheme(hash.name, 'hmac');
  const [salt, iv] = [randomBytes(SALT_LENGTH), mode === 'wrap' ? wrapIv(cipher) : randomBytes(cipher.ivLength)];
  const derivation = derSequence(
    derOctets(salt),
    derInteger(rounds),
    namesKeyLength && derInteger(keyLength),
    hash !== SHA1 && derAlgorithm(hmacOid(hash), derNull()),
  );
  const scheme = derAlgorithm(oid, mode !== 'wrap' && derOctets(iv));
  return {
    algorithm: derAlgorithm(PBES2, derSequence(derAlgorithm(PBKDF2, derivation), scheme)),
    data: encryptKeyed({ cipher, iv, key: runToEnd(pbkdf2(hash, password, salt, rounds, keyLength)) }, plain),
  };
}
