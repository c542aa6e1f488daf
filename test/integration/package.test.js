// The packed tarball in an empty project, with no plugin.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assert } from 'chai';
import * as esbuild from 'esbuild';
import runNatively from '../../examples/basic/program.cjs';
import { fromRoot, root, writeFile } from '../../scripts/support/paths.js';
import { runWebpack } from '../../scripts/support/webpack.js';
import { requireIn, writePage } from '../support/bundlers.js';
import { useChromium } from '../support/page.js';
import { createProject, packedTarball, run, tool } from '../support/project.js';

const ENTRIES = Object.keys(JSON.parse(readFileSync(fromRoot('package.json'))).exports).map(
  (path) => `crypto-anywhere${path.slice(1)}`,
);
const BROWSER_ENTRIES = ENTRIES.filter((entry) => !/webpack|vite|rollup|esbuild/.test(entry));
const SHA256_ABC = 'ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad'; // FIPS 180-2 §B.1

/** A CommonJS program whose result lists the entries for which `require()` and `import` give different things. */
const compareLoaders = (entries) => `
  const loaded = [${entries.map((entry) => `['${entry}', require('${entry}'), import('${entry}')]`)}];
  const agree = (required, imported) => 'default' in imported
    ? required === imported.default
    : Object.keys(imported).length > 0 && Object.keys(imported).every((name) => required[name] === imported[name]);
  globalThis.result = Promise.all(loaded.map(async ([name, required, imported]) => agree(required, await imported) ? [] : [name]))
    .then((names) => names.flat());`;

describe('the packed tarball', () => {
  const { visitFolder } = useChromium();
  let project;
  const write = (name, text) => writeFile(join(project, name), text);
  const visitScript = (name) => {
    writePage(project, name, 'text/javascript');
    return visitFolder(project);
  };
  const webpackWith = (entry, config) =>
    runWebpack({
      mode: 'development',
      devtool: false,
      context: project,
      entry,
      output: { path: project, filename: 'bundle.js' },
      ...config,
    });

  before(async () => {
    project = await createProject({ template: 'examples/basic' });
    write('run.cjs', "globalThis.result = require('./program.cjs')();");
  });

  it('gives the same to import and require() on Node, for every entry', async () => {
    write('loaders.cjs', `${compareLoaders(ENTRIES)} result.then((names) => console.log(JSON.stringify(names)));`);
    assert.deepEqual(await run(project, process.execPath, 'loaders.cjs'), { stdout: '[]\n', stderr: '' });
  });

  it('gives the same to import and require() in webpack and esbuild, for every entry', async () => {
    write('loaders.cjs', compareLoaders(BROWSER_ENTRIES));
    await webpackWith('./loaders.cjs');
    assert.deepEqual(await visitScript('bundle.js'), []);
    await esbuild.build({ absWorkingDir: project, entryPoints: ['loaders.cjs'], bundle: true, outfile: 'bundle.js' });
    assert.deepEqual(await visitScript('bundle.js'), []);
  });

  it('has a CommonJS build of every entry, with the same names', async () => {
    write(
      'names.cjs',
      `for (const entry of ${JSON.stringify(BROWSER_ENTRIES)}) console.log(entry, Object.keys(require(entry)).sort().join());`,
    );
    const commonJs = await run(project, process.execPath, '--no-experimental-require-module', 'names.cjs');
    assert.deepEqual(commonJs, await run(project, process.execPath, 'names.cjs'));
  });

  it("runs a Node program through webpack's one fallback line", async () => {
    await webpackWith('./run.cjs', {
      resolve: { fallback: { crypto: requireIn(project).resolve('crypto-anywhere') } },
    });
    assert.deepEqual(await visitScript('bundle.js'), runNatively());
  });

  it("runs it through esbuild's alias", async () => {
    const alias = { crypto: 'crypto-anywhere' };
    await esbuild.build({
      absWorkingDir: project,
      entryPoints: ['run.cjs'],
      bundle: true,
      outfile: 'bundle.js',
      alias,
    });
    assert.deepEqual(await visitScript('bundle.js'), runNatively());
  });

  it('runs it through browserify', async () => {
    const { stderr } = await run(
      project,
      tool('browserify'),
      'run.cjs',
      '-r',
      'crypto-anywhere:crypto',
      '-o',
      'bundle.js',
    );
    assert.equal(stderr, '');
    assert.deepEqual(await visitScript('bundle.js'), runNatively());
    assert.notInclude(readFileSync(join(project, 'bundle.js'), 'utf8'), 'browserify-sign');
  });

  it('runs it in Jest with jsdom', async () => {
    const moduleNameMapper = { '^(node:)?crypto$': 'crypto-anywhere' };
    const testEnvironment = requireIn(root).resolve('jest-environment-jsdom');
    write(
      'jest.config.json',
      JSON.stringify({ testEnvironment, moduleNameMapper, transform: {}, cacheDirectory: 'cache' }),
    );
    write(
      'program.test.js',
      `test('is ours', () => expect(require('crypto').DEFAULT_ENCODING).toBe('buffer'));
       test('gives what Node does', () => expect(require('./program.cjs')()).toEqual(${JSON.stringify(runNatively())}));
       test.each(['ed25519', 'ed448', 'ml-dsa-44'])('signs with %s', (type) => {
         const { generateKeyPairSync, sign, verify } = require('crypto');
         const { publicKey, privateKey } = generateKeyPairSync(type);
         expect(verify(null, Buffer.from('é'), publicKey, sign(null, Buffer.from('é'), privateKey))).toBe(true);
       });
       test.each(${JSON.stringify(BROWSER_ENTRIES)})('loads %s', (entry) => expect(Object.keys(require(entry))).not.toEqual([]));`,
    );
    const { stderr } = await run(project, tool('jest'), '--no-watchman', 'program.test.js');
    assert.include(stderr, `${5 + BROWSER_ENTRIES.length} passed`);
  });

  it('works from a script tag', async () => {
    cpSync(join(project, 'node_modules/crypto-anywhere/dist/crypto-anywhere.min.js'), join(project, 'prebuilt.js'));
    const use = "result = cryptoAnywhere.createHash('sha256').update(cryptoAnywhere.Buffer.from('abc')).digest('hex')";
    write('index.html', `<script src="prebuilt.js"></script><script>${use}</script>`);
    assert.equal(await visitFolder(project), SHA256_ABC);
  });

  for (const condition of ['no-wasm', 'workerd', 'react-native']) {
    it(`holds no WebAssembly under the condition ${condition}`, async () => {
      const required = BROWSER_ENTRIES.map((entry) => `require('${entry}')`);
      write('all.cjs', `globalThis.result = [${required}][0].hash('sha256', 'abc');`);
      await esbuild.build({
        absWorkingDir: project,
        entryPoints: ['all.cjs'],
        bundle: true,
        minify: true,
        outfile: 'bundle.js',
        conditions: [condition],
      });
      assert.notInclude(readFileSync(join(project, 'bundle.js'), 'utf8'), 'WebAssembly');
      assert.equal(await visitScript('bundle.js'), SHA256_ABC);
    });
  }

  it('passes publint and arethetypeswrong', async () => {
    assert.include(
      (await run(project, tool('publint'), 'run', '--strict', '--level=warning', await packedTarball())).stdout,
      'All good',
    );
    assert.include(
      (await run(project, tool('attw'), '--no-definitely-typed', await packedTarball())).stdout,
      'No problems found',
    );
  });
});

describe('npm start', () => {
  const { visit } = useChromium();

  it('agrees with Node, and names a page that does too', async () => {
    const { stdout } = await run(root, 'npm', 'start');
    assert.lengthOf(stdout.match(/: same$/gm), Object.keys(runNatively()).length);
    const shown = await visit(stdout.match(/file:\S+/)[0], () => document.body.innerText);
    assert.deepEqual(JSON.parse(shown), runNatively());
  });
});
