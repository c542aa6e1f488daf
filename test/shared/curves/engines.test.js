// On a run with WebAssembly this holds the curve kernel against noble; on one without, our glue around noble.
import { ed25519, x25519 } from '@noble/curves/ed25519.js';
import { p256 } from '@noble/curves/nist.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { bytesToNumberBE, bytesToNumberLE, numberToBytesBE, numberToBytesLE } from '@noble/curves/utils.js';
import { assert } from 'chai';
import { SCRATCH_END } from '../../../dist/esm/kernels/curve/layout.js';
import { curve25519Kernel, p256Kernel, secp256k1Kernel } from '../../../dist/esm/kernels/index.js';
import { concat } from '../../../dist/esm/primitives/bytes.js';
import { P256, SECP256K1 } from '../../../dist/esm/primitives/ec/common-curves.js';
import { engineOf } from '../../../dist/esm/primitives/ec/curve.js';
import { ED25519, X25519 } from '../../../dist/esm/primitives/ec/curve25519.js';
import { ecdsaSign, ecdsaVerify } from '../../../dist/esm/primitives/ec/ecdsa.js';
import { portableEdwards } from '../../../dist/esm/primitives/ec/portable-edwards.js';
import { generateEcKey } from '../../../dist/esm/primitives/ec/scalar.js';
import { same, wasmIsOn } from '../../support/engines.js';
import { bytes } from '../../support/samples.js';

const be = (value) => numberToBytesBE(value, 32);
const le = (value) => numberToBytesLE(value, 32);

/** The digit in every place of a 256-bit number. */
function repeated(digit, width) {
  let value = 0n;
  for (let at = 0n; at < 256n; at += width) value |= digit << at;
  return BigInt.asUintN(256, value);
}

/** Numbers in [1, modulus): at its ends, at the limbs' boundaries, with extreme limbs or window digits, and random. */
function edgeNumbers(modulus) {
  return [
    ...[1n, 2n, 16n, 17n, 32n, 33n].flatMap((small) => [small, modulus - small]),
    modulus >> 1n,
    (modulus >> 1n) + 1n,
    ...[28n, 29n, 58n, 128n, 145n, 232n, 255n].flatMap((bit) => [1n << bit, (1n << bit) - 1n]),
    ...[1n << 28n, (1n << 28n) - 1n, (1n << 29n) - 1n].map((digit) => repeated(digit, 29n)),
    ...[5n, 6n].map((width) => repeated(1n << (width - 1n), width)),
    ...[1, 2, 3, 4, 5, 6].map((seed) => bytesToNumberBE(bytes(32, seed))),
  ].map((value) => value % modulus);
}

const flipped = (data, at) => Uint8Array.from(data, (byte, i) => (i === at % data.length ? byte ^ 4 : byte));

/** Keys take turns, in greater number than there are tables, for long enough to gain and lose them. */
function holdsWithTables(signers) {
  for (let round = 0; round < (wasmIsOn ? 100 : 2); round++) {
    signers.forEach(({ verify, signature }, i) => {
      assert.isTrue(verify(signature), `key ${i} in round ${round}`);
      assert.isFalse(verify(round % 2 ? flipped(signature, round) : signers.at(i - 1).signature));
    });
  }
}

for (const [curve, reference] of [
  [P256, p256],
  [SECP256K1, secp256k1],
]) {
  describe(`the engine of ${curve.name}`, () => {
    const { Point } = reference;
    const [{ ORDER: p }, { ORDER: n }] = [Point.Fp, Point.Fn];
    const scalars = edgeNumbers(n);
    const times = (scalar, point = Point.BASE) => point.multiplyUnsafe(scalar).toBytes(false);

    /** The first point from this x on. */
    function pointNear(x) {
      const encoded = concat(Uint8Array.of(2), be(x % p));
      return reference.utils.isValidPublicKey(encoded) ? Point.fromBytes(encoded) : pointNear(x + 1n);
    }

    it('is the kernel exactly when there is WebAssembly', () => {
      assert.equal(engineOf(curve) !== curve.group(), wasmIsOn);
    });

    it('multiplies the generator', () => {
      for (const scalar of scalars) same(engineOf(curve).multiply(be(scalar)), times(scalar), String(scalar));
    });

    it('multiplies points with extreme coordinates', () => {
      // P-256 holds x as x · 2^261, so there the extreme limbs belong to other points.
      const unscale = curve === P256 ? Point.Fp.inv(Point.Fp.create(1n << 261n)) : 1n;
      edgeNumbers(p).forEach((x, i) => {
        for (const start of new Set([x, x * unscale])) {
          const near = pointNear(start);
          assert.isTrue(engineOf(curve).contains(near.toBytes(false)));
          assert.isFalse(engineOf(curve).contains(flipped(near.toBytes(false), 1 + i)));
          same(engineOf(curve).multiply(be(scalars[i]), near.toBytes(false)), times(scalars[i], near), String(x));
        }
      });
    });

    it('refuses a coordinate that is not reduced', () => {
      const { x, y } = pointNear(1n).toAffine();
      assert.isFalse(engineOf(curve).contains(concat(Uint8Array.of(4), be(x + p), be(y))));
    });

    it('signs by the equations of ECDSA, and verifies that', () => {
      scalars.forEach((nonce, i) => {
        const [secret, z] = [scalars.at(i - 7), i ? scalars.at(i - 20) : (1n << 256n) - 1n];
        const r = Point.BASE.multiplyUnsafe(nonce).x % n;
        const s = Point.Fn.div((z + r * secret) % n, nonce);
        const signature = engineOf(curve).sign(be(secret), be(nonce), be(z));
        same(signature, concat(be(r), be(s)));
        assert.isTrue(engineOf(curve).verify(times(secret), be(z), signature));
        assert.isFalse(engineOf(curve).verify(times(secret), be(z ^ 2n), signature));
      });
    });

    it('gives no signature where s would be zero', () => {
      assert.isUndefined(engineOf(curve).sign(be(1n), be(1n), be(n - Point.BASE.x)));
    });

    it('verifies where the two halves of the sum are equal, opposite or zero', () => {
      // With s = r the sum is (z / r)·G + Q.
      const verify = (secret, u, r) => engineOf(curve).verify(times(secret), be((u * r) % n), concat(be(r), be(r)));
      const xOf = (scalar) => Point.BASE.multiplyUnsafe(scalar).x % n;
      assert.isTrue(verify(5n, 5n, xOf(10n)));
      assert.isTrue(verify(5n, 0n, xOf(5n)));
      assert.isTrue(verify(n - 5n, 5n + 64n, xOf(64n)));
      assert.isFalse(verify(n - 5n, 5n, xOf(5n)));
    });

    it('verifies where x lies between n and p', () => {
      const point = pointNear(n + 1n);
      const r = be(point.x - n);
      assert.isTrue(engineOf(curve).verify(point.toBytes(false), be(0n), concat(r, r)));
    });

    it('verifies alike for keys that come back', () => {
      const digest = bytes(32);
      holdsWithTables(
        [1, 2, 3, 4, 5, 6].map((seed) => {
          const key = generateEcKey(curve, (target) => target.set(bytes(32, seed)));
          return { signature: ecdsaSign(key, digest), verify: (signature) => ecdsaVerify(key, digest, signature) };
        }),
      );
    });
  });
}

describe('the engine of Curve25519', () => {
  const { Fp, Fn, BASE, ZERO } = ed25519.Point;
  const engine = () => curve25519Kernel() ?? portableEdwards(ed25519.Point, { cofactored: false });
  const keyOf = (secret) => ({ publicBytes: ed25519.getPublicKey(secret), secret: { bytes: secret } });

  it('is the kernel exactly when there is WebAssembly', () => {
    assert.equal(!!curve25519Kernel(), wasmIsOn);
  });

  it('computes X25519 on extreme numbers, reduced or not', () => {
    const numbers = [...edgeNumbers(1n << 256n), Fp.ORDER - 2n, Fp.ORDER + 2n].filter(
      (u) => ![0n, 1n].includes(BigInt.asUintN(255, u)),
    );
    numbers.forEach((u, i) => {
      const secret = le(numbers.at(i - 3));
      same(X25519.publicKey(secret), x25519.getPublicKey(secret));
      same(X25519.sharedSecret(secret, le(u)), x25519.getSharedSecret(secret, le(u)), String(u));
    });
  });

  it('reduces hashes and multiplies the generator', () => {
    const halves = [0n, Fn.ORDER, ...edgeNumbers(Fn.ORDER), (1n << 256n) - 1n];
    halves.forEach((low, i) => {
      const hash = concat(le(low), le(i % 2 ? 0n : low));
      const [value, scalar] = [bytesToNumberLE(hash) % Fn.ORDER, halves.at(i - 1)];
      same(engine().multiplyBase(hash), (value ? BASE.multiplyUnsafe(value) : ZERO).toBytes());
      same(engine().respond(hash, hash, le(scalar)), le((value + value * scalar) % Fn.ORDER));
    });
  });

  it('verifies for keys with an extreme y, and refuses those that are no point', () => {
    for (const y of edgeNumbers(Fp.ORDER).flatMap((value) => [value, value | (1n << 255n)])) {
      const key = ed25519.utils.isValidPublicKey(le(y), false) ? ed25519.Point.fromBytes(le(y)) : ZERO;
      const [challenge, s] = [y % Fn.ORDER, (y * y) % Fn.ORDER];
      const signature = concat(BASE.multiplyUnsafe(s).subtract(key.multiplyUnsafe(challenge)).toBytes(), le(s));
      assert.equal(engine().verify(le(y), concat(le(challenge), le(0n)), signature), !key.isSmallOrder(), String(y));
    }
  });

  it('signs as noble does', () => {
    for (let seed = 0; seed < 20; seed++) {
      const [key, message] = [keyOf(bytes(32, seed)), bytes(13 * seed, seed)];
      same(ED25519.publicKey(key.secret.bytes), key.publicBytes);
      same(ED25519.sign(key, message), ed25519.sign(message, key.secret.bytes));
    }
  });

  it('verifies alike for keys that come back', () => {
    const message = bytes(10);
    holdsWithTables(
      [1, 2, 3, 4, 5, 6].map((seed) => {
        const key = keyOf(bytes(32, seed));
        return {
          signature: ED25519.sign(key, message),
          verify: (signature) => ED25519.verify(key, message, signature),
        };
      }),
    );
  });

  it('keeps refusing a key of small order, and follows a key whose bytes change', () => {
    const [key, other, message] = [keyOf(bytes(32, 7)), keyOf(bytes(32, 8)), bytes(10)];
    const [neutral, signature] = [{ publicBytes: ZERO.toBytes() }, ED25519.sign(key, message)];
    for (let use = 0; use < 40; use++) {
      assert.isFalse(ED25519.verify(neutral, message, concat(BASE.toBytes(), le(1n))));
      assert.isTrue(ED25519.verify(key, message, signature));
    }
    key.publicBytes.set(other.publicBytes);
    assert.isTrue(ED25519.verify(key, message, ED25519.sign(other, message)));
  });
});

if (wasmIsOn) {
  describe("the curve kernel's memory", () => {
    const operations = [p256Kernel, secp256k1Kernel].flatMap((kernel) => [
      [kernel, (secret) => kernel().multiply(secret)],
      [kernel, (secret) => kernel().multiply(secret, kernel().multiply(be(7n)))],
      [kernel, (secret) => kernel().sign(secret, secret, be(7n))],
    ]);
    operations.push(
      [curve25519Kernel, (secret) => ED25519.sign({ secret: { bytes: secret } }, be(7n))],
      [curve25519Kernel, (secret) => X25519.publicKey(secret)],
      [curve25519Kernel, (secret) => X25519.sharedSecret(secret, le(7n))],
    );

    it('has zeroed scratch after each call, and nothing else that depends on a secret', () => {
      for (const [kernel, run] of operations) {
        const { memory } = kernel();
        run(bytes(32, 1));
        const first = memory.slice();
        run(bytes(32, 2));
        assert.equal(
          memory.findIndex((byte, at) => byte !== (at < SCRATCH_END ? 0 : first[at])),
          -1,
          String(run),
        );
      }
    });
  });
}
