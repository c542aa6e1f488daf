// `npm run bench`. Each file in bench/suites is a suite; bench/README.md says what one holds.
import nodeCrypto from 'node:crypto';
import { cpus } from 'node:os';
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { fromRoot, listFiles, writeFile } from '../scripts/support/paths.js';
import { openBrowser } from './support/browser.js';
import { measureJob, measureProbe, measureScaling, measureTrial } from './support/measure.js';
import { geometricMean, jobHeader, jobLine, meanLine, probeLine, scalingLine, trialLines } from './support/report.js';

const USAGE = `Usage: npm run bench -- [options] [FILTER...]
Runs the rows whose "suite/name" holds a FILTER, in any letter case; without one, all rows.
The rows of the suite "large" take minutes, and run only for a FILTER that starts with "large".
  --rounds N   timed rounds per row, of which the best counts (default 12)
  --slice MS   how long each library runs in a round (default 40)
  --cpu        count processor time in the jobs, for a busy machine (with --slice 300 or more)
  --peers      print every peer's rate, not only the fastest
  --json FILE  also save the results`;

function readOptions() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      rounds: { type: 'string', default: '12' },
      slice: { type: 'string', default: '40' },
      cpu: { type: 'boolean', default: false },
      peers: { type: 'boolean' },
      json: { type: 'string' },
      help: { type: 'boolean' },
    },
  });
  const [rounds, slice] = [Number(values.rounds), Number(values.slice)];
  if (!(rounds >= 1 && slice > 0)) throw new Error(`--rounds and --slice take positive numbers.\n${USAGE}`);
  return { ...values, rounds, slice, filters: positionals.map((filter) => filter.toLowerCase()) };
}

/** Prints the suite's chosen rows as they finish, and adds them to `result`. */
async function runSuite(browser, file, options, result) {
  const suite = (await import(pathToFileURL(fromRoot(file)))).default;
  const { title, onRequest, makeInputs, jobs = [], probes = [], scalings = [], trials = [] } = suite;
  const filters = options.filters.length ? options.filters : [''];
  const chosen = ({ name }) =>
    filters.some(
      (filter) =>
        `${result.name}/${name}`.toLowerCase().includes(filter) && (!onRequest || filter.startsWith(result.name)),
    );
  if (![...jobs, ...probes, ...scalings, ...trials].some(chosen)) return;
  console.log(`\n${title}`);
  const openPage = await browser.serve(file);

  if (jobs.some(chosen)) {
    const inputs = await makeInputs?.(nodeCrypto);
    const page = await openPage();
    console.log(jobHeader());
    for (const job of jobs.filter(chosen)) {
      result.jobs.push(await measureJob(page, job, inputs, options));
      console.log(jobLine(result.jobs.at(-1), options.peers));
    }
    await page.close();
    result.geometricMean = geometricMean(result.jobs);
    console.log(meanLine(result.jobs));
  }
  for (const probe of probes.filter(chosen)) {
    result.probes.push(await measureProbe(openPage, probe));
    console.log(probeLine(result.probes.at(-1)));
  }
  for (const scaling of scalings.filter(chosen)) {
    result.scalings.push(await measureScaling(openPage, scaling));
    console.log(scalingLine(result.scalings.at(-1)));
  }
  for (const trial of trials.filter(chosen)) {
    result.trials.push(await measureTrial(openPage, trial, browser.memoryGrowth));
    console.log(trialLines(result.trials.at(-1)));
  }
}

const rowsOf = ({ jobs, probes, scalings, trials }) => [...jobs, ...probes, ...scalings, ...trials];

async function main(options) {
  await import('../scripts/build.js');
  const browser = await openBrowser();
  const machine = { cpu: cpus()[0]?.model, chromium: browser.version, node: process.versions.node };
  console.log(`Chromium ${machine.chromium}, Node ${machine.node}, ${machine.cpu}`);
  const suites = [];
  for (const file of listFiles('bench/suites', '.js')) {
    const result = { name: basename(file, '.js'), jobs: [], probes: [], scalings: [], trials: [], errors: [] };
    await runSuite(browser, file, options, result).catch((error) => {
      result.errors.push(error.message);
      console.log(`FAILED ${file}: ${error.message}`);
    });
    if (rowsOf(result).length + result.errors.length) suites.push(result);
  }
  await browser.close();

  if (!suites.length) throw new Error(`No row matches ${options.filters.join(', ')}.`);
  const { rounds, slice, cpu, json } = options;
  if (json) writeFile(resolve(json), `${JSON.stringify({ machine, rounds, slice, cpu, suites }, null, 2)}\n`);
  const failures = suites.flatMap((suite) => [suite, ...rowsOf(suite)]).flatMap((row) => row.errors);
  if (failures.length) throw new Error(`\n${failures.length} failed.`);
}

try {
  const options = readOptions();
  if (options.help) console.log(USAGE);
  else await main(options);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
