import { createHash, createHmac } from 'node:crypto';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { assert } from 'chai';
import { transformSync } from 'esbuild';
import { createServer } from 'vite';
import legacy from 'crypto-anywhere/legacy';
import { BUNDLERS, requireIn, viteConfig } from '../support/bundlers.js';
import { useChromium } from '../support/page.js';
import { createProject, run } from '../support/project.js';

const md5 = createHash('md5').update('abc').digest('hex');
const CHECKS = {
  streamed: md5,
  byDefault: md5,
  accented: createHash('sha1').update('é').digest('hex'),
  signed: createHmac('sha256', 'key').update('abc').digest('base64url'),
  oneObject: true,
};
const APP = {
  entries: ['main.mjs', 'worker.mjs'],
  expected: { page: CHECKS, worker: CHECKS, optedOut: true, globals: [] },
};
const WITH_OPTIONS = {
  entries: ['options.mjs'],
  options: { legacy: true, buffer: true },
  expected: {
    accented: legacy.createHash('md4').update(Buffer.of(0xe9)).digest('hex'),
    atLoad: 'Pz4',
    isStrict: true,
    oneBuffer: true,
  },
};

function scriptsIn(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => /\.m?js$/.test(name));
  return names.map((name) => readFileSync(join(folder, name), 'utf8'));
}

for (const installer of ['npm', 'pnpm']) {
  describe(`bundler plugins, installed by ${installer}`, () => {
    const { visit, visitFolder } = useChromium();
    let project;
    let builds = 0;
    before(async () => {
      project = await createProject({ template: 'test/fixtures/projects/app', installer });
      cpSync(join(project, 'dependencies'), join(project, 'node_modules'), { recursive: true });
    });

    async function build(bundler, job) {
      const out = join(project, `out-${builds++}`);
      await BUNDLERS[bundler]({ project, out, ...job });
      return out;
    }

    for (const [title, job] of Object.entries({
      'a page, its dependencies and a worker': APP,
      'legacy and buffer': WITH_OPTIONS,
    })) {
      for (const bundler of Object.keys(BUNDLERS)) {
        it(`${bundler}: ${title}`, async () =>
          assert.deepEqual(await visitFolder(await build(bundler, job)), job.expected));
      }

      it(`Vite's dev server: ${title}`, async () => {
        const warnings = [];
        const config = viteConfig({ project, ...job }, warnings);
        const server = await createServer({
          ...config,
          cacheDir: `node_modules/.vite-${builds++}`,
          server: { host: '127.0.0.1', port: 0 },
        });
        try {
          await server.listen();
          assert.deepEqual(await visit(server.resolvedUrls.local[0]), job.expected);
          assert.deepEqual(warnings, []);
        } finally {
          await server.close();
        }
      });
    }

    if (installer !== 'npm') return;
    for (const bundler of Object.keys(BUNDLERS)) {
      it(`${bundler}: drops what is not imported`, async () => {
        const out = await build(bundler, { entries: ['small.mjs'] });
        assert.equal(await visitFolder(out), 5);
        const [script] = scriptsIn(out);
        assert.isAtMost(gzipSync(transformSync(script, { minify: true }).code).length, 12_000);
      });

      it(`${bundler}: leaves a server build alone`, async () => {
        const out = await build(bundler, { entries: ['small.mjs'], options: { buffer: true }, server: true });
        const [script] = scriptsIn(out);
        assert.include(script, 'node:crypto');
        assert.notInclude(script, 'getRandomValues');
        await run(out, process.execPath, 'small.mjs');
      });

      it(`${bundler}: refuses an option that it does not know`, () => {
        const plugin = requireIn(project)(`crypto-anywhere/${bundler}`);
        assert.throws(() => plugin({ Buffer: true }), TypeError, 'unknown option "Buffer"');
        assert.throws(() => plugin({ legacy: 'yes' }), TypeError, 'must be true or false');
        assert.throws(() => plugin(true), TypeError, 'must be an object');
      });
    }
  });
}
