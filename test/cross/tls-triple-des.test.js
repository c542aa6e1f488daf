// Of the reference Nodes, only Node 4 still has a Triple DES suite.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { assert } from 'chai';
import { referenceNode, REFERENCES } from '../../scripts/support/reference-nodes.js';
import { IDENTITIES } from '../fixtures/tls.js';
import { bytes } from '../support/samples.js';
import { identity, TLS_1_0, TLS_1_1, TLS_1_2 } from '../support/tls-pair.js';
import { LOOPBACK, sendTo, withEchoServer } from '../support/tls-socket.js';

const OPTIONS = JSON.stringify({ ...IDENTITIES.rsa, ciphers: 'DES-CBC3-SHA', rejectUnauthorized: false });
const runOnNode4 = (script) => spawn(referenceNode(REFERENCES.node4.version), ['-e', script]);

for (const version of [TLS_1_2, TLS_1_1, TLS_1_0]) {
  describe(`Triple DES in TLS 1.${version.minor - 1}, with Node 4`, () => {
    const ours = { version, cipherSuites: ['TLS_RSA_WITH_3DES_EDE_CBC_SHA'] };
    const payload = bytes(100_000);

    it('as client', async () => {
      const server = runOnNode4(`require('tls').createServer(${OPTIONS}, (socket) => socket.pipe(socket))
        .listen(0, '${LOOPBACK}', function () { console.log(this.address().port); })`);
      const [port] = await once(server.stdout, 'data');
      const { echo } = await sendTo(Number(port), payload, ours).finally(() => server.kill());
      assert.isTrue(echo.equals(payload));
    });

    it('as server', async () => {
      const { result } = await withEchoServer({ ...ours, ...identity('rsa') }, async (port) => {
        const client = runOnNode4(
          `process.stdin.pipe(require('tls').connect(${port}, '${LOOPBACK}', ${OPTIONS})).pipe(process.stdout)`,
        );
        client.stdin.end(payload);
        return Buffer.concat(await client.stdout.toArray());
      });
      assert.isTrue(result.equals(payload));
    });
  });
}
