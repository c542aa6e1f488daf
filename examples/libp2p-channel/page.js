// npm run build && npx vite examples/libp2p-channel
import { Buffer } from 'crypto-anywhere/buffer';
import { keys } from 'crypto-anywhere/libp2p';
import { connect } from './channel.js';

const output = document.getElementById('result');
const print = (line) => output.append(`${line}\n`);

/** Stands for a network. */
function wireOn(port) {
  const reader = new ReadableStream({
    start: (queue) => (port.onmessage = ({ data }) => queue.enqueue(data)),
  }).getReader();
  return {
    send(bytes) {
      this.lastSent = bytes;
      port.postMessage(bytes);
    },
    receive: async () => Buffer.from((await reader.read()).value),
  };
}

function wirePair() {
  const { port1, port2 } = new MessageChannel();
  return [port1, port2].map(wireOn);
}

async function main() {
  const [client, server] = [await keys.generateKeyPair('Ed25519'), await keys.generateKeyPair('secp256k1')];
  print(`client ${await client.id()}`);
  print(`server ${await server.id()}`);

  const [near, far] = wirePair();
  const [toServer, toClient] = await Promise.all([
    connect(near, client, server.public),
    connect(far, server, client.public),
  ]);
  for (const text of ['Hello', 'A second message']) {
    await toServer.send(text);
    print(`on the wire: ${near.lastSent.toString('hex')}`);
    print(`server reads: ${await toClient.receive()}`);
    await toClient.send(`Got ${text.length} characters`);
    print(`client reads: ${await toServer.receive()}`);
  }

  near.send(near.lastSent);
  print(`a repeated message: ${await toClient.receive().catch((error) => error.message)}`);

  const stranger = await keys.generateKeyPair('Ed25519');
  const [left, right] = wirePair();
  const [, attempt] = await Promise.allSettled([
    connect(left, stranger, server.public),
    connect(right, server, client.public),
  ]);
  print(`a stranger: ${attempt.reason?.message}`);
  return output.textContent;
}

globalThis.result = main();
