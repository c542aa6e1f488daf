import { assert } from 'chai';
import createPolyfillECDH from 'create-ecdh/browser.js';
import { createECDH } from 'crypto-anywhere';
import { bytes, hex } from '../support/samples.js';

const NAMES = ['p192', 'p224', 'p256', 'p384', 'p521', 'secp192r1', 'secp256r1', 'ed25519', 'curve25519'];

describe("crypto-browserify's curve names", () => {
  for (const name of NAMES) {
    it(`${name} gives its keys and secrets`, () => {
      const [ours, theirs] = [createECDH, createPolyfillECDH].map((create) => create(name).setPrivateKey(bytes(23)));
      const peer = createECDH(name).setPrivateKey(bytes(23, 1));
      for (const form of ['uncompressed', 'compressed']) {
        assert.equal(ours.getPublicKey('hex', form), theirs.getPublicKey('hex', form));
        const point = peer.getPublicKey(null, form);
        assert.equal(ours.computeSecret(point, null, 'hex'), theirs.computeSecret(point, null, 'hex'));
      }
    });
  }

  it('curve25519 drops the leading zeros of a secret, and keeps those of a key', () => {
    const ours = createECDH('curve25519');
    let key = 1;
    while (ours.setPrivateKey(Uint8Array.of(key >> 8, key)).getPublicKey()[0]) key++;
    const theirs = createPolyfillECDH('curve25519').setPrivateKey(ours.getPrivateKey());
    assert.equal(ours.getPublicKey('hex'), theirs.getPublicKey('hex'));
    assert.equal(ours.computeSecret(hex('09'), null, 'hex'), theirs.computeSecret(hex('09'), null, 'hex'));
  });

  it('refuses points of small order and points on the twist', () => {
    const refuses = (name, point) =>
      assert.throws(() => createECDH(name).setPrivateKey(bytes(23)).computeSecret(hex(point)), /not valid|Failed/);
    for (const u of ['00', '01', '02']) refuses('curve25519', u.padStart(64, '0'));
    for (const tag of ['02', '03']) refuses('ed25519', tag.padEnd(66, '0'));
  });
});
