// Runs the cases on the real Node builds and stores the results. Arguments select files by a part of their path.
import { execFileSync } from 'node:child_process';
import { build } from 'esbuild';
import { fromRoot, root, writeFile } from './support/paths.js';
import { listCaseFiles, referenceNode, REFERENCES } from './support/reference-nodes.js';

/** Prints a line of JSON per case. A case that never settles ends the process early, which the exit code tells. */
const recorder = (file) => `
  import cases from './${file}';
  import { runCase } from './test/support/outcome.js';
  process.exitCode = 1;
  Object.keys(cases)
    .reduce((previous, name) => previous
      .then(() => runCase(cases[name], require('crypto')))
      .then((outcome) => console.log(JSON.stringify(name) + ': ' + JSON.stringify(outcome))), Promise.resolve())
    .then(() => { process.exitCode = 0; });`;

async function bundle({ file, version }) {
  const stdin = { contents: recorder(file), resolveDir: root };
  const { outputFiles } = await build({ stdin, bundle: true, platform: 'node', write: false });
  const code = `'use strict';\n${outputFiles[0].text}`;
  if (!version.startsWith('4.')) return code;
  const { default: ts } = await import('typescript');
  const compilerOptions = { target: 'es5', downlevelIteration: true, ignoreDeprecations: '6.0' };
  return ts.transpileModule(code, { compilerOptions }).outputText;
}

const filters = process.argv.slice(2);
const offers = ['node26', 'node4'].map((folder) => ({
  ...REFERENCES[folder],
  file: 'scripts/matrix/offer.js',
  recording: `test/recordings/offer-${folder}.json`,
}));
for (const suite of [...listCaseFiles(), ...offers]) {
  if (filters.length && !filters.some((filter) => suite.file.includes(filter))) continue;
  const script = fromRoot('build/recorder.cjs');
  writeFile(script, await bundle(suite));
  let lines;
  try {
    const options = { encoding: 'utf8', maxBuffer: 2 ** 28, env: { TZ: 'UTC', NODE_NO_WARNINGS: '1' } };
    lines = execFileSync(referenceNode(suite.version), ['--no-deprecation', script], options).trim().split('\n');
  } catch (error) {
    console.error(`${suite.file} stopped after: ${error.stdout?.trim().split('\n').at(-1) ?? error.message}`);
    process.exit(1);
  }
  writeFile(fromRoot(suite.recording), `{\n${lines.join(',\n')}\n}\n`);
  console.log(`${suite.recording}: ${lines.length} cases from Node ${suite.version}`);
}
