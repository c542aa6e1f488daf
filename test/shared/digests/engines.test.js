// On a run with WebAssembly this holds the kernels against noble; on one without, our glue around noble.
import { argon2d, argon2i, argon2id } from '@noble/hashes/argon2.js';
import { hmac as nobleHmac } from '@noble/hashes/hmac.js';
import * as legacy from '@noble/hashes/legacy.js';
import { pbkdf2 as noblePbkdf2 } from '@noble/hashes/pbkdf2.js';
import { scrypt as nobleScrypt } from '@noble/hashes/scrypt.js';
import * as sha2 from '@noble/hashes/sha2.js';
import * as sha3 from '@noble/hashes/sha3.js';
import { assert } from 'chai';
import * as kernels from '../../../dist/esm/kernels/index.js';
import { CONSTANTS } from '../../../dist/esm/kernels/hash/layout.js';
import { digest } from '../../../dist/esm/primitives/hash/digest.js';
import { HASHES } from '../../../dist/esm/primitives/hash/table.js';
import { argon2, argon2InSlices } from '../../../dist/esm/primitives/kdf/argon2.js';
import { pbkdf2 } from '../../../dist/esm/primitives/kdf/pbkdf2.js';
import { scrypt, scryptInSlices } from '../../../dist/esm/primitives/kdf/scrypt.js';
import { createHmac, hmac } from '../../../dist/esm/primitives/mac/hmac.js';
import { runToEnd } from '../../../dist/esm/primitives/task.js';
import { same, wasmIsOn } from '../../support/engines.js';
import { bytes, seededNumbers } from '../../support/samples.js';

const REFERENCES = {
  md5: legacy.md5,
  sha1: legacy.sha1,
  sha224: sha2.sha224,
  sha256: sha2.sha256,
  sha384: sha2.sha384,
  sha512: sha2.sha512,
  'sha512-224': sha2.sha512_224,
  'sha512-256': sha2.sha512_256,
  'sha3-224': sha3.sha3_224,
  'sha3-256': sha3.sha3_256,
  'sha3-512': sha3.sha3_512,
  'keccak-384': sha3.keccak_384,
  shake128: sha3.shake128,
};
const DATA = bytes(70_000);

describe('hash engines', () => {
  it('has every kernel exactly when WebAssembly is allowed', () => {
    for (const [name, accessor] of Object.entries(kernels)) assert.equal(accessor() !== undefined, wasmIsOn, name);
  });

  for (const [name, reference] of Object.entries(REFERENCES)) {
    const hash = HASHES.find(name);

    it(`${name}: every length up to three blocks, and around the window's end`, () => {
      const lengths = [...Array(3 * hash.blockSize).keys()];
      const capacity = 16384 - (16384 % hash.blockSize);
      for (const step of [-1, 0, 1, hash.blockSize]) lengths.push(capacity + step, 2 * capacity + step);
      for (const length of lengths) {
        const data = DATA.subarray(length % 7, (length % 7) + length);
        same(digest(hash, data), reference(data), `length ${length}`);
      }
    });

    it(`${name}: interleaved hashes, HMACs and their clones, in random chunks`, () => {
      const next = seededNumbers(hash.size);
      const pairs = [0, 20, hash.blockSize, hash.blockSize + 1].flatMap((length) => [
        [hash.create(), reference.create()],
        ...(hash.xof ? [] : [[createHmac(hash, bytes(length)), nobleHmac.create(reference, bytes(length))]]),
      ]);
      for (let step = 0; step < 300; step++) {
        const pair = pairs[next() % pairs.length];
        const start = next() % 1000;
        const chunk = DATA.subarray(start, start + (next() % (step % 30 ? 300 : 40_000)));
        for (const state of pair) state.update(chunk);
        if (step % 20 === 0) pairs.push(pair.map((state) => state.clone()));
      }
      for (const [ours, theirs] of pairs) same(ours.digest(), theirs.digest());
    });

    if (hash.xof) continue;
    it(`${name}: PBKDF2 across steps, blocks and key lengths`, () => {
      for (const [c, dkLen, keyLength] of [
        [1, 200, 0],
        [2, 1, hash.blockSize],
        [514, hash.size + 1, 200],
      ]) {
        const [password, salt] = [bytes(keyLength), bytes(c % 100)];
        same(runToEnd(pbkdf2(hash, password, salt, c, dkLen)), noblePbkdf2(reference, password, salt, { c, dkLen }));
      }
    });
  }

  it('squeezes any length, chosen at the start or in a clone', () => {
    for (const dkLen of [0, 1, 135, 136, 137, 1000]) {
      const started = HASHES.find('shake256').create(dkLen);
      same(started.clone(dkLen + 1).digest(), sha3.shake256(bytes(0), { dkLen: dkLen + 1 }));
      same(started.digest(), sha3.shake256(bytes(0), { dkLen }));
    }
  });

  it('runs scrypt jobs side by side', async () => {
    const costs = [
      { N: 2, r: 1, p: 1 },
      { N: 16, r: 3, p: 5 },
      { N: 4096, r: 3, p: 2 },
      { N: 2, r: 5000, p: 1 },
    ];
    const sliced = await Promise.all(costs.map((cost) => scryptInSlices(bytes(9), bytes(5), cost, 70)));
    costs.forEach((cost, i) => {
      const expected = nobleScrypt(bytes(9), bytes(5), { ...cost, dkLen: 70 });
      same(sliced[i], expected);
      same(scrypt(bytes(9), bytes(5), cost, 70), expected);
    });
  });

  for (const [variant, reference] of Object.entries({ argon2d, argon2i, argon2id })) {
    it(`${variant}: lanes, passes, segments and tag lengths`, async () => {
      for (const [p, m, t, dkLen] of [
        [1, 8, 1, 4],
        [3, 101, 3, 64],
        [2, 1100, 2, 65],
        [1, 4200, 1, 97],
        [4, 32, 1, 200],
      ]) {
        const [message, nonce, secret] = [bytes(p), bytes(16), bytes(t - 1)];
        const given = { variant, message, nonce, secret, parallelism: p, memory: m, passes: t, tagLength: dkLen };
        const expected = reference(message, nonce, { p, m, t, dkLen, key: secret });
        same(argon2(given), expected);
        if (p > 2) same(await argon2InSlices(given), expected);
      }
    });
  }

  if (!wasmIsOn) return;
  it('leaves kernel memory blank and no larger after every call', () => {
    for (const name of Object.keys(REFERENCES)) {
      const hash = HASHES.find(name);
      const { memory } = (hash.kernel ?? kernels.keccakKernel)();
      const afterCall = () => {
        assert.equal(memory.length, 65536);
        assert.equal(memory.subarray(0, CONSTANTS).findIndex(Boolean), -1, name);
      };
      for (const length of [1, hash.blockSize - 1, hash.blockSize, 1000, DATA.length]) {
        const core = createHmac(hash, bytes(32));
        afterCall();
        afterCall(core.update(DATA.subarray(0, length)));
        afterCall(core.digest());
        afterCall(hmac(hash, DATA.subarray(0, length)));
      }
      for (const task = pbkdf2(hash, bytes(8), bytes(8), 600, 10); !task.next().done;) afterCall();
    }
  });

  it('keeps a finished hash away from the arrays that it gave up', () => {
    for (const name of ['sha256', 'sha3-256']) {
      const hash = HASHES.find(name);
      const finished = createHmac(hash, bytes(8));
      finished.digest();
      const next = createHmac(hash, bytes(9));
      for (const misuse of ['update', 'digest', 'clone']) assert.throws(() => finished[misuse](bytes(3)), TypeError);
      same(next.digest(), nobleHmac(REFERENCES[name], bytes(9), bytes(0)));
    }
  });

  it('wipes the memory of scrypt and Argon2', () => {
    const { Instance } = WebAssembly;
    const memories = [];
    // Jobs under way hold the idle instances, so that the calls below make new ones.
    const holders = [
      kernels.scryptKernel()(bytes(128), 128, 2),
      kernels.argon2Kernel()({ segmentLength: 2, lanes: 1 }),
    ];
    WebAssembly.Instance = function (module) {
      const instance = new Instance(module);
      memories.push(instance.exports.memory);
      return instance;
    };
    try {
      scrypt(bytes(8), bytes(8), { N: 256, r: 8, p: 1 }, 32);
      argon2({
        variant: 'argon2id',
        message: bytes(8),
        nonce: bytes(8),
        parallelism: 1,
        memory: 64,
        passes: 1,
        tagLength: 8,
      });
    } finally {
      WebAssembly.Instance = Instance;
    }
    assert.lengthOf(memories, holders.length);
    for (const { buffer } of memories) assert.equal(new Uint8Array(buffer).findIndex(Boolean), -1);
  });
});
