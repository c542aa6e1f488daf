import { assert } from 'chai';
import crypto from 'crypto-anywhere';
import { attempt, viaCallback } from '../support/outcome.js';
import { PLAIN_HTTP_CRYPTO, withPlatformCrypto } from '../support/platform.js';
import { otherRealm } from '../support/realm.js';
import { bytes, hex, toHex } from '../support/samples.js';

/** A source that gives out `supply` in order, and keeps the platform's quota. */
function scripted(supply) {
  let at = 0;
  return {
    getRandomValues(array) {
      assert.isAtMost(array.length, 65536);
      assert.isAtMost(at + array.length, supply.length, 'drew more than expected');
      array.set(supply.subarray(at, (at += array.length)));
      return array;
    },
  };
}

describe('randomness', () => {
  it('passes on the bytes of the source, at any size', async () => {
    const supply = bytes(2 * 65536 + 7);
    const ways = [
      () => crypto.randomBytes(supply.length),
      () => crypto.randomFillSync(new Uint8Array(supply.length)),
      async () => (await viaCallback((done) => crypto.randomBytes(supply.length, done))).callback[1],
    ];
    for (const draw of ways) assert.equal(toHex(await withPlatformCrypto(scripted(supply), draw)), toHex(supply));
  });

  it('randomInt draws again in place of a value that would bias it', async () => {
    // 2^48 = 6 (mod 10), so the last six values are unfit.
    const draw = (supply) => withPlatformCrypto(scripted(hex(supply)), () => crypto.randomInt(100, 110));
    assert.equal(await draw('fffffffffff9'), 109);
    assert.equal(await draw('fffffffffffa ffffffffffff 000000000003'), 103);
  });

  it('UUIDs keep every bit but those of version and variant', async () => {
    const draw = (name, byte) => withPlatformCrypto(scripted(hex(byte.repeat(16))), crypto[name]);
    assert.equal(await draw('randomUUID', 'ff'), 'ffffffff-ffff-4fff-bfff-ffffffffffff');
    assert.equal(await draw('randomUUID', '00'), '00000000-0000-4000-8000-000000000000');
    assert.match(await draw('randomUUIDv7', 'ff'), /-7fff-bfff-ffffffffffff$/);
  });

  it('works on a page served over plain http', () =>
    withPlatformCrypto(PLAIN_HTTP_CRYPTO, () => {
      assert.isUndefined(crypto.subtle);
      assert.notEqual(crypto.randomUUID(), crypto.randomUUID());
      assert.lengthOf(crypto.randomUUIDv7(), 36);
    }));

  it('fills resizable memory and that of another realm', () => {
    const realm = otherRealm();
    for (const memory of [new ArrayBuffer(16, { maxByteLength: 32 }), new realm.ArrayBuffer(16)]) {
      assert.notEqual(toHex(new Uint8Array(crypto.randomFillSync(memory))), '00'.repeat(16));
    }
    assert.notEqual(toHex(crypto.getRandomValues(new realm.Uint8Array(16))), '00'.repeat(16));
  });

  it('does not take a source that has begun to fail for a bad key of the peer', async () => {
    const ecdh = crypto.createECDH('brainpoolP256r1');
    const peer = ecdh.generateKeys();
    const { thrown } = await withPlatformCrypto(scripted([]), () => attempt(() => ecdh.computeSecret(peer)));
    assert.match(thrown.message, /drew more than expected/);
  });

  it('says so when the runtime has no source', () =>
    withPlatformCrypto(undefined, async () => {
      const calls = { randomBytes: [4], randomInt: [4], randomFill: [new Uint8Array(4)] };
      const errors = [
        ...['randomBytes', 'randomInt'].map((name) => attempt(() => crypto[name](4)).thrown),
        ...['randomFillSync', 'getRandomValues'].map((name) => attempt(() => crypto[name](new Uint8Array(4))).thrown),
        ...['randomUUID', 'randomUUIDv7'].map((name) => attempt(crypto[name]).thrown),
      ];
      for (const [name, args] of Object.entries(calls)) {
        errors.push((await viaCallback((done) => crypto[name](...args, done))).callback[0]);
      }
      for (const error of errors) assert.match(error.message, /lacks crypto\.getRandomValues/);
    }));
});
