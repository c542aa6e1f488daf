import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import { assert } from 'chai';
import forge from 'crypto-anywhere/forge';
import webpack from 'webpack';
import { WebSocket } from 'ws';
import { fromRoot, root, writeFile } from '../../scripts/support/paths.js';
import { writePage } from '../support/bundlers.js';
import { useChromium } from '../support/page.js';

describe('crypto-anywhere/forge', () => {
  const { visit, visitFolder } = useChromium();

  describe('the example', () => {
    let example, url;
    before(async () => {
      example = spawn(process.execPath, ['examples/tls-in-browser/serve.js'], {
        cwd: root,
        stdio: ['ignore', 'pipe', 'inherit'],
      });
      [url] = /http\S+/.exec(await once(example.stdout, 'data'));
    });
    after(() => example.kill());

    it('fetches from an HTTPS server through the relay', async () => {
      assert.match(
        await visit(url),
        /^TLS 1\.3, TLS_\w+\n\nHTTP\/1\.1 200 OK[^]*Hello from Node over TLSv1\.3, example\.test!\n$/,
      );
    });

    it('refuses that server under another name', async () => {
      assert.match(await visit(`${url}?host=other.test`), /^Failed: .*"other\.test"/);
    });

    it('has a relay that turns other pages away', async () => {
      const [error] = await once(new WebSocket(url.replace('http', 'ws'), { origin: 'http://other.test' }), 'error');
      assert.match(error.message, /401/);
    });
  });

  for (const [title, alias] of Object.entries({
    'no set-up': {},
    'crypto aliased to us': { crypto: fromRoot('dist/esm/index.js') },
  })) {
    it(`bundles with webpack and ${title}, with no warning, and runs`, async () => {
      const path = fromRoot('build/forge');
      writePage(path, 'bundle.js');
      writeFile(
        `${path}/entry.js`,
        `import forge from 'crypto-anywhere/forge';
        const { privateKey, publicKey } = forge.pki.rsa.generateKeyPair(512);
        const digest = forge.md.sha256.create().update('abc');
        globalThis.result = publicKey.verify(digest.digest().getBytes(), privateKey.sign(digest));`,
      );
      const stats = await promisify(webpack)({
        mode: 'none',
        entry: `${path}/entry.js`,
        output: { path, filename: 'bundle.js' },
        resolve: { alias },
      });
      assert.isFalse(stats.hasErrors() || stats.hasWarnings(), stats.toString('errors-warnings'));
      assert.isTrue(await visitFolder(path));
    });
  }

  it('gives require() the default export', () => {
    assert.strictEqual(createRequire(import.meta.url)('crypto-anywhere/forge'), forge);
  });

  it('has types that code written for forge compiles against', () => {
    const args = ['node_modules/typescript/bin/tsc', '--project', 'test/types/tsconfig.forge.json'];
    const { status, stdout } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
    assert.equal(status, 0, stdout);
  });
});
