// Each runner gives `{ passed, failed }`. A run that breaks down counts as a failure.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { fromRoot, root } from './paths.js';
import { runWebpack } from './webpack.js';

let runs = 0;

export async function runMocha(files, { withoutWasm = false, node = process.execPath } = {}) {
  if (!files.length) return { passed: 0, failed: 0 };
  const tally = fromRoot(`build/tally-${process.pid}-${runs++}.json`);
  const args = [
    ...['node_modules/mocha/bin/mocha.js', '--exit', '--timeout', '300000'],
    ...['--reporter', './test/support/tally-reporter.cjs'],
    ...(withoutWasm ? ['--require', './test/support/without-wasm.js'] : []),
  ];
  const env = { ...process.env, TALLY_FILE: tally, NODE_NO_WARNINGS: '1' };
  const [status] = await once(spawn(node, [...args, ...files], { cwd: root, stdio: 'inherit', env }), 'close');
  const { passed = 0, failed = 0 } = existsSync(tally) ? JSON.parse(readFileSync(tally)) : {};
  rmSync(tally, { force: true });
  return { passed, failed: failed || (status === 0 && passed ? 0 : 1) };
}

export async function bundleForBrowser(entry) {
  await runWebpack({
    mode: 'none',
    context: root,
    entry,
    output: { path: fromRoot('build'), filename: 'browser-suite.js' },
    module: { rules: [{ test: /\.test\.js$/, sideEffects: true }] },
    optimization: { concatenateModules: true },
  });
}

export async function runKarma(options) {
  const { default: karma } = await import('karma');
  const strict = { promiseConfig: true, throwErrors: true };
  const config = await karma.config.parseConfig(fromRoot('karma.conf.js'), options, strict);
  return new Promise((resolve) => {
    let results = { success: 0, failed: 0 };
    const server = new karma.Server(config, (status) =>
      resolve({ passed: results.success, failed: results.failed || (status ? 1 : 0) }),
    );
    server.on('run_complete', (_browsers, final) => (results = final));
    server.start();
  });
}
