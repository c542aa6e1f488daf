import { p256, p384, p521 } from '@noble/curves/nist.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { assert } from 'chai';
import { createECDH } from 'crypto-anywhere';
import { concat, fromLatin1 } from '../../../dist/esm/primitives/bytes.js';
import { P256, P384, P521, SECP256K1 } from '../../../dist/esm/primitives/ec/common-curves.js';
import { ED25519, X25519 } from '../../../dist/esm/primitives/ec/curve25519.js';
import { ED448, X448 } from '../../../dist/esm/primitives/ec/curve448.js';
import { ecdh } from '../../../dist/esm/primitives/ec/ecdh.js';
import { ecdsaSign, ecdsaSignDeterministic, ecdsaVerify } from '../../../dist/esm/primitives/ec/ecdsa.js';
import { basePoint } from '../../../dist/esm/primitives/ec/point.js';
import { generateScalar, publicPoint, toScalar } from '../../../dist/esm/primitives/ec/scalar.js';
import { curveFromDomain, CURVES } from '../../../dist/esm/primitives/ec/table.js';
import { digest } from '../../../dist/esm/primitives/hash/digest.js';
import { SHA256, SHA384, SHA512 } from '../../../dist/esm/primitives/hash/sha2.js';
import { bigIntToBytes, bytesToBigInt } from '../../../dist/esm/primitives/number/bigint.js';
import { bytes, hex, toHex } from '../../support/samples.js';

function keyOn(curve, number = bytes(13)) {
  const secret = toScalar(curve, number);
  return { type: 'ec', curve, secret, point: publicPoint(curve, secret) };
}

const refuses = (action, kind) => assert.equal(assert.throws(action).kind, kind);

describe('ECDSA', () => {
  it('gives the K-163 signature of RFC 6979 §A.1', () => {
    const key = keyOn(CURVES.find('sect163k1'), hex('009A4D6792295A7F730FC3F2B49CBC0F62E862272F'));
    const sign = (hash) =>
      toHex(ecdsaSignDeterministic(key, digest(hash, fromLatin1('sample')), { hash, lowS: false }));
    assert.equal(sign(SHA256), '0113a63990598a3828c407c0f4d2438d990df99a7f01313a2e03f5412ddb296a22e2c455335545672d9f');
  });

  it('makes the deterministic signatures that noble makes, with low S and without', () => {
    for (const [curve, reference, hash] of [
      [P256, p256, SHA256],
      [SECP256K1, secp256k1, SHA256],
      [P384, p384, SHA384],
      [P521, p521, SHA512],
    ]) {
      const key = keyOn(curve);
      for (const hashed of [bytes(hash.size, 1), bytes(20, 2), bytes(80, 3), new Uint8Array(hash.size).fill(255)]) {
        for (const lowS of [false, true]) {
          const signature = ecdsaSignDeterministic(key, hashed, { hash, lowS });
          assert.equal(toHex(signature), toHex(reference.sign(hashed, key.secret, { prehash: false, lowS })));
        }
      }
    }
  });

  it('never repeats a nonce, also across a fresh draw of randomness', () => {
    const key = keyOn(P256);
    const signatures = Array.from({ length: 300 }, () => toHex(ecdsaSign(key, bytes(32))));
    assert.equal(new Set(signatures).size, 300);
  });

  for (const name of ['prime256v1', 'secp160r1', 'secp112r2', 'sect113r1']) {
    it(`takes s and n − s on ${name}, and nothing out of range`, () => {
      const key = keyOn(CURVES.find(name), bytes(12));
      const { domain, orderSize } = key.curve;
      const signature = ecdsaSign(key, bytes(32));
      const [r, s] = [signature.subarray(0, orderSize), signature.subarray(orderSize)].map(bytesToBigInt);
      const verify = (...halves) =>
        ecdsaVerify(key, bytes(32), concat(...halves.map((half) => bigIntToBytes(half, orderSize))));
      assert.isTrue(verify(r, s));
      assert.isTrue(verify(r, domain.n - s));
      for (const bad of [[s, r], [0n, 0n], [r, 0n], [0n, s], [r, domain.n], [domain.n, s], [r], [r, s, 0n], []]) {
        assert.isFalse(verify(...bad));
      }
    });
  }

  it('verifies on a binary curve where the halves of the sum are equal, opposite or zero', () => {
    const curve = CURVES.find('sect113r1');
    const { n } = curve.domain;
    const scalar = (value) => bigIntToBytes(value % n, curve.orderSize);
    const xOf = (value) => bytesToBigInt(publicPoint(curve, scalar(value)).subarray(1, 1 + curve.fieldSize)) % n;
    // With s = r the sum is (z / r)·G + Q.
    const verify = (secret, u, r) =>
      curve.group().verify(publicPoint(curve, scalar(secret)), scalar(u * r), concat(scalar(r), scalar(r)));
    assert.isTrue(verify(5n, 5n, xOf(10n)));
    assert.isTrue(verify(5n, 0n, xOf(5n)));
    assert.isTrue(verify(5n, n - 1n, xOf(4n)));
    assert.isFalse(verify(n - 5n, 5n, xOf(5n)));
  });

  it('refuses a key out of range, and a group of even order', () => {
    refuses(() => ecdsaSign({ curve: P256, secret: P256.order }, bytes(32)), 'invalid-scalar');
    refuses(() => publicPoint(P256, new Uint8Array(32)), 'invalid-scalar');
    refuses(() => ecdsaSign(keyOn(CURVES.find('Oakley-EC2N-3')), bytes(20)), 'invalid-curve');
  });
});

describe('scalars', () => {
  it('are drawn again until one is in range', () => {
    const draws = [new Uint8Array(66), new Uint8Array(66).fill(255), P521.order, new Uint8Array(66).fill(0xf7)];
    assert.equal(toHex(generateScalar(P521, (target) => target.set(draws.shift()))), `01${'f7'.repeat(65)}`);
  });
});

describe('explicit curve parameters', () => {
  it('give the named curve that has them, also without seed and cofactor', () => {
    for (const curve of [P256, SECP256K1, CURVES.find('secp112r2'), CURVES.find('sect113r1')]) {
      assert.strictEqual(curveFromDomain(curve.domain), curve);
      assert.strictEqual(
        curveFromDomain({ ...curve.domain, generator: basePoint(curve), h: 0n, seed: undefined }),
        curve,
      );
    }
  });

  it('with another generator give a working curve without a name', () => {
    for (const named of [P256, CURVES.find('sect113r1')]) {
      const curve = curveFromDomain({ ...named.domain, generator: keyOn(named, hex('02')).point });
      const key = keyOn(curve, hex('03'));
      assert.equal(curve.name, '');
      assert.equal(toHex(key.point), toHex(keyOn(named, hex('06')).point));
      assert.isTrue(ecdsaVerify(key, bytes(20), ecdsaSign(key, bytes(20))));
    }
  });

  it('are refused when out of range', () => {
    const { field: p } = P256.domain;
    const fields = [3n, p + 1n, (1n << 661n) + 1n, [256], [256, 9, 3], [256, 0], [256, 3, 9, 1], [662, 9], [256, 255]];
    for (const change of [...fields.map((field) => ({ field })), { a: p }, { b: -1n }, { n: 1n }, { n: 3n * p }]) {
      refuses(() => curveFromDomain({ ...P256.domain, ...change }), 'invalid-curve');
    }
    refuses(() => curveFromDomain({ ...P256.domain, generator: basePoint(SECP256K1) }), 'point-not-on-curve');
    refuses(() => curveFromDomain({ ...P256.domain, generator: hex('00') }), 'point-at-infinity');
  });

  it('of a singular curve allow no arithmetic', () => {
    const curve = curveFromDomain({ field: 23n, a: 0n, b: 0n, n: 23n, h: 1n, generator: hex('040101') });
    refuses(() => publicPoint(curve, hex('05')), 'point-at-infinity');
    refuses(() => ecdsaSign({ curve, secret: hex('05') }, bytes(20)), 'invalid-curve');
  });
});

describe('EdDSA and XDH', () => {
  it("sign under the secret's own public key, whatever the key record says", () => {
    for (const scheme of [ED25519, ED448]) {
      const secret = { bytes: bytes(scheme.keySize) };
      const signature = scheme.sign({ secret, publicBytes: scheme.publicKey(bytes(scheme.keySize, 1)) }, bytes(100));
      assert.isTrue(scheme.verify({ publicBytes: scheme.publicKey(secret.bytes) }, bytes(100), signature));
    }
  });

  it('refuse keys of the wrong length, and long contexts', () => {
    for (const scheme of [ED25519, ED448, X25519, X448])
      refuses(() => scheme.publicKey(bytes(33)), 'invalid-key-length');
    refuses(() => X25519.sharedSecret(bytes(32), bytes(31)), 'invalid-key-length');
    refuses(() => ED448.sign({ secret: { bytes: bytes(57) } }, bytes(1), bytes(256)), 'context-too-long');
  });

  it('refuse a peer of small order', () => {
    const orderEight = 'e0eb7a7c3b41b8ae1656e3faf19fc46ada098deb9c32b1fd866205165f49b800';
    const aroundP = ['ec', 'ed', 'ee'].map((low) => `${low}${'ff'.repeat(30)}7f`);
    for (const peer of ['00', '01', orderEight, ...aroundP]) {
      refuses(() => X25519.sharedSecret(bytes(32), hex(peer.padEnd(64, '0'))), 'small-order-point');
    }
    refuses(() => X448.sharedSecret(bytes(56), new Uint8Array(56)), 'small-order-point');
  });
});

describe('ECDH', () => {
  // Node lists SM2 and makes keys on it, but its computeSecret fails there.
  it('agrees on a secret on SM2', () => {
    const [alice, bob] = [hex('03'), hex('05')].map((key) => createECDH('SM2').setPrivateKey(key));
    const expected = createECDH('SM2').setPrivateKey(hex('0f')).getPublicKey('hex', 'compressed').slice(2);
    assert.equal(alice.computeSecret(bob.getPublicKey(), null, 'hex'), expected);
  });

  it('gives the same x for the first and the last scalar', () => {
    for (const curve of [P384, CURVES.find('secp128r2'), CURVES.find('c2pnb176v1')]) {
      const last = toScalar(curve, bigIntToBytes(curve.domain.n - 1n));
      assert.equal(toHex(ecdh(curve, last, basePoint(curve))), toHex(curve.domain.generator.subarray(1)));
    }
  });
});
