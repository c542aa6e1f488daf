// The `openssl` command as the peer, in both roles.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { assert } from 'chai';
import { IDENTITIES, ROOT } from '../fixtures/tls.js';
import { bytes } from '../support/samples.js';
import { identity, TLS_1_2, TLS_1_3 } from '../support/tls-pair.js';
import { LOOPBACK, sendTo, withEchoServer } from '../support/tls-socket.js';

const OWN_IDENTITY = '-cert cert.pem -key key.pem -CAfile root.pem -verify_return_error';

describe('with the openssl command', () => {
  let folder, payload;
  const children = [];
  before(() => {
    payload = Buffer.from(
      bytes(5 << 20)
        .toString('hex')
        .replace(/.(.{1023})/g, '$1\n'),
    ); // Lines that hold no command.
    folder = mkdtempSync(join(tmpdir(), 'tls-openssl-'));
    const files = { 'cert.pem': IDENTITIES.rsa.cert, 'key.pem': IDENTITIES.rsa.key, 'root.pem': ROOT };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  });
  afterEach(() => children.splice(0).forEach((child) => child.kill()));
  after(() => rmSync(folder, { recursive: true }));

  /** `until(test)` gives all that the command has printed, once that passes the test. */
  function openssl(command) {
    const child = spawn('openssl', command.split(' '), { cwd: folder });
    children.push(child);
    const output = { stdout: '', stderr: '' };
    let check;
    for (const name of Object.keys(output))
      child[name].setEncoding('latin1').on('data', (text) => ((output[name] += text), check?.()));
    const exit = once(child, 'close');
    const until = (test) =>
      new Promise((resolve, reject) => {
        (check = () => test(output) && resolve(output))();
        exit.then(() => reject(new Error(`openssl ended: ${output.stderr}`)), reject);
      });
    return { stdin: child.stdin, until, exit };
  }

  for (const [flag, version] of Object.entries({ '-tls1_3': TLS_1_3, '-tls1_2': TLS_1_2 })) {
    it(`our client gets 10 MiB back from s_server ${flag}, each line reversed`, async () => {
      const server = openssl(`s_server ${flag} -accept ${LOOPBACK}:0 -rev -Verify 2 -groups P-384 ${OWN_IDENTITY}`);
      const { stdout } = await server.until(({ stdout }) => /ACCEPT .*:\d+\n/.test(stdout));
      const session = await sendTo(Number(/:(\d+)\n/.exec(stdout)[1]), payload, identity('ed25519'));
      assert.deepEqual(session.version, version);
      assert.isTrue(
        session.echo.equals(Buffer.from(String(payload).replace(/.+/g, (line) => Buffer.from(line).reverse()))),
      );
    });

    it(`s_client ${flag} gets 10 MiB back from our server`, async () => {
      const { result, sessions } = await withEchoServer({ ...identity('p256'), verifyClient: true }, async (port) => {
        const client = openssl(
          `s_client ${flag} -connect ${LOOPBACK}:${port} -quiet -no_ign_eof -nocommands -verify_hostname example.test ${OWN_IDENTITY}`,
        );
        client.stdin.write(payload);
        const { stdout } = await client.until(({ stdout }) => stdout.length >= payload.length);
        client.stdin.end();
        await client.exit;
        return stdout;
      });
      assert.isTrue(result === String(payload));
      assert.deepEqual(sessions[0].version, version);
    });
  }

  it("our server answers s_client's KeyUpdate, and reads its padded records", async () => {
    const { sessions } = await withEchoServer(identity('p256'), async (port) => {
      const client = openssl(`s_client -connect ${LOOPBACK}:${port} -msg -record_padding 512 ${OWN_IDENTITY}`);
      client.stdin.write('K\n');
      await client.until(({ stderr }) => stderr.includes('KEYUPDATE'));
      client.stdin.write('said after it\n');
      const { stdout } = await client.until(({ stdout }) => stdout.includes('said after it'));
      client.stdin.end();
      await client.exit;
      assert.match(stdout, /<<< .*KeyUpdate/);
    });
    assert.deepEqual(sessions[0].version, TLS_1_3);
  });
});
