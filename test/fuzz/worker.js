// Runs one target for scripts/fuzz.js, which watches `progress` from its own thread.
import { inspect } from 'node:util';
import { parentPort, workerData } from 'node:worker_threads';
import { loadTarget } from './run.js';

const { name, seed, first, last, minutes, progress } = workerData;
const tryInput = await loadTarget(name);
const end = performance.now() + minutes * 60_000;
for (let index = first; index <= last && performance.now() < end; index++) {
  progress.index[0] = index;
  try {
    if (await tryInput(seed, index)) progress.accepted[0]++;
  } catch (error) {
    parentPort.postMessage({ index, report: inspect(error) });
  }
}
