import { adoptAsBuffer, type Buffer } from '../../node/support/buffer.js';
import { equal } from '../../primitives/bytes.js';
import { P256, P384, P521 } from '../../primitives/ec/common-curves.js';
import type { Curve } from '../../primitives/ec/curve.js';
import { ecdh } from '../../primitives/ec/ecdh.js';
import { decodePoint } from '../../primitives/ec/point.js';
import { generateEcKey, publicPoint, toScalar } from '../../primitives/ec/scalar.js';
import { type Asynchronous, asynchronous } from '../calls.js';
import { choose, refusal, refusingAs } from '../errors.js';
import { type Bytes, rawBytes } from '../input.js';
import { lend } from './key.js';

export type CurveName = 'P-256' | 'P-384' | 'P-521';

/** A key to use for one call in place of the generated one, as tests with known answers need. */
interface ForcedKey {
  readonly private: Bytes;
  readonly public?: Bytes;
}

type SharedKeyArguments = [theirKey: Bytes] | [theirKey: Bytes, forcePrivate: ForcedKey | null | undefined];

export interface EphemeralKeyPair {
  /** The uncompressed public point. */
  key: Buffer;
  /** The x coordinate of the shared point, in the size of the field. */
  genSharedKey: Asynchronous<SharedKeyArguments, Buffer>;
}

const readPoint = (curve: Curve, point: Bytes): Uint8Array =>
  refusingAs('ERR_INVALID_KEY_FORMAT', () => decodePoint(curve, rawBytes(point, 'key', 'ERR_INVALID_KEY_FORMAT')));

function forcedScalar(curve: Curve, forced: ForcedKey): Uint8Array {
  const scalar = toScalar(curve, rawBytes(forced.private, 'private key', 'ERR_INVALID_KEY_FORMAT'));
  if (scalar && (!forced.public || equal(readPoint(curve, forced.public), publicPoint(curve, scalar)))) return scalar;
  throw refusal('ERR_INVALID_KEY_FORMAT', 'The forced private key is out of range, or does not match its public key');
}

export const generateEphemeralKeyPair = /* @__PURE__ */ asynchronous((name: CurveName): EphemeralKeyPair => {
  const curve = choose({ 'P-256': P256, 'P-384': P384, 'P-521': P521 }, name, 'curve', 'ERR_INVALID_CURVE');
  const { point, secret } = generateEcKey(curve);
  const genSharedKey = (theirKey: Bytes, forced?: ForcedKey | null): Buffer => {
    const theirPoint = readPoint(curve, theirKey);
    const agree = (scalar: Uint8Array): Buffer => adoptAsBuffer(ecdh(curve, scalar, theirPoint));
    return forced ? lend(forcedScalar(curve, forced), agree) : agree(secret);
  };
  return { key: adoptAsBuffer(point), genSharedKey: asynchronous<SharedKeyArguments, Buffer>(genSharedKey) };
});
