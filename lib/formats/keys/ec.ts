// Elliptic-curve keys: SEC 1's ECPrivateKey (RFC 5915), and their place in SPKI and PKCS#8 (RFC 5480).
import type { Curve } from '../../primitives/ec/curve.js';
import { decodePoint, encodePoint, pointFormOf } from '../../primitives/ec/point.js';
import { publicPoint, toScalar } from '../../primitives/ec/scalar.js';
import type { EcPrivateKey, EcPublicKey } from '../../primitives/keys.js';
import { explicit } from '../der-tags.js';
import { derAlgorithm, derBits, derElement, derInteger, derOctets, derSequence } from '../der-writer.js';
import { invalidKey, keyCursor, type KeyCodec } from './codec.js';
import { type CurveChoice, readCurve, writeCurve } from './ec-parameters.js';

const EC_PUBLIC_KEY = '1.2.840.10045.2.1';

export function ecPublicKey(choice: CurveChoice, encoded: Uint8Array): EcPublicKey {
  return { type: 'ec', ...choice, point: decodePoint(choice.curve, encoded), pointForm: pointFormOf(encoded) };
}

function readScalar(curve: Curve, bytes: Uint8Array): Uint8Array {
  const scalar = toScalar(curve, bytes);
  if (!scalar) throw invalidKey('The private key is out of range for its curve');
  return scalar;
}

export function ecPrivateKey(choice: CurveChoice, bytes: Uint8Array): EcPrivateKey {
  const secret = readScalar(choice.curve, bytes);
  return { type: 'ec', ...choice, point: publicPoint(choice.curve, secret), secret };
}

const markSm2 = <Key extends EcPublicKey>(key: Key): Key => (key.curve.name === 'SM2' ? { ...key, sm2: true } : key);
const writePoint = (key: EcPublicKey): Uint8Array => encodePoint(key.curve, key.point, key.pointForm);

/** As in OpenSSL, the curve named inside prevails over `outer`, and a point that is given is not recomputed. */
function readSec1(der: Uint8Array, outer?: CurveChoice): EcPrivateKey {
  const fields = keyCursor(der).enter();
  fields.integer();
  const [bytes, parameters, point] = [fields.octets(), fields.optional(explicit(0)), fields.optional(explicit(1))];
  fields.end();
  const choice = parameters ? readCurve(parameters) : outer;
  if (!choice) throw invalidKey('The EC key names no curve');
  if (!point) return markSm2({ ...ecPrivateKey(choice, bytes), omitsPoint: true });
  return markSm2({ ...ecPublicKey(choice, point.bits()), secret: readScalar(choice.curve, bytes) });
}

/** The form inside PKCS#8 leaves the curve out. */
export function writeSec1(key: EcPrivateKey, withCurve: boolean = true): Uint8Array {
  return derSequence(
    derInteger(1),
    derOctets(key.secret),
    withCurve && derElement(explicit(0), writeCurve(key)),
    !key.omitsPoint && derElement(explicit(1), derBits(writePoint(key))),
  );
}

export const EC_CODEC: KeyCodec<EcPublicKey, EcPrivateKey> = {
  knows: (oid) => oid === EC_PUBLIC_KEY,
  holds: ({ type }) => type === 'ec',
  readPublic: ({ parameters }, bytes) => markSm2(ecPublicKey(readCurve(parameters), bytes)),
  readPrivate: ({ parameters }, bytes) => readSec1(bytes, readCurve(parameters)),
  writeAlgorithm: (key) => derAlgorithm(EC_PUBLIC_KEY, writeCurve(key)),
  writePublic: writePoint,
  writePrivate: (key) => writeSec1(key, false),
  traditional: { labels: ['EC PRIVATE KEY', 'SM2 PRIVATE KEY'], read: (der) => readSec1(der) },
};
