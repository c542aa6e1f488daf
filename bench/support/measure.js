// Checks and times one row. A failure goes into the row's `errors`, and the rest is still measured.
import nodeCrypto from 'node:crypto';
import { setTimeout } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { contender } from './contender.js';

const OURS = 'crypto-anywhere';
const NATIVE = 'Node';
const WARM_UP_MILLISECONDS = 150;
/** A new page's process is still starting, and the last one's still ending, for about so long. */
const SETTLE_MILLISECONDS = 500;
/** A peer that is this many times slower than another after `TRIAL_ROUNDS` is timed no further. */
const OUTRUN = 4;
const TRIAL_ROUNDS = 2;

const joined = (result) => (typeof result === 'boolean' ? result : Buffer.concat(result));
const describe = (error) => error.message.split('\n')[0].replace(/^\w+\.evaluate\w*: /, '');

function ownCpuTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Turns a contender's `time` into calls per second: of `clock` if there is one, else of real time. */
const rateBy = (clock, time) => async (milliseconds) => {
  const start = await clock?.();
  const { calls, seconds } = await time(milliseconds);
  return calls / (clock ? (await clock()) - start : seconds);
};

/** The timing function of Node and of each library whose result Node accepts. */
async function checkedTimers(page, job, inputs, { cpu }, errors) {
  const native = await contender(await job.node(nodeCrypto, inputs));
  const accepts = job.accepts ?? ((result) => isDeepStrictEqual(result, joined(native.results[0])));
  const timers = new Map([[NATIVE, rateBy(cpu ? ownCpuTime : undefined, native.time)]]);
  for (const who of [OURS, ...Object.keys(job.peers)]) {
    try {
      for (const result of await page.call('prepare', job.name, who, inputs)) {
        if (!(await accepts(joined(result), nodeCrypto, inputs))) throw new Error('Node does not accept the result');
      }
      const time = (milliseconds) => page.call('time', who, milliseconds);
      timers.set(who, rateBy(cpu ? page.cpuTime : undefined, time));
    } catch (error) {
      errors.push(`${who}: ${describe(error)}`);
    }
  }
  return timers;
}

/** The libraries take turns, so that a busy spell slows them alike; noise only ever slows, so the best round counts. */
async function bestRates(timers, peerNames, { rounds, slice }) {
  const best = {};
  for (const time of timers.values()) await time(WARM_UP_MILLISECONDS);
  for (let round = 0; round < rounds; round++) {
    const lead = Math.max(...peerNames.map((name) => best[name] ?? 0));
    for (const [who, time] of timers) {
      if (round >= TRIAL_ROUNDS && peerNames.includes(who) && best[who] * OUTRUN < lead) continue;
      best[who] = Math.max(best[who] ?? 0, await time(slice));
    }
  }
  return best;
}

export async function measureJob(page, job, inputs, options) {
  const row = { name: job.name, peers: {}, errors: [] };
  try {
    const timers = await checkedTimers(page, job, inputs, options, row.errors);
    const { [OURS]: ours, [NATIVE]: node, ...peers } = await bestRates(timers, Object.keys(job.peers), options);
    const [fastest] = Object.keys(peers).sort((a, b) => peers[b] - peers[a]);
    Object.assign(row, { ours, node, peers, fastest, ratio: ours && fastest && ours / peers[fastest] });
  } catch (error) {
    row.errors.push(describe(error));
  }
  return row;
}

/** The median over fresh pages. */
export async function measureProbe(openPage, { name, limit, runs = 3 }) {
  const times = [];
  try {
    while (times.length < runs) {
      const page = await openPage();
      await setTimeout(SETTLE_MILLISECONDS);
      times.push(await page.call('probe', name).finally(page.close));
    }
  } catch (error) {
    return { name, limit, errors: [describe(error)] };
  }
  return { name, limit, milliseconds: times.sort((a, b) => a - b)[runs >> 1], errors: [] };
}

const SCALING_RUNS = 3;
/** Less than this is the noise of the measurement, and counts as this much. */
const LEAST_BYTES = 32 * 1024;

async function costOf(page, name, size) {
  await page.call('prepareScaling', name, size);
  const [bytes, seconds] = [await page.memory(), await page.cpuTime()];
  await page.call('runScaling');
  return { seconds: (await page.cpuTime()) - seconds, bytes: (await page.memory()) - bytes };
}

/** The least cost of each size after a warm-up, and the ratios of the large to the small. */
export async function measureScaling(openPage, { name, sizes }) {
  const page = await openPage();
  try {
    await costOf(page, name, sizes[0]);
    const runs = [[], []];
    for (let run = 0; run < SCALING_RUNS; run++) {
      for (const [i, size] of sizes.entries()) runs[i].push(await costOf(page, name, size));
    }
    const least = (field) => runs.map((costs) => Math.min(...costs.map((cost) => cost[field])));
    const [seconds, bytes] = [least('seconds'), least('bytes').map((held) => Math.max(held, LEAST_BYTES))];
    const [timeRatio, memoryRatio] = [seconds, bytes].map(([small, large]) => large / small);
    return { name, sizes, seconds, bytes, timeRatio, memoryRatio, errors: [] };
  } catch (error) {
    return { name, sizes, errors: [describe(error)] };
  } finally {
    await page.close();
  }
}

/** One run in a fresh page, led from Node by the trial itself. */
export async function measureTrial(openPage, { name, run }, memoryGrowth) {
  const { call, close } = await openPage();
  try {
    await setTimeout(SETTLE_MILLISECONDS);
    const page = { step: (...args) => call('step', ...args) };
    return { name, figures: await run({ page, nodeCrypto, memoryGrowth }), errors: [] };
  } catch (error) {
    return { name, figures: [], errors: [describe(error)] };
  } finally {
    await close();
  }
}
