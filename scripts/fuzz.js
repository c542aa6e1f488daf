// `npm run fuzz`: feeds our parsers mutations of valid inputs. The targets and mutators are in test/fuzz.
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import { repeatCommand, TARGETS } from '../test/fuzz/run.js';

const USAGE = `Usage: npm run fuzz -- [options]
  --target NAME  one of ${TARGETS.join(', ')}; may be repeated (default: each in turn)
  --minutes N    how long each target runs (default 1)
  --seed N       a whole number that fixes every input (default: a random one)
  --input N      try only the input with this index, to repeat a failure`;

/** CPU time and not the clock's, so that a busy machine raises no alarm. */
const HANG_SECONDS = 10;
const HEAP_MEGABYTES = 256;

function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function readOptions() {
  const { values } = parseArgs({
    options: {
      target: { type: 'string', multiple: true, default: TARGETS },
      minutes: { type: 'string', default: '1' },
      seed: { type: 'string', default: String(Math.floor(Math.random() * 1e9)) },
      input: { type: 'string' },
      help: { type: 'boolean' },
    },
  });
  const { target: names, minutes, seed, input, help } = values;
  const areWhole = [seed, input ?? '0'].every((text) => /^\d{1,9}$/.test(text));
  if (help || !areWhole || !(minutes > 0) || !names.every((name) => TARGETS.includes(name))) throw new Error(USAGE);
  return { names, minutes: +minutes, seed: +seed, first: +(input ?? 0), last: +(input ?? Infinity) };
}

/** Prints each kind of failure once, and then a summary. Gives the number of failures. */
async function fuzz(name, { seed, first, last, minutes }) {
  const counter = () => new Uint32Array(new SharedArrayBuffer(4));
  const progress = { index: counter().fill(first), accepted: counter() };
  const start = { clock: performance.now(), cpu: cpuSeconds() };
  const worker = new Worker(new URL('../test/fuzz/worker.js', import.meta.url), {
    workerData: { name, seed, first, last, minutes, progress },
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
  });

  const kinds = new Set();
  let failures = 0;
  function fail({ index = progress.index[0], report }) {
    failures++;
    const kind = report.split('\n', 2).join().replace(/\d+/g, '');
    if (!kinds.has(kind)) console.log(`FAILED; repeat it with: ${repeatCommand(name, seed, index)}\n${report}\n`);
    kinds.add(kind);
  }
  worker.on('message', fail).on('error', (error) => fail({ report: error.stack }));

  let seen = {};
  const watchdog = setInterval(() => {
    if (seen.index !== progress.index[0]) seen = { index: progress.index[0], cpu: cpuSeconds() };
    if (cpuSeconds() - seen.cpu < HANG_SECONDS) return;
    fail({ report: `The input took more than ${HANG_SECONDS} s of CPU.` });
    clearInterval(watchdog);
    worker.terminate();
  }, 1000);
  await new Promise((resolve) => worker.on('exit', resolve));
  clearInterval(watchdog);

  const [clock, cpu] = [(performance.now() - start.clock) / 60_000, cpuSeconds() - start.cpu];
  const counts = `${progress.index[0] - first + 1} inputs, ${progress.accepted[0]} accepted, ${failures} failed`;
  console.log(`${name}, seed ${seed}: ${clock.toFixed(1)} minutes, ${cpu.toFixed(0)} s of CPU, ${counts}`);
  return failures;
}

try {
  const options = readOptions();
  await import('./build.js');
  for (const name of options.names) if (await fuzz(name, options)) process.exitCode = 1;
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
