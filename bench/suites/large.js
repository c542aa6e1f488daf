import crypto from 'crypto-anywhere';
import { encryptBlob, hashStream } from 'crypto-anywhere/streams';
import { blobOf, chunksOf, WORKS } from '../jobs/streams.js';
import { MEBIBYTE } from '../support/jobs.js';
import { longestPause } from '../support/pause.js';

const GIBIBYTE = 1024;
/** node-forge's rate does not depend on the size, and a gibibyte would take it a minute. */
const FORGE_SHARE = 64;

async function* generated(mebibytes) {
  yield* chunksOf(mebibytes);
}

function oneChunk(mebibytes) {
  const bytes = new Uint8Array(mebibytes * MEBIBYTE.length);
  for (let at = 0; at < bytes.length; at += MEBIBYTE.length) bytes.set(MEBIBYTE, at);
  return new ReadableStream({ start: (controller) => (controller.enqueue(bytes), controller.close()) });
}

async function storedBlob(mebibytes) {
  const blob = blobOf(mebibytes);
  await blob.slice(-1).arrayBuffer();
  return blob;
}

const WAYS = {
  blob: (work) => [storedBlob, work.stream],
  generated: (work) => [generated, work.stream],
  oneChunk: (work) => [oneChunk, work.stream],
  inMemory: (work) => [chunksOf, (chunks) => work.inMemory(crypto, chunks)],
  forge: (work) => [storedBlob, work.forge],
};

let prepared;

/** What the trials ask of the page. */
const steps = {
  async prepare(workName, way, mebibytes) {
    const [inputOf, call] = WAYS[way](WORKS.find(({ name }) => name === workName));
    const input = await inputOf(mebibytes);
    prepared = async () => (await call(input)).toString('hex');
  },
  async time() {
    const start = performance.now();
    return { result: await prepared(), seconds: (performance.now() - start) / 1000 };
  },
  async pause() {
    let result;
    return { pause: await longestPause(async () => (result = await prepared())), result };
  },
  /** The slowest cipher, many calls at once, and the gathering of a Blob. */
  async otherPause(which) {
    const [key, iv] = [MEBIBYTE.subarray(0, 24), MEBIBYTE.subarray(0, 16)];
    const blob = await storedBlob(256);
    const calls = {
      slow: () => encryptBlob('des-ede3-cfb1', key, iv.subarray(8), MEBIBYTE.subarray(0, 1 << 18)),
      many: () => Promise.all(Array.from({ length: 16 }, () => hashStream('sha256', generated(16)))),
      blob: () => encryptBlob('aes-128-gcm', iv, iv.subarray(4), blob),
    };
    return longestPause(calls[which]);
  },
};

/** Runs a step on `work`, holds its result to Node's, and gives what else the step found. */
async function checked({ page, nodeCrypto }, work, way, mebibytes, step = () => page.step('time')) {
  await page.step('prepare', work.name, way, mebibytes);
  const { result, ...found } = await step();
  const expected = work.inMemory(nodeCrypto, chunksOf(mebibytes)).toString('hex');
  if (result !== expected) throw new Error(`${way}: the result is not Node's`);
  return found;
}

const rateOf = async (context, work, way, mebibytes) =>
  mebibytes / (await checked(context, work, way, mebibytes)).seconds;

const TARGETS = { 'SHA-256': { forge: 5, inMemory: 80 }, 'AES-256-CTR': { forge: 20 }, 'AES-256-CBC': { forge: 20 } };

const rateTrial = (work) => ({
  name: `Rate: ${work.name}, Blob of 1 GiB`,
  async run(context) {
    for (const way of ['blob', 'inMemory', 'forge']) await checked(context, work, way, 8);
    const ours = await rateOf(context, work, 'blob', GIBIBYTE);
    const inMemory = await rateOf(context, work, 'inMemory', GIBIBYTE);
    const forge = await rateOf(context, work, 'forge', FORGE_SHARE);
    const targets = TARGETS[work.name];
    return [
      { name: 'as a stream', value: ours, unit: 'MiB/s' },
      { name: 'in memory, by the main entry', value: inMemory, unit: 'MiB/s' },
      { name: `node-forge, on ${FORGE_SHARE} MiB`, value: forge, unit: 'MiB/s' },
      { name: 'share of the rate in memory', value: (100 * ours) / inMemory, unit: '%', least: targets?.inMemory },
      { name: 'times the rate of node-forge', value: ours / forge, unit: 'x', least: targets?.forge },
    ];
  },
});

const memoryTrial = (work, mebibytes) => ({
  name: `Memory: ${work.name}, Blob of ${mebibytes} MiB`,
  async run(context) {
    const { page, memoryGrowth } = context;
    const step = async () => {
      let result;
      return { growth: await memoryGrowth(async () => ({ result } = await page.step('time'))), result };
    };
    const { growth } = await checked(context, work, 'blob', mebibytes, step);
    return [{ name: 'peak above idle', value: growth, unit: 'MiB', most: 64 }];
  },
});

const pauseFigures = (value) => [{ name: 'longest pause', value, unit: 'ms', most: 50 }];

const pauseTrial = (work) => ({
  name: `Pause: ${work.name}, one chunk of 512 MiB`,
  run: async (context) =>
    pauseFigures((await checked(context, work, 'oneChunk', 512, () => context.page.step('pause'))).pause),
});

const otherPauseTrial = (name, which) => ({
  name: `Pause: ${name}`,
  run: async ({ page }) => pauseFigures(await page.step('otherPause', which)),
});

export default {
  title: 'crypto-anywhere/streams on large inputs, each result checked against Node',
  onRequest: true,
  steps,
  trials: [
    ...WORKS.map(rateTrial),
    ...WORKS.flatMap((work) => [memoryTrial(work, 100), memoryTrial(work, GIBIBYTE)]),
    ...WORKS.map(pauseTrial),
    otherPauseTrial('DES-EDE3-CFB1, the slowest cipher', 'slow'),
    otherPauseTrial('16 hashes at once', 'many'),
    otherPauseTrial('encryptBlob of 256 MiB', 'blob'),
    {
      name: 'Length: SHA-256, generated stream of 5 GiB',
      run: async (context) => [
        { name: "Node's digest, at", value: await rateOf(context, WORKS[0], 'generated', 5 * GIBIBYTE), unit: 'MiB/s' },
      ],
    },
  ],
};
