// Tests of all that is randomised, in both directions between us and a real Node.
import { assert } from 'chai';
import ours from 'crypto-anywhere';
import nodes from 'node:crypto';
import { pem } from './public-key.js';
import { bytes } from './samples.js';

/** Runs `run(maker, checker, round)` each way round. Each side has `crypto` and its own `key` object. */
function eachWay(title, name, rounds, run) {
  it(`${title}: ${name}`, () => {
    const sides = [ours, nodes].map((crypto) => ({ crypto, key: crypto.createPrivateKey(pem(name)) }));
    for (const [maker, checker] of [sides, sides.toReversed()]) {
      for (let round = 0; round < rounds; round++) run(maker, checker, bytes(round % 20, round));
    }
  });
}

export function signEachWay(name, digest, options, rounds) {
  eachWay(`signatures by ${digest} ${Object.entries(options)}`, name, rounds, (maker, checker, message) => {
    const signature = maker.crypto.sign(digest, message, { key: maker.key, ...options });
    assert.isTrue(checker.crypto.verify(digest, message, { key: checker.key, ...options }, signature));
  });
}

export function encryptEachWay(name, options, rounds) {
  eachWay(`encryption ${Object.entries(options)}`, name, rounds, (maker, checker, message) => {
    const ciphertext = maker.crypto.publicEncrypt({ key: maker.key, ...options }, message);
    assert.deepEqual(checker.crypto.privateDecrypt({ key: checker.key, ...options }, ciphertext), message);
  });
}

export function encapsulateEachWay(name, rounds) {
  eachWay('encapsulation', name, rounds, (maker, checker) => {
    const { sharedKey, ciphertext } = maker.crypto.encapsulate(maker.key);
    assert.deepEqual(checker.crypto.decapsulate(checker.key, ciphertext), sharedKey);
  });
}
