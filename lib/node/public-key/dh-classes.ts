// The classes DiffieHellman and DiffieHellmanGroup.
import { groupOfPrime, MODP_GROUPS } from '../../primitives/dh/groups.js';
import { bigIntToBytes, bytesToBigInt } from '../../primitives/number/bigint.js';
import { once } from '../../primitives/once.js';
import type { Buffer } from '../support/buffer.js';
import { callable, keepState, STATE, type Stateful } from '../support/callable.js';
import { type Dialect, strictBytes, strictResult } from '../support/dialect.js';
import { normalizeEncoding } from '../support/encoding.js';
import { codedError, invalidArgType } from '../support/errors.js';
import { isArrayBuffer, SOURCE_TYPES } from '../support/input.js';
import { requireInt32 } from '../support/validate.js';
import { type DhRules, type Party, primalityFlags } from './dh-rules.js';
import type { DiffieHellmanClass, DiffieHellmanGroupClass } from './types.js';

type Exchange = Stateful<Party>;

/** Testing a caller's prime can take seconds, so it waits until `verifyError` is read. */
function open(object: object, rules: DhRules, p: bigint, g: bigint, isKnownSafe: boolean): void {
  keepState(object as Exchange, { p, g });
  const flags = rules.formFlags(p, g);
  const verifyError = isKnownSafe ? { value: flags } : { get: once(() => flags | primalityFlags(p)) };
  Object.defineProperty(object, 'verifyError', { ...verifyError, enumerable: true });
}

const readNumber = (dialect: Dialect, value: unknown, name: string, encoding: unknown): bigint =>
  bytesToBigInt(strictBytes(dialect, value, name, encoding));

/** The methods that both classes have. */
function sharedMethods(dialect: Dialect, rules: DhRules): object {
  const result = (value: bigint | undefined, encoding: unknown, ifMissing: string): Buffer | string =>
    strictResult(dialect, bigIntToBytes(rules.present(value, ifMissing)), encoding);
  const noKey = (kind: string): string => `No ${kind} key - did you forget to generate one?`;
  return {
    generateKeys: function dhGenerateKeys(this: Exchange, encoding: unknown) {
      const party = this[STATE]();
      const { secret, y } = rules.generateKey(party);
      Object.assign(party, { secret, y });
      return strictResult(dialect, bigIntToBytes(y), encoding);
    },
    computeSecret: function dhComputeSecret(
      this: Exchange,
      key: unknown,
      inputEncoding: unknown,
      outputEncoding: unknown,
    ) {
      const shared = rules.agree(this[STATE](), readNumber(dialect, key, 'key', inputEncoding));
      return strictResult(dialect, shared, outputEncoding);
    },
    getPrime: function dhGetPrime(this: Exchange, encoding: unknown) {
      return result(this[STATE]().p, encoding, 'p is null');
    },
    getGenerator: function dhGetGenerator(this: Exchange, encoding: unknown) {
      return result(this[STATE]().g, encoding, 'g is null');
    },
    getPublicKey: function dhGetPublicKey(this: Exchange, encoding: unknown) {
      return result(this[STATE]().y, encoding, noKey('public'));
    },
    getPrivateKey: function dhGetPrivateKey(this: Exchange, encoding: unknown) {
      return result(this[STATE]().secret, encoding, noKey('private'));
    },
  };
}

function checkNumberOrBytes(value: unknown, name: string): void {
  if (typeof value === 'number') requireInt32(value, name);
  else if (typeof value !== 'string' && !ArrayBuffer.isView(value) && !isArrayBuffer(value)) {
    throw invalidArgType(name, `one of type number or string or ${SOURCE_TYPES}`, value);
  }
}

export function defineDiffieHellman(dialect: Dialect, rules: DhRules): DiffieHellmanClass {
  class DiffieHellman {
    constructor(sizeOrKey: unknown, keyEncoding: unknown, generator: unknown, generatorEncoding: unknown) {
      checkNumberOrBytes(sizeOrKey, 'sizeOrKey');
      if (keyEncoding && keyEncoding !== 'buffer' && !normalizeEncoding(keyEncoding)) {
        [keyEncoding, generator, generatorEncoding] = [undefined, keyEncoding, generator];
      }
      checkNumberOrBytes((generator ||= 2), 'generator');
      const g =
        typeof generator === 'number'
          ? BigInt(generator)
          : readNumber(dialect, generator, 'generator', generatorEncoding);
      if (typeof sizeOrKey === 'number') {
        open(this, rules, rules.generatePrime(sizeOrKey, typeof generator === 'number' ? g : undefined), g, true);
      } else {
        const p = readNumber(dialect, sizeOrKey, 'key', keyEncoding);
        rules.checkParameters(p, g);
        open(this, rules, p, g, !!groupOfPrime(p));
      }
    }
  }
  Object.assign(DiffieHellman.prototype, sharedMethods(dialect, rules), {
    setPublicKey(this: Exchange, key: unknown, encoding: unknown): object {
      this[STATE]().y = readNumber(dialect, key, 'key', encoding);
      return this;
    },
    setPrivateKey(this: Exchange, key: unknown, encoding: unknown): object {
      this[STATE]().secret = readNumber(dialect, key, 'key', encoding);
      return this;
    },
  });
  return callable('DiffieHellman', DiffieHellman) as unknown as DiffieHellmanClass;
}

export function defineDiffieHellmanGroup(dialect: Dialect, rules: DhRules): DiffieHellmanGroupClass {
  class DiffieHellmanGroup {
    constructor(name: unknown) {
      if (typeof name !== 'string') throw codedError(TypeError, 'ERR_INVALID_ARG_TYPE', 'Group name must be a string');
      const group = MODP_GROUPS.find(name);
      if (!group) throw codedError(Error, 'ERR_CRYPTO_UNKNOWN_DH_GROUP', 'Unknown DH group');
      open(this, rules, group.prime(), 2n, true);
    }
  }
  Object.assign(DiffieHellmanGroup.prototype, sharedMethods(dialect, rules));
  return callable('DiffieHellmanGroup', DiffieHellmanGroup) as unknown as DiffieHellmanGroupClass;
}
