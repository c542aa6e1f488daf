// Our TLS over loopback sockets.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import forge from 'crypto-anywhere/forge';
import { ROOT } from '../fixtures/tls.js';

export const LOOPBACK = '127.0.0.1';

/** A connection on `socket`. Its `ended` gives the session once it has closed, or fails with its error. */
function overSocket(socket, options) {
  let connection;
  const ended = new Promise((resolve, reject) => {
    connection = forge.tls.createConnection({
      caStore: [ROOT],
      tlsDataReady: ({ tlsData }) => socket.write(tlsData.getTypedArray()),
      error: (_, error) => reject(error),
      closed({ session, alpnProtocol, serverName }) {
        socket.end();
        resolve({ ...session, alpnProtocol, serverName });
      },
      ...options,
    });
    socket.on('data', connection.process).on('error', reject);
    socket.on('close', () => reject(new Error('The socket closed with no close_notify.')));
  });
  return Object.assign(connection, { ended });
}

/** Sends `data`, and closes once as many bytes have come back. Gives the session, with those bytes as `echo`. */
export async function sendTo(port, data, options) {
  const dataReady = (connection) => connection.data.length() >= data.length && connection.close();
  const client = overSocket(connect(port, LOOPBACK).setNoDelay(), {
    virtualHost: 'example.test',
    dataReady,
    ...options,
  });
  client.prepare(data);
  return { ...(await client.ended), echo: Buffer.from(client.data.toArrayBuffer()) };
}

/** Runs `work(port)` while `server` listens. */
export async function whileListening(server, work) {
  await once(server.listen(0, LOOPBACK), 'listening');
  try {
    return await work(server.address().port);
  } finally {
    server.close();
  }
}

/** Runs `work(port)` against an echo server of ours. Gives its result, and the server's sessions. */
export async function withEchoServer(options, work) {
  const endings = [];
  const dataReady = (connection) => connection.prepare(connection.data.getTypedArray());
  const server = createServer({ noDelay: true }, (socket) => {
    endings.push(overSocket(socket, { server: true, dataReady, ...options }).ended.catch((error) => ({ error })));
  });
  const result = await whileListening(server, work);
  return { result, sessions: await Promise.all(endings) };
}
