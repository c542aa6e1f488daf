import { equal, wipe } from '../../primitives/bytes.js';
import { generateScalar, publicPoint, toScalar } from '../../primitives/ec/scalar.js';
import type { Fault } from '../../primitives/fault.js';
import type { PointForm } from '../../primitives/keys.js';
import type { Buffer } from '../support/buffer.js';
import { callable, keepState, STATE } from '../support/callable.js';
import { strictBytes, strictResult, type Dialect } from '../support/dialect.js';
import { codedError, type CodedError } from '../support/errors.js';
import { translating } from '../support/faults.js';
import { inspect } from '../support/inspect.js';
import { requireString } from '../support/validate.js';
import type { Exchange } from './curves.js';
import type { ECDHConstructor } from './types.js';

const failedTo = (action: string, cause?: unknown): CodedError =>
  codedError(Error, 'ERR_CRYPTO_OPERATION_FAILED', `Failed to ${action}`, cause);
const notAPoint = (cause: Fault): CodedError => failedTo('convert Buffer to EC_POINT', cause);
const noSecret = (cause?: Fault): CodedError => failedTo('compute ECDH key', cause);
const invalidPeer = (cause: Fault): CodedError =>
  codedError(Error, 'ERR_CRYPTO_ECDH_INVALID_PUBLIC_KEY', 'Public key is not valid for specified curve', cause);

function pointForm(format: unknown): PointForm {
  if (!format) return 'uncompressed';
  if (format === 'uncompressed' || format === 'compressed' || format === 'hybrid') return format;
  const shown = typeof format === 'string' ? format : inspect(format);
  throw codedError(TypeError, 'ERR_CRYPTO_ECDH_INVALID_FORMAT', `Invalid ECDH format: ${shown}`);
}

/** Node reads and writes the point at infinity, a single zero byte, and refuses only to compute with it. */
const isInfinity = (point: Uint8Array): boolean => point.length === 1 && point[0] === 0;

function readPoint(exchange: Exchange, encoded: Uint8Array, toError: (cause: Fault) => CodedError): Uint8Array {
  return isInfinity(encoded) ? new Uint8Array(1) : translating(toError, () => exchange.decode(encoded));
}

function writePoint(exchange: Exchange, point: Uint8Array, form: PointForm): Uint8Array {
  return isInfinity(point) ? new Uint8Array(1) : exchange.encode(point, form);
}

interface Party {
  readonly exchange: Exchange;
  scalar?: Uint8Array;
  /** The scalar's own public key, once it has been needed. */
  derivedPoint?: Uint8Array;
  /** What `setPublicKey` put in its place. */
  assignedPoint?: Uint8Array;
}

function adopt(party: Party, scalar: Uint8Array): void {
  if (party.scalar) wipe(party.scalar);
  party.scalar = scalar;
  party.derivedPoint = party.assignedPoint = undefined;
}

const derive = (party: Party): Uint8Array | undefined =>
  (party.derivedPoint ??= party.scalar && publicPoint(party.exchange.curve, party.scalar));

export function defineECDH(dialect: Dialect, findExchange: (name: string) => Exchange | undefined): ECDHConstructor {
  function exchangeNamed(name: string): Exchange {
    const exchange = findExchange(name);
    if (!exchange) throw codedError(TypeError, 'ERR_CRYPTO_INVALID_CURVE', 'Invalid EC curve name');
    return exchange;
  }

  const keyBytes = (key: unknown, encoding: unknown): Uint8Array => strictBytes(dialect, key, 'key', encoding);
  const result = (bytes: Uint8Array, encoding: unknown): Buffer | string => strictResult(dialect, bytes, encoding);

  class ECDH {
    declare readonly [STATE]: () => Party;

    constructor(curve: unknown) {
      keepState<Party>(this, { exchange: exchangeNamed(requireString(curve, 'curve')) });
    }

    computeSecret(key: unknown, inputEncoding: unknown, outputEncoding: unknown): Buffer | string {
      const encoded = keyBytes(key, inputEncoding);
      const { exchange, scalar, assignedPoint } = this[STATE]();
      if (scalar && assignedPoint && !equal(assignedPoint, derive(this[STATE]())!)) {
        throw codedError(RangeError, 'ERR_CRYPTO_INVALID_KEYPAIR', 'Invalid key pair');
      }
      const peer = readPoint(exchange, encoded, invalidPeer);
      if (!scalar || isInfinity(peer)) throw noSecret();
      const secret = translating(noSecret, () => exchange.agree(scalar, peer));
      return result(secret, outputEncoding);
    }

    setPrivateKey(key: unknown, encoding: unknown): this {
      const scalar = toScalar(this[STATE]().exchange.curve, keyBytes(key, encoding));
      if (!scalar) {
        throw codedError(RangeError, 'ERR_CRYPTO_INVALID_KEYTYPE', 'Private key is not valid for specified curve.');
      }
      adopt(this[STATE](), scalar);
      return this;
    }

    setPublicKey(key: unknown, encoding: unknown): this {
      this[STATE]().assignedPoint = readPoint(this[STATE]().exchange, keyBytes(key, encoding), notAPoint);
      return this;
    }

    /** Without leading zeros, as in Node. */
    getPrivateKey(encoding: unknown): Buffer | string {
      const { scalar } = this[STATE]();
      if (!scalar) throw failedTo('get ECDH private key');
      return result(scalar.slice(scalar.findIndex(Boolean)), encoding);
    }

    generateKeys(encoding: unknown, format: unknown): Buffer | string {
      adopt(this[STATE](), generateScalar(this[STATE]().exchange.curve));
      return this.getPublicKey(encoding, format);
    }

    getPublicKey(encoding: unknown, format: unknown): Buffer | string {
      const form = pointForm(format);
      const point = this[STATE]().assignedPoint ?? derive(this[STATE]());
      if (!point) throw failedTo('get ECDH public key');
      return result(writePoint(this[STATE]().exchange, point, form), encoding);
    }
  }

  function convertKey(
    key: unknown,
    curve: unknown,
    inputEncoding: unknown,
    outputEncoding: unknown,
    format: unknown,
  ): Buffer | string {
    const name = requireString(curve, 'curve');
    const encoded = keyBytes(key, inputEncoding);
    const form = pointForm(format);
    if (!encoded.length) return '';
    const exchange = exchangeNamed(name);
    return result(writePoint(exchange, readPoint(exchange, encoded, notAPoint), form), outputEncoding);
  }

  return Object.assign(callable('ECDH', ECDH), { convertKey }) as unknown as ECDHConstructor;
}
