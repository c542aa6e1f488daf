// From generateKeyPair's type and options to the work that makes the key. Options are checked here and now; what
// OpenSSL would refuse is refused by the work, and so reaches a callback.
import { curveByName, findCurve } from '../../formats/keys/ec-parameters.js';
import { DEFAULT_SALT_LENGTH } from '../../formats/keys/pss.js';
import { generateDhKey, generateDhPrime } from '../../primitives/dh/exchange.js';
import { MODP_GROUPS } from '../../primitives/dh/groups.js';
import { generateDsaKey } from '../../primitives/dsa.js';
import { generateEcKey } from '../../primitives/ec/scalar.js';
import { CURVES } from '../../primitives/ec/table.js';
import { Fault } from '../../primitives/fault.js';
import { SHA1 } from '../../primitives/hash/sha1.js';
import { HASHES } from '../../primitives/hash/table.js';
import type { HashSpec } from '../../primitives/hash/types.js';
import type { PrivateKey, PssRestrictions, RsaPrivateKey } from '../../primitives/keys.js';
import { bytesToBigInt } from '../../primitives/number/bigint.js';
import { OCTET_SCHEMES } from '../../primitives/octet/table.js';
import { generateRsaKey, generateRsaKeyInBackground } from '../../primitives/rsa/generate.js';
import type { Task } from '../../primitives/task.js';
import { codedError, invalidArgType, invalidArgValue, taggedError } from '../support/errors.js';
import { VIEW_TYPES, viewBytes } from '../support/input.js';
import { requireInt32, requireObject, requireString, requireUint32 } from '../support/validate.js';
import { withKeyErrors } from './errors.js';
import { choice, isGiven, type Options } from './options.js';
import { unsupportedKeyType } from './secret.js';

export interface Recipe {
  task(): Task<PrivateKey>;
  /** A faster way for the callback form than running `task` in slices. */
  inBackground?(): Promise<PrivateKey>;
}

function pssHash(name: string | undefined, role: string): HashSpec | undefined {
  const hash = name === undefined ? undefined : HASHES.find(name);
  if (hash || name === undefined) return hash;
  throw codedError(TypeError, 'ERR_CRYPTO_INVALID_DIGEST', `Invalid ${role}: ${name}`);
}

function pssRestrictions(options: Options): PssRestrictions | undefined {
  const optional = <Value>(name: string, check: (value: unknown, path: string) => Value): Value | undefined =>
    options[name] === undefined ? undefined : check(options[name], `options.${name}`);
  const saltLength = optional('saltLength', (value, path) => requireInt32(value, path, 0));
  const names = [optional('hashAlgorithm', requireString), optional('mgf1HashAlgorithm', requireString)];
  for (const retired of ['hash', 'mgf1Hash']) {
    if (options[retired] !== undefined)
      throw invalidArgValue(`options.${retired}`, options[retired], 'is no longer supported');
  }
  const [hash, mgf1Hash] = [pssHash(names[0], 'digest'), pssHash(names[1], 'MGF1 digest')];
  if (!hash && !mgf1Hash && saltLength === undefined) return undefined;
  return {
    hash: hash ?? SHA1,
    mgf1Hash: mgf1Hash ?? hash ?? SHA1,
    saltLength: saltLength ?? hash?.size ?? DEFAULT_SALT_LENGTH,
  };
}

function rsaRecipe(options: Options, type: string): Recipe {
  const bits = requireUint32(options.modulusLength, 'options.modulusLength');
  const e = BigInt(requireUint32(options.publicExponent ?? 65537, 'options.publicExponent'));
  const pss = type === 'rsa-pss' && ({ type, pss: pssRestrictions(options) } as const);
  const restrict = (key: RsaPrivateKey): RsaPrivateKey => ({ ...key, ...pss });
  return {
    *task() {
      if (!e) throw new Error('Key generation job failed');
      return restrict(yield* generateRsaKey(bits, e));
    },
    inBackground: e ? () => generateRsaKeyInBackground(bits, e).then(restrict) : undefined,
  };
}

function dsaRecipe(options: Options): Recipe {
  const asked = requireUint32(options.modulusLength, 'options.modulusLength');
  // OpenSSL's sizes: below 2048 bits it follows FIPS 186-2, whose primes grow in steps of 64 bits.
  const divisorBits =
    requireInt32(options.divisorLength ?? 224, 'options.divisorLength', 0) || (asked < 2048 ? 160 : 256);
  const bits = asked < 2048 ? Math.ceil(asked / 64) * 64 : asked;
  return {
    task() {
      if (asked < 512 || ![160, 224, 256].includes(divisorBits)) {
        throw new Fault('dsa-sizes', 'A DSA modulus has 1024 bits or more, and its divisor 160, 224 or 256');
      }
      if (bits < 1024) throw new Fault('dsa-bad-parameters', 'A DSA modulus has 1024 bits or more');
      return generateDsaKey(bits, divisorBits);
    },
  };
}

function ecRecipe(options: Options): Recipe {
  const name = requireString(options.namedCurve, 'options.namedCurve');
  const isExplicit = choice(options, 'options', 'paramEncoding', [undefined, null, 'named', 'explicit']) === 'explicit';
  if (['ED25519', 'ED448', 'X25519', 'X448'].includes(name)) return { task: OCTET_SCHEMES.find(name)!.generate };
  // Here, unlike anywhere else, OpenSSL's own names count in any letter case.
  const respelled = (): string => CURVES.names().find((known) => known.toLowerCase() === name.toLowerCase()) ?? name;
  const curve = findCurve(name) ?? withKeyErrors(() => curveByName(respelled()));
  return {
    *task() {
      yield;
      return { ...generateEcKey(curve), explicitCurve: isExplicit ? { seed: curve.domain.seed } : undefined };
    },
  };
}

function refuseWith(options: Options, first: string, others: string[]): void {
  const second = others.find((name) => isGiven(options[name]));
  if (!second) return;
  const message = `Option "${first}" cannot be used in combination with option "${second}"`;
  throw taggedError(TypeError, 'ERR_INCOMPATIBLE_OPTION_PAIR', message);
}

function dhRecipe(options: Options): Recipe {
  const { group, prime, primeLength } = options;
  const generator = (): bigint => BigInt(requireInt32(options.generator ?? 2, 'options.generator', 0));
  if (isGiven(group)) {
    refuseWith(options, 'group', ['prime', 'primeLength', 'generator']);
    const known = MODP_GROUPS.find(requireString(group, 'options.group'));
    if (!known) throw codedError(Error, 'ERR_CRYPTO_UNKNOWN_DH_GROUP', 'Unknown DH group');
    return { task: () => generateDhKey({ p: known.prime(), g: 2n }) };
  }
  if (isGiven(prime)) {
    refuseWith(options, 'prime', ['primeLength']);
    if (!ArrayBuffer.isView(prime)) throw invalidArgType('options.prime', VIEW_TYPES, prime);
    const parameters = { p: bytesToBigInt(viewBytes(prime)), g: generator() };
    return { task: () => generateDhKey(parameters) };
  }
  if (!isGiven(primeLength)) {
    const message = 'At least one of the group, prime, or primeLength options is required';
    throw taggedError(TypeError, 'ERR_MISSING_OPTION', message);
  }
  const [bits, g] = [requireInt32(primeLength, 'options.primeLength', 0), generator()];
  return {
    *task() {
      return yield* generateDhKey({ p: yield* generateDhPrime(bits, g), g });
    },
  };
}

export function recipeFor(type: string, options: unknown): Recipe {
  if (options !== undefined) requireObject(options, 'options');
  const scheme = OCTET_SCHEMES.find(type);
  if (scheme?.type === type) return { task: scheme.generate };
  const recipes = { rsa: rsaRecipe, 'rsa-pss': rsaRecipe, dsa: dsaRecipe, ec: ecRecipe, dh: dhRecipe };
  if (!Object.keys(recipes).includes(type)) throw unsupportedKeyType(type);
  return recipes[type as keyof typeof recipes](requireObject(options, 'options'), type);
}
