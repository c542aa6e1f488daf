// Which borderline signatures hold. They are made here, from a known secret and the curves' points of small order.
import { ed25519 } from '@noble/curves/ed25519.js';
import { ed448 } from '@noble/curves/ed448.js';
import { bytesToNumberLE, numberToBytesLE } from '@noble/curves/utils.js';
import { Buffer } from 'buffer';
import { each } from '../../../support/outcome.js';

const CURVES = {
  Ed25519: { Point: ed25519.Point, start: (crypto) => crypto.createHash('sha512'), messages: 16 },
  Ed448: {
    Point: ed448.Point,
    start: (crypto) => crypto.createHash('shake256', { outputLength: 114 }).update('SigEd448\0\0'),
    messages: 2,
  },
};

/** A point that generates all those of small order. */
function torsionOf(Point) {
  const { n, h } = Point.CURVE();
  for (let y = 2n; ; y++) {
    try {
      const point = Point.fromBytes(Point.Fp.toBytes(y));
      const torsion = point.multiplyUnsafe(n - 1n).add(point);
      if (!torsion.multiplyUnsafe(h / 2n).is0()) return torsion;
    } catch {
      // No point has this y.
    }
  }
}

function verdicts(crypto, crv) {
  const { Point, start, messages } = CURVES[crv];
  const { p, n, h } = Point.CURVE();
  const size = Point.Fp.BYTES;
  const torsion = torsionOf(Point);
  const point = (log, twist) => ({
    log,
    bytes: Point.BASE.multiplyUnsafe(log).add(torsion.multiplyUnsafe(twist)).toBytes(),
  });
  const spelled = (y) => ({ log: 0n, bytes: numberToBytesLE(y, size) });

  /** One digit for each message, as the verdict may turn on the challenge. */
  function verify(A, R, { excess = 0n, count = messages } = {}) {
    const key = { format: 'jwk', key: { kty: 'OKP', crv, x: Buffer.from(A.bytes).toString('base64url') } };
    return Array.from({ length: count }, (_, i) => {
      const message = Buffer.from([i]);
      const challenge = bytesToNumberLE(start(crypto).update(R.bytes).update(A.bytes).update(message).digest());
      const S = numberToBytesLE(((R.log + challenge * A.log) % n) + excess, size);
      return Number(crypto.verify(null, message, key, Buffer.from([...R.bytes, ...S])));
    }).join('');
  }

  const [A, R] = [point(5n, 0n), point(7n, 0n)];
  const signBit = 1n << BigInt(8 * size - 1);
  const small = [0n, 1n, 2n, h / 2n].map((twist) => point(0n, twist));
  const misspelled = [p, p + 1n, 1n + signBit].map(spelled);
  return {
    plain: verify(A, R, { count: 1 }),
    'S not reduced': verify(A, R, { excess: n, count: 1 }),
    'key of mixed order': verify(point(5n, 1n), R),
    'R of mixed order': verify(A, point(7n, 1n), { count: 1 }),
    'both of mixed order': verify(point(5n, 1n), point(7n, 1n)),
    'key of small order': [...small, ...misspelled].map((key) => verify(key, R, { count: messages / 2 })),
    'R of small order': [...small, ...misspelled].map((commitment) => verify(point(5n, 1n), commitment)),
  };
}

export default each('verdicts', Object.keys(CURVES), verdicts);
