import nodeCrypto from 'node:crypto';
import { PassThrough, Readable } from 'node:stream';
import { assert } from 'chai';
import { decryptBlob, encryptStream, hashStream } from 'crypto-anywhere/streams';
import { argumentsFor, cut, seal } from '../support/ciphers.js';
import { bytes } from '../support/samples.js';
import { listen } from '../support/server.js';
import { assertSame, blobBytes, failureOf, readAll } from '../support/streams.js';

describe('streams beside Node', () => {
  const data = bytes(3_000_001);
  const digest = nodeCrypto.createHash('sha256').update(data).digest();

  for (const name of ['aes-256-ctr', 'aes-256-cbc', 'aes-256-gcm', 'chacha20-poly1305', 'aes-128-ccm']) {
    it(`${name} gives and reads the bytes of node:crypto`, async () => {
      const args = argumentsFor(nodeCrypto, name);
      const [, key, iv, options] = args;
      const { text, tag } = seal(nodeCrypto, args, data);
      const { readable, authTag } = encryptStream(name, key, iv, new Blob([data]), options);
      assertSame(await readAll(readable), text);
      assert.deepEqual(await authTag, tag);
      assertSame(await blobBytes((await decryptBlob(name, key, iv, text, { ...options, authTag: tag })).blob), data);
    });
  }

  it('reads a Node stream, and destroys a silent one at an abort', async () => {
    assertSame(await hashStream('sha256', Readable.from(cut(data, [70_000, 1]))), digest);
    const silent = new PassThrough();
    await failureOf(hashStream('sha256', silent, { signal: AbortSignal.timeout(20) }));
    assert.isTrue(silent.destroyed);
  });

  it('reads a download, and fails when that is cut short', async () => {
    const server = await listen(({ url }, response) => {
      response.writeHead(200, { 'content-length': data.length });
      if (url === '/whole') response.end(data);
      else response.write(data.subarray(0, 1000), () => response.socket.end());
    });
    try {
      let last;
      const onProgress = (progress) => (last = progress);
      assertSame(await hashStream('sha256', await fetch(`${server.origin}/whole`), { onProgress }), digest);
      assert.deepEqual(last, { loaded: data.length, total: data.length });
      assert.instanceOf(await failureOf(hashStream('sha256', await fetch(`${server.origin}/cut`))), TypeError);
    } finally {
      server.close();
    }
  });
});
