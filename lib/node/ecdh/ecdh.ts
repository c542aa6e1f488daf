import { equal, wipe } from '../../primitives/bytes.js';
import { generateScalar, publicPoint, toScalar } from '../../primitives/ec/scalar.js';
import type { Fault } from '../../primitives/fault.js';
import type { PointForm } from '../../primitives/keys.js';
import type { Buffer } from '../support/buffer.js';
import { callable } from '../support/callable.js';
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

export function defineECDH(dialect: Dialect, findExchange: (name: string) => Exchange | undefined): ECDHConstructor {
  function exchangeNamed(name: string): Exchange {
    const exchange = findExchange(name);
    if (!exchange) throw codedError(TypeError, 'ERR_CRYPTO_INVALID_CURVE', 'Invalid EC curve name');
    return exchange;
  }

  const keyBytes = (key: unknown, encoding: unknown): Uint8Array => strictBytes(dialect, key, 'key', encoding);
  const result = (bytes: Uint8Array, encoding: unknown): Buffer | string => strictResult(dialect, bytes, encoding);

  class ECDH {
    readonly #exchange: Exchange;
    #scalar: Uint8Array | undefined;
    /** The scalar's own public key, once it has been needed. */
    #derivedPoint: Uint8Array | undefined;
    /** What `setPublicKey` put in its place. */
    #assignedPoint: Uint8Array | undefined;

    constructor(curve: unknown) {
      this.#exchange = exchangeNamed(requireString(curve, 'curve'));
    }

    #adopt(scalar: Uint8Array): void {
      if (this.#scalar) wipe(this.#scalar);
      this.#scalar = scalar;
      this.#derivedPoint = this.#assignedPoint = undefined;
    }

    #derive(): Uint8Array | undefined {
      return (this.#derivedPoint ??= this.#scalar && publicPoint(this.#exchange.curve, this.#scalar));
    }

    computeSecret(key: unknown, inputEncoding: unknown, outputEncoding: unknown): Buffer | string {
      const encoded = keyBytes(key, inputEncoding);
      const scalar = this.#scalar;
      if (scalar && this.#assignedPoint && !equal(this.#assignedPoint, this.#derive()!)) {
        throw codedError(RangeError, 'ERR_CRYPTO_INVALID_KEYPAIR', 'Invalid key pair');
      }
      const peer = readPoint(this.#exchange, encoded, invalidPeer);
      if (!scalar || isInfinity(peer)) throw noSecret();
      const secret = translating(noSecret, () => this.#exchange.agree(scalar, peer));
      return result(secret, outputEncoding);
    }

    setPrivateKey(key: unknown, encoding: unknown): this {
      const scalar = toScalar(this.#exchange.curve, keyBytes(key, encoding));
      if (!scalar) {
        throw codedError(RangeError, 'ERR_CRYPTO_INVALID_KEYTYPE', 'Private key is not valid for specified curve.');
      }
      this.#adopt(scalar);
      return this;
    }

    setPublicKey(key: unknown, encoding: unknown): this {
      this.#assignedPoint = readPoint(this.#exchange, keyBytes(key, encoding), notAPoint);
      return this;
    }

    /** Without leading zeros, as in Node. */
    getPrivateKey(encoding: unknown): Buffer | string {
      if (!this.#scalar) throw failedTo('get ECDH private key');
      return result(this.#scalar.slice(this.#scalar.findIndex(Boolean)), encoding);
    }

    generateKeys(encoding: unknown, format: unknown): Buffer | string {
      this.#adopt(generateScalar(this.#exchange.curve));
      return this.getPublicKey(encoding, format);
    }

    getPublicKey(encoding: unknown, format: unknown): Buffer | string {
      const form = pointForm(format);
      const point = this.#assignedPoint ?? this.#derive();
      if (!point) throw failedTo('get ECDH public key');
      return result(writePoint(this.#exchange, point, form), encoding);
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
