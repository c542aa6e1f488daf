// What keeps a key safe although no result shows it: hedged nonces, blinding and work of a fixed size.
import { assert } from 'chai';
import crypto from 'crypto-anywhere';
import { handleOf } from '../../../dist/esm/node/keys/handle.js';
import { countBytes } from '../../../dist/esm/primitives/cipher/modes/blocks.js';
import { signDsa } from '../../../dist/esm/primitives/dsa.js';
import { P256, SECP256K1 } from '../../../dist/esm/primitives/ec/common-curves.js';
import { ecdsaSign } from '../../../dist/esm/primitives/ec/ecdsa.js';
import { encodePoint } from '../../../dist/esm/primitives/ec/point.js';
import { publicPoint } from '../../../dist/esm/primitives/ec/scalar.js';
import { curveFromDomain } from '../../../dist/esm/primitives/ec/table.js';
import { samePublicKey } from '../../../dist/esm/primitives/keys.js';
import { bigIntToBytes } from '../../../dist/esm/primitives/number/bigint.js';
import { rsaPrivate } from '../../../dist/esm/primitives/rsa/core.js';
import { sm2Sign } from '../../../dist/esm/primitives/sm2.js';
import { withPlatformCrypto } from '../../support/platform.js';
import { pem, toBigInt } from '../../support/public-key.js';
import { bytes } from '../../support/samples.js';

const plainKey = (name) => handleOf(crypto.createPrivateKey(pem(name))).key;

describe('a random source that repeats itself, as after a snapshot is restored', () => {
  /** One draw serves this many nonces. */
  const CYCLE = 256;

  /** Signs on a stand-in curve that takes any nonce, and gives that nonce. */
  function nonceOn(curve) {
    const kernel = () => ({ sign: (_secret, nonce) => nonce.slice() });
    return toBigInt(ecdsaSign({ curve: { ...curve, kernel }, secret: bytes(32, 1).fill(1, 0, 1) }, bytes(32)));
  }

  /** What each action gives when the source, and what is kept of it, are in the same state for all. */
  async function fromOneState(...actions) {
    let draws = 0;
    const getRandomValues = (array) => (draws++, array.fill(7));
    const useUp = () => {
      for (const before = draws; draws === before;) nonceOn(SECP256K1);
      for (let i = 1; i < CYCLE; i++) nonceOn(SECP256K1);
    };
    return withPlatformCrypto({ getRandomValues }, () => {
      const results = actions.map((action) => (useUp(), action()));
      useUp();
      return results;
    });
  }

  it('gives no DSA nonce to two messages', async () => {
    const key = plainKey('dsa-1024');
    const r = (seed) => () => toBigInt(signDsa(key, bytes(20, seed)).subarray(0, 20));
    const [first, again, other] = await fromOneState(r(1), r(1), r(2));
    assert.equal(again, first);
    assert.notEqual(other, first);
  });

  it('gives no SM2 nonce to two messages', async () => {
    const key = plainKey('sm2');
    const { n } = key.curve.domain;
    const x = (seed) => () =>
      (toBigInt(sm2Sign(key, bytes(32, seed)).subarray(0, 32)) + 2n * n - toBigInt(bytes(32, seed))) % n;
    const [first, again, other] = await fromOneState(x(1), x(1), x(2));
    assert.equal(again, first);
    assert.notEqual(other, first);
  });

  it('gives no ECDSA nonce to two curves that share a key', async () => {
    const [first, again, other] = await fromOneState(...[P256, P256, SECP256K1].map((curve) => () => nonceOn(curve)));
    assert.equal(again, first);
    assert.notEqual(other, first);
  });
});

/** The numbers that `action` turns into digits, which every exponentiation does with its exponent. */
function spelledDuring(action) {
  const { toString } = BigInt.prototype;
  const spelled = [];
  BigInt.prototype.toString = function (radix) {
    spelled.push(this.valueOf());
    return toString.call(this, radix);
  };
  try {
    action();
  } finally {
    BigInt.prototype.toString = toString;
  }
  return spelled;
}

describe('secret numbers', () => {
  it('are written out with the same number of digits, however many leading zeros they have', () => {
    const digits = (value) => spelledDuring(() => bigIntToBytes(value, 8)).map((number) => number.toString(16).length);
    assert.lengthOf(digits(1n), 1);
    for (const value of [0n, 1n << 55n, 1n << 63n]) assert.deepEqual(digits(value), digits(1n));
  });

  it('have a fresh exponent each time, also in an RSA key without its primes', () => {
    const key = plainKey('rsa-512');
    const bare = { ...key, secret: { ...key.secret, p: 0n } };
    const exponent = () => spelledDuring(() => rsaPrivate(bare, bytes(60))).find((number) => number > key.n << 32n);
    assert.notEqual(exponent(), exponent());
  });

  for (const name of ['dh-512', 'dsa-1024']) {
    it(`are blinded while ${name} is read, which therefore needs randomness`, () =>
      withPlatformCrypto({}, () => assert.throws(() => plainKey(name), /No secure random source/)));
  }
});

describe('rare inputs', () => {
  it('a length too large for its field is refused, not cut short', () => {
    assert.deepEqual([...countBytes(2 ** 32 - 1, 4)], [255, 255, 255, 255]);
    assert.throws(() => countBytes(2 ** 32, 4), /too long/);
  });

  it('keys on an unnamed curve are the same, however its generator is spelled', () => {
    const point = publicPoint(P256, bigIntToBytes(2n, 32));
    const [short, long] = ['compressed', 'uncompressed'].map((form) => ({
      type: 'ec',
      curve: curveFromDomain({ ...P256.domain, generator: encodePoint(P256, point, form) }),
      point,
    }));
    assert.isTrue(samePublicKey(short, long));
    assert.isFalse(samePublicKey(short, { ...short, curve: P256 }));
  });
});
