import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { assert } from 'chai';
import { build } from 'esbuild';
import cryptoAnywhere from 'crypto-anywhere/esbuild';
import { fromRoot, root, writeFile } from '../../scripts/support/paths.js';
import { exercise } from '../support/exercise.js';
import { writePage } from '../support/bundlers.js';
import { useChromium } from '../support/page.js';
import { serveFolder } from '../support/server.js';

const folder = fromRoot('build/runtimes');
const BROWSER_ENTRIES = ['', '/legacy', '/buffer', '/streams', '/libp2p', '/forge', '/roots'];

const bundle = (name, contents) =>
  build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    outfile: `${folder}/${name}`,
    plugins: [cryptoAnywhere()],
  });

/** Also tells what the runtime offered, so that a test cannot pass in an easier runtime than it names. */
const REPORT = `
  import { exercise } from './test/support/exercise.js';
  let instances = 0;
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, { construct: (...call) => (instances++, Reflect.construct(...call)) });
  const report = () => exercise().then((results) => ({ results, scope: self.constructor.name, wasm: instances > 0, subtle: 'subtle' in crypto }));`;

describe('runtimes', () => {
  // A name that is not localhost makes an insecure context, though it leads to loopback.
  const { visit, visitFolder } = useChromium([
    '--no-proxy-server',
    '--host-resolver-rules=MAP plain.test 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  ]);
  let usual;
  before(async () => {
    usual = { results: await exercise(), scope: 'Window', wasm: true, subtle: true };
    writePage(folder, 'page.js');
  });

  it('a page', async () => {
    await bundle('page.js', `${REPORT} globalThis.result = report();`);
    assert.deepEqual(await visitFolder(folder), usual);
  });

  it('a page whose content security policy forbids eval and WebAssembly', async () => {
    await bundle('page.js', `${REPORT} globalThis.result = report();`);
    const headers = { 'content-security-policy': "default-src 'self'; img-src data:" };
    assert.deepEqual(await visitFolder(folder, '/', headers), { ...usual, wasm: false });
  });

  it('a page on plain http, which has no crypto.subtle', async () => {
    await bundle('page.js', `${REPORT} globalThis.result = report();`);
    const server = await serveFolder(folder);
    assert.deepEqual(await visit(server.origin.replace('127.0.0.1', 'plain.test')).finally(server.close), {
      ...usual,
      subtle: false,
    });
  });

  it('a dedicated worker', async () => {
    await bundle('worker.js', `${REPORT} report().catch(String).then(postMessage);`);
    writeFile(
      `${folder}/page.js`,
      "globalThis.result = new Promise((done) => (new Worker('worker.js').onmessage = ({ data }) => done(data)));",
    );
    assert.deepEqual(await visitFolder(folder), { ...usual, scope: 'DedicatedWorkerGlobalScope' });
  });

  it('a service worker', async () => {
    await bundle(
      'worker.js',
      `${REPORT} onmessage = (event) => event.waitUntil(report().catch(String).then((made) => event.source.postMessage(made)));`,
    );
    writeFile(
      `${folder}/page.js`,
      `const { serviceWorker } = navigator;
       serviceWorker.register('worker.js');
       serviceWorker.ready.then(({ active }) => active.postMessage(0));
       globalThis.result = new Promise((done) => (serviceWorker.onmessage = ({ data }) => done(data)));`,
    );
    assert.deepEqual(await visitFolder(folder), { ...usual, scope: 'ServiceWorkerGlobalScope' });
  });

  for (const entry of BROWSER_ENTRIES) {
    it(`importing crypto-anywhere${entry} needs no global of Node or of a page, and writes none`, async () => {
      await bundle('import.js', `import * as all from 'crypto-anywhere${entry}'; found(Object.keys(all));`);
      let names;
      // readable-stream reads these two as it loads; every browser, worker and edge runtime has them.
      const globals = { AbortController, AbortSignal, found: (keys) => (names = keys) };
      // node-forge reads these two as well, which pages and workers have.
      if (entry === '/forge') Object.assign(globals, { self: globals, navigator: {} });
      const given = Object.keys(globals);
      runInNewContext(readFileSync(`${folder}/import.js`, 'utf8'), globals, { displayErrors: false });
      assert.isNotEmpty(names);
      assert.deepEqual(Object.keys(globals), given);
    });
  }
});
