// Fetches a page over HTTPS with TLS that runs here. The relay moves bytes that it cannot read.
import forge from 'crypto-anywhere/forge';

function httpsGet({ relay, host, caStore }) {
  return new Promise((resolve, reject) => {
    const socket = new WebSocket(relay);
    const connection = forge.tls.createConnection({
      virtualHost: host,
      caStore,
      extensions: { application_layer_protocol_negotiation: ['http/1.1'] },
      autoStart: false,
      tlsDataReady: ({ tlsData }) => socket.send(tlsData.getTypedArray()),
      error: (_, error) => reject(error),
      closed({ version, session, data }) {
        socket.close();
        resolve(`TLS 1.${version.minor - 1}, ${session.cipherSuite?.name}\n\n${data.toString('utf8')}`);
      },
    });
    // This is held until the server has proved who it is.
    connection.prepare(`GET / HTTP/1.1\r\nHost: ${host}\r\nConnection: close\r\n\r\n`);
    socket.binaryType = 'arraybuffer';
    socket.onopen = () => connection.handshake();
    socket.onmessage = ({ data }) => connection.process(data);
    // If TLS has not closed first, the response may have been cut short.
    socket.onclose = () => reject(new Error('The relay closed the connection.'));
  });
}

async function main() {
  const root = await (await fetch('root.pem')).text();
  const host = new URLSearchParams(location.search).get('host') ?? 'example.test';
  const request = httpsGet({ relay: `ws://${location.host}/`, host, caStore: [root] });
  return (document.getElementById('result').textContent = await request.catch((error) => `Failed: ${error.message}`));
}

globalThis.result = main();
