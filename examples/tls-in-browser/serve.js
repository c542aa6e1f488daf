// Starts an HTTPS server, and a second server with the page and a WebSocket-to-TCP relay. Both listen on loopback only.
//   npm run build && node examples/tls-in-browser/serve.js
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import { connect } from 'node:net';
import { pipeline } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { createWebSocketStream, WebSocketServer } from 'ws';
import { IDENTITIES, ROOT } from '../../test/fixtures/tls.js';

const LOOPBACK = '127.0.0.1';
const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

async function listen(server) {
  await once(server.listen(0, LOOPBACK), 'listening');
  return server.address().port;
}

const target = https.createServer(IDENTITIES.p256, ({ socket }, response) => {
  response.end(`Hello from Node over ${socket.getProtocol()}, ${socket.servername}!\n`);
});
const targetPort = await listen(target);

const { outputFiles } = await build({ entryPoints: [beside('page.js')], bundle: true, format: 'esm', write: false });
const FILES = new Map([
  ['/', ['text/html', readFileSync(beside('index.html'))]],
  ['/page.js', ['text/javascript', outputFiles[0].text]],
  ['/root.pem', ['text/plain', ROOT]],
]);
const site = http.createServer(({ url }, response) => {
  const [type, body] = FILES.get(url.split('?')[0]) ?? ['text/plain'];
  response.writeHead(body ? 200 : 404, { 'content-type': type }).end(body);
});
const origin = `http://${LOOPBACK}:${await listen(site)}`;

// The relay serves only its own page, and takes no address from it: it leads to the one server above.
const relay = new WebSocketServer({ server: site, verifyClient: (request) => request.origin === origin });
relay.on('connection', (webSocket) => {
  const page = createWebSocketStream(webSocket);
  pipeline(page, connect(targetPort, LOOPBACK), page, () => webSocket.close());
});

console.log(`Open ${origin}/`);
