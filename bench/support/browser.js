// Bundles suites, serves them on loopback and opens them in Chromium.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { build } from 'esbuild';
import { launchChromium } from '../../scripts/support/chromium.js';
import { root } from '../../scripts/support/paths.js';
import { memoryGrowth } from './memory.js';

/** Cross-origin isolation makes `performance.now()` exact to 5 µs. */
const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

/** What crypto-browserify needs of its bundler. asmcrypto.js requires 'crypto' only where there is a Node. */
const NODE_SHIMS = {
  alias: { stream: 'stream-browserify', vm: 'vm-browserify' },
  external: ['crypto'],
  define: { global: 'globalThis' },
  inject: ['bench/support/node-globals.js'],
};

async function bundle(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    format: 'esm',
    write: false,
    logLevel: 'silent',
    ...options,
  });
  return outputFiles[0].text;
}

export async function openBrowser() {
  const scripts = new Map([['/library.js', await bundle("export * from 'crypto-anywhere';", { minify: true })]]);
  const browser = await launchChromium();
  const server = createServer(({ url }, response) => {
    response.writeHead(200, { ...ISOLATION, 'Content-Type': scripts.has(url) ? 'text/javascript' : 'text/html' });
    response.end(scripts.get(url) ?? '<!doctype html><title>Benchmark</title>');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  /** A page of a fresh context, with no warm code. `call` runs a method of bench/support/page.js in it. */
  async function openPage(script) {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const driver = await page.evaluateHandle(async (url) => (await import(url)).default, script);
    const devTools = await page.context().newCDPSession(page);
    return {
      call: (method, ...args) => driver.evaluate((self, [method, args]) => self[method](...args), [method, args]),
      /** The processor time of the page's thread so far, in seconds. */
      async cpuTime() {
        await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
        const { metrics } = await devTools.send('Performance.getMetrics');
        return metrics.find(({ name }) => name === 'ThreadTime').value;
      },
      /** The bytes in use after a garbage collection, array buffers included. */
      async memory() {
        await devTools.send('HeapProfiler.collectGarbage');
        const { usedSize, backingStorageSize } = await devTools.send('Runtime.getHeapUsage');
        return usedSize + backingStorageSize;
      },
      close: () => page.close(),
    };
  }

  return {
    version: browser.version(),
    memoryGrowth: (work) => memoryGrowth(browser, work),
    /** Gives a function that opens a page with this suite in it. */
    async serve(file) {
      const entry = `import suite from './${file}';
        import { drive } from './bench/support/page.js';
        export default drive(suite);`;
      scripts.set(`/${file}`, await bundle(entry, NODE_SHIMS));
      return () => openPage(`/${file}`);
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
