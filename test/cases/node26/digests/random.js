import { Buffer } from 'buffer';
import { eachArgument, tryEach, withAnyType } from '../../../support/arguments.js';
import { attempt, each, viaCallback } from '../../../support/outcome.js';

const TARGETS = {
  Buffer: (memory) => Buffer.from(memory, 8, 16),
  Uint32Array: (memory) => new Uint32Array(memory, 8, 4),
  Float64Array: (memory) => new Float64Array(memory, 8, 2),
  DataView: (memory) => new DataView(memory, 8, 16),
  ArrayBuffer: (memory) => memory,
};
const RANGES = [[], [0], [1], [1, 1], [2, 0], [0.5, 1.5], [16], [17], [1, 16], [0, 2 ** 31], [1, undefined]];

/** Marks the bytes that `fill` writes. Over eight fills, a byte stays zero by chance once in 2^64 times. */
async function filledBytes(makeTarget, fill) {
  const marks = Array(32).fill('.');
  for (let round = 0; round < 8; round++) {
    const memory = new ArrayBuffer(marks.length);
    const target = makeTarget(memory);
    const outcome = await fill(target);
    if (outcome !== target) return outcome;
    new Uint8Array(memory).forEach((byte, i) => byte && (marks[i] = 'x'));
  }
  return marks.join('');
}

const shape = (buffer) => [Buffer.isBuffer(buffer), buffer.length, buffer.buffer.byteLength];
const ignore = () => {};

export default {
  'randomBytes: sizes': (crypto) =>
    tryEach([0, 1, 1.9, 64, 65, 65536, 65537, 200_000, -0.5, 2 ** 31, Infinity], (n) => shape(crypto.randomBytes(n))),
  ...each('randomBytes: callback', [0, 16, 200_000], async (crypto, size) => {
    const [[when, [error, buffer]]] = Object.entries(await viaCallback((done) => crypto.randomBytes(size, done)));
    return [when, error, shape(buffer)];
  }),
  ...eachArgument(
    'randomBytes',
    { size: 4, callback: undefined },
    (crypto, ...args) => crypto.randomBytes(...args)?.length,
  ),
  'randomBytes: aliases': (crypto) =>
    ['prng', 'pseudoRandomBytes', 'rng'].map((name) => crypto[name] === crypto.randomBytes),

  ...each('randomFillSync', TARGETS, (crypto, makeTarget) =>
    Promise.all(
      RANGES.map((range) =>
        filledBytes(makeTarget, (target) => attempt(() => crypto.randomFillSync(target, ...range))),
      ),
    ),
  ),
  ...each('randomFill', TARGETS, (crypto, makeTarget) => {
    const fill = async (target, range) => {
      const outcome = await viaCallback((done) => crypto.randomFill(target, ...range, done));
      return outcome.callback?.[0] === null ? outcome.callback[1] : outcome;
    };
    return Promise.all(RANGES.map((range) => filledBytes(makeTarget, (target) => fill(target, range))));
  }),
  ...eachArgument(
    'randomFillSync',
    { buf: new Uint8Array(8), offset: 0, size: 0 },
    (crypto, ...args) => typeof crypto.randomFillSync(...args),
  ),
  ...eachArgument('randomFill', { buf: new Uint8Array(8), offset: 0, size: 0, callback: ignore }, (crypto, ...args) =>
    crypto.randomFill(...args),
  ),

  'randomInt: ranges of one value': (crypto) => [
    crypto.randomInt(1),
    crypto.randomInt(-5, -4),
    crypto.randomInt(2 ** 53 - 2, 2 ** 53 - 1),
    crypto.randomInt(1, undefined, 7),
  ],
  'randomInt: bounds': (crypto) =>
    tryEach(
      [
        [],
        [0],
        [5, 5],
        [5, 4],
        [2 ** 48 - 1],
        [2 ** 48],
        [-1, 2 ** 48 - 1],
        [2 ** 53],
        [-(2 ** 53), 0],
        [0, -(2 ** 40)],
        [1n],
      ],
      (args) => typeof crypto.randomInt(...args),
    ),
  'randomInt: callback': (crypto) =>
    Promise.all([[1], [7, 8], [0]].map((args) => viaCallback((done) => crypto.randomInt(...args, done)))),
  ...eachArgument(
    'randomInt',
    { min: 1, max: 9, callback: undefined },
    (crypto, ...args) => typeof crypto.randomInt(...args),
  ),

  ...each('form', ['randomUUID', 'randomUUIDv7'], (crypto, name) => {
    const uuids = Array.from({ length: 1000 }, (_, i) => crypto[name]({ disableEntropyCache: i % 2 === 0 }));
    const seenAt = (at) => [...new Set(uuids.map((uuid) => uuid[at]))].sort().join('');
    const firstRandom = name === 'randomUUID' ? 0 : 13;
    return [new Set(uuids).size, Array.from({ length: 37 }, (_, at) => seenAt(at)).slice(firstRandom)];
  }),
  'randomUUIDv7 starts with the time': (crypto) => {
    const [before, uuid, after] = [Date.now(), crypto.randomUUIDv7(), Date.now()];
    const time = parseInt(uuid.replace('-', '').slice(0, 12), 16);
    return before <= time && time <= after;
  },
  ...each('options of any type', ['randomUUID', 'randomUUIDv7'], (crypto, name) => [
    withAnyType((options) => crypto[name](options).length),
    withAnyType((disableEntropyCache) => crypto[name]({ disableEntropyCache }).length),
  ]),

  ...each('getRandomValues', TARGETS, (crypto, makeTarget) =>
    filledBytes(makeTarget, (target) => attempt(() => crypto.getRandomValues(target))),
  ),
  'getRandomValues: sizes': (crypto) =>
    tryEach(
      [
        new Int8Array(0),
        new Uint8ClampedArray(65536),
        new BigInt64Array(8192),
        new Uint8Array(65537),
        new Int16Array(32769),
      ],
      (array) => crypto.getRandomValues(array) === array,
    ),
  'getRandomValues: any type': (crypto) => withAnyType((value) => crypto.getRandomValues(value).length, ['Buffer']),
};
