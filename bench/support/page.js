// The page's side of the benchmark.
import { contender } from './contender.js';

/** Fetches the whole main entry, minified, and gives a function that imports it, so that no network is timed. */
async function fetchLibrary() {
  const url = URL.createObjectURL(await (await fetch('/library.js')).blob());
  return () => import(url);
}

export function drive({ jobs, probes, scalings, steps }) {
  const contenders = new Map();
  const scaling = {};
  const named = (rows, name) => rows.find((row) => row.name === name);
  return {
    /** Sets up a peer, or our own call when `who` names none, and gives its first results. */
    async prepare(jobName, who, inputs) {
      const { ours, peers } = named(jobs, jobName);
      contenders.set(who, await contender(await (peers[who] ?? ours)(inputs)));
      return contenders.get(who).results;
    },
    time: (who, milliseconds) => contenders.get(who).time(milliseconds),
    prepareScaling(name, size) {
      Object.assign(scaling, { work: named(scalings, name).prepare(size), held: undefined });
    },
    runScaling() {
      scaling.held = scaling.work();
    },
    step: (name, ...args) => steps[name](...args),
    probe: async (name) => named(probes, name).measure(await fetchLibrary()),
  };
}
