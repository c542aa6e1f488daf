// DiffieHellman and DiffieHellmanGroup.
import { defineDiffieHellman, defineDiffieHellmanGroup } from '../node/public-key/dh-classes.js';
import { Buffer } from '../node/support/buffer.js';
import { MODP_GROUPS } from '../primitives/dh/groups.js';
import { bigIntToBytes } from '../primitives/number/bigint.js';
import { NODE_4_DH_RULES } from './dh-rules.js';
import { NODE_4 } from './support/dialect.js';
import { requireName, wouldAbort } from './support/errors.js';
import { exposeClass, type Unchecked } from './support/expose.js';
import { decodeString, encodedBytes, encodedResult, isBuffer, knownEncoding } from './support/text.js';
import type { DiffieHellmanClass, DiffieHellmanGroupClass } from './types.js';

export type Result = Buffer | string;

/** What the shared classes of Diffie-Hellman and ECDH have in common. */
export interface SharedExchange {
  generateKeys(encoding: unknown, format?: unknown): Result;
  computeSecret(key: unknown, inputEncoding: unknown, outputEncoding: unknown): Result;
  getPublicKey(encoding: unknown, format?: unknown): Result;
  getPrivateKey(encoding: unknown): Result;
  setPublicKey(key: unknown, encoding?: unknown): unknown;
  setPrivateKey(key: unknown, encoding?: unknown): unknown;
}

const GROUP_METHODS = 'generateKeys computeSecret getPrime getGenerator getPublicKey getPrivateKey';

/** Puts Node 4's strings before the methods of a shared Diffie-Hellman class. */
function withOldStrings(Shared: unknown): Unchecked<SharedExchange> {
  const Base = Shared as Unchecked<SharedExchange>;
  class Exchange extends Base {
    override computeSecret(key: unknown, inputEncoding: unknown, outputEncoding: unknown): Result {
      const secret = super.computeSecret(encodedBytes(key, 'key', inputEncoding), undefined, 'buffer');
      return encodedResult(secret as Buffer, outputEncoding);
    }
  }
  for (const name of ['generateKeys', 'getPrime', 'getGenerator', 'getPublicKey', 'getPrivateKey']) {
    const shared = Base.prototype[name];
    Reflect.set(Exchange.prototype, name, function (this: object, encoding: unknown): Result {
      return encodedResult(shared.call(this, 'buffer'), encoding);
    });
  }
  return Exchange;
}

function numberOrBytes(value: unknown, name: string, encoding: unknown): number | Uint8Array {
  const decoded = decodeString(value, name, encoding, NODE_4.defaultEncoding);
  if (isBuffer(decoded) || (typeof decoded === 'number' && decoded === (decoded | 0))) return decoded;
  throw wouldAbort(`The ${name} is neither a 32-bit integer, a string nor a Buffer`, TypeError);
}

export function defineOldDiffieHellman(): DiffieHellmanClass {
  class DiffieHellman extends withOldStrings(defineDiffieHellman(NODE_4, NODE_4_DH_RULES)) {
    constructor(sizeOrKey: unknown, keyEncoding: unknown, generator: unknown, generatorEncoding: unknown) {
      if (typeof sizeOrKey !== 'number' && typeof sizeOrKey !== 'string' && !Buffer.isBuffer(sizeOrKey)) {
        throw new TypeError('First argument should be number, string or Buffer');
      }
      if (keyEncoding && keyEncoding !== 'buffer' && !knownEncoding(keyEncoding)) {
        [keyEncoding, generator, generatorEncoding] = [undefined, keyEncoding, generator];
      }
      const p = numberOrBytes(sizeOrKey, 'prime', keyEncoding);
      let g = numberOrBytes(generator || 2, 'generator', generatorEncoding);
      // Beside a given prime, OpenSSL takes the generator as an unsigned word.
      if (typeof p !== 'number' && typeof g === 'number') g = bigIntToBytes(BigInt.asUintN(64, BigInt(g)));
      super(p, 'buffer', g);
    }

    override setPublicKey(key: unknown, encoding: unknown): unknown {
      return super.setPublicKey(encodedBytes(key, 'key', encoding));
    }

    override setPrivateKey(key: unknown, encoding: unknown): unknown {
      return super.setPrivateKey(encodedBytes(key, 'key', encoding));
    }
  }
  return exposeClass(DiffieHellman, {
    name: 'DiffieHellman',
    length: 4,
    methods: `${GROUP_METHODS} setPublicKey setPrivateKey`,
  });
}

export function defineOldDiffieHellmanGroup(): DiffieHellmanGroupClass {
  class DiffieHellmanGroup extends withOldStrings(defineDiffieHellmanGroup(NODE_4, NODE_4_DH_RULES)) {
    constructor(name: unknown) {
      if (!MODP_GROUPS.find(requireName(name, 'No group name given'))) throw new Error('Unknown group');
      super(name);
    }
  }
  return exposeClass(DiffieHellmanGroup, { name: 'DiffieHellmanGroup', length: 1, methods: GROUP_METHODS });
}
