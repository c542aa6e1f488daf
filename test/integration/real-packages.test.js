// Published packages, unchanged, run in Chromium on our alias and exchange results with themselves on native Node.
import { createRequire } from 'node:module';
import { assert } from 'chai';
import { build } from 'esbuild';
import cryptoAnywhere from 'crypto-anywhere/esbuild';
import { launchChromium } from '../../scripts/support/chromium.js';
import { fromRoot, root, writeFile } from '../../scripts/support/paths.js';
import { KEYS } from '../fixtures/keys.js';
import { writePage } from '../support/bundlers.js';
import native from '../support/real-packages.cjs';
import { serveFolder } from '../support/server.js';

const builtins = createRequire(import.meta.url)('browserify/lib/builtins.js');
const POLYFILLED = ['assert', 'constants', 'http', 'https', 'querystring', 'stream', 'url', 'util', 'zlib'];
const alias = Object.fromEntries(
  POLYFILLED.flatMap((name) => [name, `node:${name}`].map((request) => [request, builtins[name]])),
);

/** Wraps our functions before any package loads, to prove that each package calls them. */
const PAGE = `
  globalThis.global = globalThis;
  globalThis.process = Object.assign(require('process/browser.js'), { version: 'v26.10.0', versions: { node: '26.10.0' } });
  const crypto = require('crypto');
  globalThis.calls = 0;
  for (const name of Object.keys(crypto).filter((name) => /^(create|sign|verify|generate|p[a-z]+(En|De)crypt)/.test(name))) {
    crypto[name] = new Proxy(crypto[name], { apply: (...call) => (calls++, Reflect.apply(...call)) });
  }
  globalThis.packages = require('./test/support/real-packages.cjs');`;

describe('real packages', () => {
  let browser, server, page;
  before(async () => {
    const folder = fromRoot('build/real-packages');
    const plugins = [cryptoAnywhere({ buffer: true })];
    const { outputFiles } = await build({
      stdin: { contents: PAGE, resolveDir: root },
      bundle: true,
      write: false,
      alias,
      plugins,
    });
    writeFile(`${folder}/bundle.js`, outputFiles[0].text);
    writePage(folder, 'bundle.js', 'text/javascript');
    [browser, server] = await Promise.all([launchChromium(), serveFolder(folder)]);
    page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack));
    await page.goto(server.origin);
    assert.deepEqual(errors, []);
  });
  after(() => Promise.all([browser?.close(), server?.close()]));

  async function inPage(name, step, ...args) {
    const [value, calls] = await page.evaluate(
      async ([name, step, args]) => {
        globalThis.calls = 0;
        return [await globalThis.packages[name][step](...args), globalThis.calls];
      },
      [name, step, args],
    );
    assert.isAbove(calls, 0, 'the package never called us');
    return value;
  }

  const assertAllTrue = (verdicts) => assert.deepEqual([...new Set(verdicts)], [true], String(verdicts));

  for (const [name, { make, accept }] of Object.entries(native)) {
    it(`${name}: Node accepts what the page makes`, async () =>
      assertAllTrue(await accept(await inPage(name, 'make', KEYS), KEYS)));
    it(`${name}: the page accepts what Node makes`, async () =>
      assertAllTrue(await inPage(name, 'accept', await make(KEYS), KEYS)));
  }
});
