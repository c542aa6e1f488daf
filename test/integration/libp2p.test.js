import { spawnSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { assert } from 'chai';
import libp2p, * as named from 'crypto-anywhere/libp2p';
import { build } from 'esbuild';
import { fromRoot, root } from '../../scripts/support/paths.js';
import { useChromium } from '../support/page.js';

/** The files of which some code is left in a bundle of `contents`. */
async function bundledFiles(contents) {
  const stdin = { contents, resolveDir: root };
  const { metafile } = await build({ stdin, bundle: true, minify: true, write: false, metafile: true });
  const { inputs } = Object.values(metafile.outputs)[0];
  return Object.keys(inputs).filter((path) => inputs[path].bytesInOutput);
}

describe('crypto-anywhere/libp2p', () => {
  const { visitFolder } = useChromium();

  it('runs the example, in which two parties agree on keys and exchange messages', async () => {
    const outdir = fromRoot('build/libp2p-channel');
    await build({ entryPoints: [fromRoot('examples/libp2p-channel/page.js')], bundle: true, format: 'esm', outdir });
    copyFileSync(fromRoot('examples/libp2p-channel/index.html'), `${outdir}/index.html`);
    const text = await visitFolder(outdir);
    assert.notInclude(text, Buffer.from('Hello').toString('hex'));
    assert.deepEqual(
      text
        .replace(/Qm\w{44}/g, 'ID')
        .replace(/[\da-f]{64,}/g, (hex) => `${hex.length / 2} bytes`)
        .split('\n'),
      [
        'client ID',
        'server ID',
        'on the wire: 37 bytes',
        'server reads: Hello',
        'client reads: Got 5 characters',
        'on the wire: 48 bytes',
        'server reads: A second message',
        'client reads: Got 16 characters',
        'a repeated message: The message is not authentic',
        'a stranger: The other party is not the expected one',
        '',
      ],
    );
  });

  it('gives require() the default export, which holds every named one', () => {
    assert.strictEqual(createRequire(import.meta.url)('crypto-anywhere/libp2p'), libp2p);
    assert.deepEqual({ ...libp2p, default: libp2p }, { ...named });
  });

  it('brings neither node-forge, nor legacy algorithms, nor other unused ones into a bundle', async () => {
    const files = await bundledFiles("globalThis.kept = require('crypto-anywhere/libp2p');");
    assert.includeMembers(files, ['dist/esm/libp2p/aes.js', 'dist/esm/primitives/rsa/core.js']);
    const unwanted =
      /forge|esm\/legacy|post-quantum|readable-stream|\/(md4|sha0|rc2|rc4|camellia|rare-curves|table)\.js/;
    assert.deepEqual(
      files.filter((path) => unwanted.test(path)),
      [],
    );
  });

  it('leaves the keys out of a bundle that imports only aes and hmac', async () => {
    const files = await bundledFiles(
      "import { aes, hmac } from 'crypto-anywhere/libp2p'; globalThis.kept = [aes, hmac];",
    );
    assert.include(files, 'dist/esm/libp2p/hmac.js');
    assert.deepEqual(
      files.filter((path) => /libp2p\/keys|\/(rsa|ec|formats|curves)\//.test(path)),
      [],
    );
  });

  it('has types for callbacks and for promises', () => {
    const args = ['node_modules/typescript/bin/tsc', '--project', 'test/types/tsconfig.libp2p.json'];
    const { status, stdout } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
    assert.equal(status, 0, stdout);
  });
});
