import { createCipheriv, createHash, getCipherInfo } from 'crypto-anywhere';
import { Buffer } from 'crypto-anywhere/buffer';
import { decryptBlob, encryptBlob, hashStream } from 'crypto-anywhere/streams';
import { BENCHMARKED } from './algorithms.js';

const REPORT_MILLISECONDS = 50;
const ROUND_MILLISECONDS = 60;
const ROUNDS = 5;

const fromHex = (text) => text && Buffer.from(text, 'hex');

function reporter() {
  const start = performance.now();
  let reported = -Infinity;
  return ({ loaded, total }) => {
    const elapsed = performance.now() - start;
    if (loaded < total && elapsed - reported < REPORT_MILLISECONDS) return;
    reported = elapsed;
    postMessage({ update: { loaded, total, seconds: elapsed / 1000 } });
  };
}

/** The bytes per second of `update()`, in the best of a few rounds. */
function rateOf(name) {
  const info = getCipherInfo(name);
  const object = info
    ? createCipheriv(name, Buffer.alloc(info.keyLength), Buffer.alloc(info.ivLength))
    : createHash(name);
  const data = Buffer.alloc(65536, 'benchmark');
  let best = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const start = performance.now();
    let bytes = 0;
    for (; performance.now() - start < ROUND_MILLISECONDS; bytes += data.length) object.update(data);
    best = Math.max(best, (1000 * bytes) / (performance.now() - start));
  }
  return best;
}

const ACTIONS = {
  async hash({ algorithm, file }) {
    return { digest: (await hashStream(algorithm, file, { onProgress: reporter() })).toString('hex') };
  },
  async encrypt({ algorithm, key, iv, file }) {
    const { blob, authTag } = await encryptBlob(algorithm, fromHex(key), fromHex(iv), file, { onProgress: reporter() });
    return { blob, tag: authTag?.toString('hex') };
  },
  decrypt: ({ algorithm, key, iv, tag, file }) =>
    decryptBlob(algorithm, fromHex(key), fromHex(iv), file, { authTag: fromHex(tag), onProgress: reporter() }),
  benchmark() {
    for (const name of BENCHMARKED) postMessage({ update: { name, rate: rateOf(name) } });
  },
};

addEventListener('message', async ({ data: job }) => {
  try {
    postMessage({ result: await ACTIONS[job.action](job) });
  } catch (error) {
    // The message is Node's; its cause says more.
    postMessage({ error: error.cause?.message ?? error.message });
  }
});
