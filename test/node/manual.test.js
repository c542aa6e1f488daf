// Runs every JavaScript sample of the manual as it is printed. A sample sees what those above it on its page declare.
import nodeCrypto from 'node:crypto';
import { createRequire } from 'node:module';
import { gunzipSync } from 'node:zlib';
import { assert } from 'chai';
import crypto, { createCipheriv, createDecipheriv } from 'crypto-anywhere';
import legacy from 'crypto-anywhere/legacy';
import roots from 'crypto-anywhere/roots';
import { toTransformStream } from 'crypto-anywhere/streams';
import { listFiles } from '../../scripts/support/paths.js';
import { altNames, dns } from '../support/certificate-builder.js';
import { fencedBlocks, runSample } from '../support/manual.js';
import { hierarchy } from '../support/tls-hierarchy.js';
import { endpoint } from '../support/tls-pair.js';

const NOT_JAVASCRIPT = ['sh', 'text', 'mermaid'];
const TEXT = 'Some text.';
const require = createRequire(import.meta.url);

/** A stand-in for a WebSocket. At its far end, in memory, is a server that `roots` vouches for until `close()`. */
function socketToServer() {
  const { client, server: identity } = hierarchy({ leaf: { extensions: [altNames(dns('example.com'))] } });
  const server = endpoint({ server: true, ...identity });
  roots.push(...client.caStore);
  return { server, send: (bytes) => server.process(bytes), close: () => roots.pop() };
}

/** `prelude` gives the names that a page takes for granted. `check` sees all names, and the lines that were logged. */
const PAGES = {
  'README.md': {
    check({ module, default: viteConfig }) {
      assert.isFunction(require(module.exports.resolve.fallback.crypto).createHash);
      assert.include(viteConfig.plugins.flat()[0].name, 'crypto-anywhere');
    },
  },
  'docs/architecture.md': {
    check({ default: cases }) {
      const [known, unknown] = Object.values(cases);
      assert.equal(known(crypto), nodeCrypto.createHash('sm3').update('abc').digest('hex'));
      assert.throws(() => unknown(crypto), 'not supported');
    },
  },
  'docs/forge.md': {
    prelude: () => ({ socket: socketToServer() }),
    check({ socket }, logged) {
      const { server } = socket;
      const deliver = () => {
        while (server.outbox.length) socket.onmessage({ data: Uint8Array.from(server.outbox.shift()).buffer });
      };
      socket.onopen();
      deliver();
      assert.match(server.received, /^GET \/ HTTP/);
      server.prepare(TEXT);
      server.close();
      deliver();
      assert.deepEqual(logged, [TEXT]);
    },
  },
  'docs/libp2p.md': {
    async check(_names, logged) {
      await new Promise((resolve) => setTimeout(resolve));
      assert.deepEqual(logged, [true]);
    },
  },
  'docs/migration.md': {
    check(_names, logged) {
      legacy.DEFAULT_ENCODING = 'buffer';
      assert.include(logged[0], { function: 'createCipher', argument: 'password' });
    },
  },
  'docs/streams.md': {
    prelude() {
      const { readable, writable } = new TransformStream();
      const written = new Response(readable).arrayBuffer();
      return { file: new File([TEXT], 'notes.txt'), writable, written, createCipheriv, toTransformStream };
    },
    async check({ digest, original, key, iv, tag, written }, logged) {
      assert.equal(digest.toString('hex'), nodeCrypto.createHash('sha256').update(TEXT).digest('hex'));
      assert.equal(logged.at(-1), '10 of 10');
      assert.equal(await original.text(), TEXT);
      const decipher = createDecipheriv('aes-256-gcm', key, iv).setAuthTag(tag);
      const zipped = Buffer.concat([decipher.update(new Uint8Array(await written)), decipher.final()]);
      assert.equal(gunzipSync(zipped).toString(), TEXT);
    },
  },
};

describe('the manual', () => {
  for (const page of ['README.md', 'compat-matrix.md', ...listFiles('docs', '.md')]) {
    const samples = fencedBlocks(page).filter(({ language }) => !NOT_JAVASCRIPT.includes(language));
    if (!samples.length && !PAGES[page]) continue;

    it(`has samples in ${page} that work`, async () => {
      const logged = [];
      const log = (value) => logged.push(value);
      const console = { log, warn: log, error: log };
      const names = { console, require, module: {}, ...PAGES[page]?.prelude?.() };
      for (const { language, code, line } of samples) {
        assert.equal(language, 'js', `${page}:${line} must be marked js, or one of ${NOT_JAVASCRIPT}`);
        Object.assign(names, await runSample(code, names));
      }
      await PAGES[page]?.check(names, logged);
    });
  }
});
