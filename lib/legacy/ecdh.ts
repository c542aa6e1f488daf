// createECDH. In Node 4 the private and the public key know nothing of each other, so each has a shared object.
import { findExchange } from '../node/ecdh/curves.js';
import { defineECDH } from '../node/ecdh/ecdh.js';
import type { Buffer } from '../node/support/buffer.js';
import { keepState, STATE } from '../node/support/callable.js';
import { plainError } from '../node/support/errors.js';
import { wipe } from '../primitives/bytes.js';
import type { Curve } from '../primitives/ec/curve.js';
import { generateScalar, publicPoint } from '../primitives/ec/scalar.js';
import { CURVES } from '../primitives/ec/table.js';
import { Fault } from '../primitives/fault.js';
import { bigIntToBytes, bytesToBigInt } from '../primitives/number/bigint.js';
import type { Result, SharedExchange } from './diffie-hellman.js';
import { isCollecting, note } from './migration/watch.js';
import { NODE_4 } from './support/dialect.js';
import { expose, exposeClass, type Unchecked } from './support/expose.js';
import { encodedBytes, encodedResult } from './support/text.js';
import type { ECDH } from './types.js';

interface Party {
  readonly curve: Curve;
  readonly publicSide: SharedExchange;
  /** Has no key while the private key is zero or missing. */
  privateSide: SharedExchange;
  /** As it was given, which may be beyond the curve's order. */
  privateKey: bigint;
  generated: boolean;
  /** Which key the caller has replaced last. Current Node would derive the public key, or check it. */
  replaced?: 'private' | 'public';
}

const NEWER_CURVE = 'SM2';
const NO_SECRET = 'Failed to compute ECDH key';
const FORMATS: readonly unknown[] = ['compressed', 'uncompressed', 'hybrid'];

export const curveNames = (): string[] => CURVES.names().filter((name) => name !== NEWER_CURVE);

/** Runs a shared method that reads a point, and gives its refusals Node 4's words. */
function readingPoint<Value>(action: () => Value): Value {
  try {
    return action();
  } catch (error) {
    if (error instanceof Fault) throw error;
    const { message, cause } = error as Error;
    throw plainError(message === NO_SECRET ? message : 'Failed to translate Buffer to a EC_POINT', cause);
  }
}

function withKeys(party: Party): Party {
  if (!party.generated) throw new Error('You should generate ECDH keys first');
  return party;
}

function noteMismatch(party: Party, replaced: Party['replaced'], change: string): void {
  if (!isCollecting() || party.replaced !== replaced || party.privateKey % party.curve.domain.n === 0n) return;
  const [derived, held] = [party.privateSide, party.publicSide].map((side) => side.getPublicKey('hex'));
  if (derived !== held) note('changed-behaviour', 'key', change);
}

function publicKeyOf(party: Party, encoding: unknown, format: unknown): Result {
  if (format && !FORMATS.includes(format)) throw new TypeError(`Bad format: ${format}`);
  return encodedResult(withKeys(party).publicSide.getPublicKey('buffer', format) as Buffer, encoding);
}

export function defineCreateECDH(): (curve: string) => ECDH {
  const Shared = defineECDH(NODE_4, findExchange) as unknown as Unchecked<SharedExchange>;

  function adopt(party: Party, key: Uint8Array): void {
    party.privateKey = bytesToBigInt(key);
    party.privateSide = new Shared(party.curve.name);
    const scalar = bigIntToBytes(party.privateKey % party.curve.domain.n);
    if (scalar.length) party.privateSide.setPrivateKey(scalar);
    wipe(scalar);
  }

  class OldECDH {
    declare readonly [STATE]: () => Party;

    constructor(name: unknown) {
      if (typeof name !== 'string') throw new TypeError('curve should be a string');
      const curve = name === NEWER_CURVE ? undefined : CURVES.find(name);
      if (!curve) throw new TypeError('First argument should be a valid curve name');
      keepState<Party>(this, {
        curve,
        publicSide: new Shared(name),
        privateSide: new Shared(name),
        privateKey: 0n,
        generated: false,
      });
    }

    computeSecret(key: unknown, inputEncoding: unknown, outputEncoding: unknown): Result {
      const peer = encodedBytes(key, 'key', inputEncoding);
      const secret = readingPoint(() => this[STATE]().privateSide.computeSecret(peer, undefined, 'buffer'));
      noteMismatch(this[STATE](), 'public', 'leave out setPublicKey, as its key does not belong to the private key');
      return encodedResult(secret as Buffer, outputEncoding);
    }

    setPrivateKey(key: unknown, encoding: unknown): this {
      const party = this[STATE]();
      adopt(party, encodedBytes(key, 'key', encoding));
      party.replaced = 'private';
      if (party.privateKey >= party.curve.domain.n)
        note('changed-behaviour', 'key', "reduce the key modulo the curve's order");
      return this;
    }

    setPublicKey(key: unknown, encoding: unknown): this {
      const point = encodedBytes(key, 'key', encoding);
      readingPoint(() => this[STATE]().publicSide.setPublicKey(point));
      this[STATE]().replaced = 'public';
      return this;
    }

    getPrivateKey(encoding: unknown): Result {
      return encodedResult(bigIntToBytes(withKeys(this[STATE]()).privateKey), encoding);
    }

    generateKeys(encoding: unknown, format: unknown): Result {
      const party = this[STATE]();
      const scalar = generateScalar(party.curve);
      party.publicSide.setPublicKey(publicPoint(party.curve, scalar));
      adopt(party, scalar);
      wipe(scalar);
      party.generated = true;
      party.replaced = undefined;
      return publicKeyOf(party, encoding, format);
    }

    getPublicKey(encoding: unknown, format: unknown): Result {
      const key = publicKeyOf(this[STATE](), encoding, format);
      noteMismatch(
        this[STATE](),
        'private',
        'read the public key before setPrivateKey, which on current Node replaces it',
      );
      return key;
    }
  }

  const methods = 'computeSecret setPrivateKey setPublicKey getPrivateKey generateKeys getPublicKey';
  const Class = exposeClass<Unchecked<ECDH>>(OldECDH, { name: 'ECDH', length: 1, methods });
  return expose('createECDH', (curve: unknown) => new Class(curve), 'createECDH');
}
