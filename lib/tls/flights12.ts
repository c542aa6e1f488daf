// The parts of a handshake up to TLS 1.2 that both sides go through alike (RFC 5246 §7.1, §7.4.9).
import { concat, wipe } from '../primitives/bytes.js';
import { checkFinished } from './messages/finished.js';
import { keyBlock, type Parameters, verifyData } from './prf.js';
import { peerOf, type Role } from './protocol.js';
import { aeadIvSize, protection12 } from './record/aead.js';
import { cbcIvSize, cbcProtection } from './record/cbc.js';
import type { Protection } from './record/protection.js';
import { type Context, expecting, type State } from './state.js';
import { BULK_CIPHERS } from './suites.js';

/** ECCurveType (RFC 8422 §5.4). */
export const NAMED_CURVE = 3;

/** What a ServerKeyExchange signs. */
export function keyExchangeContent({ clientRandom, serverRandom }: Parameters, share: Uint8Array): Uint8Array {
  return concat(clientRandom, serverRandom, share);
}

/** §6.3: the key block holds two MAC keys, two cipher keys and two IVs, the client's first in each pair. */
function protectionOf(writer: Role, { config }: Context, parameters: Parameters, master: Uint8Array): Protection {
  const { suite, version } = parameters;
  const sizes = [
    suite.mac?.size ?? 0,
    BULK_CIPHERS[suite.cipher].keySize,
    suite.mac ? cbcIvSize(suite) : aeadIvSize(suite),
  ];
  const block = keyBlock(parameters, master, 2 * (sizes[0] + sizes[1] + sizes[2]));
  let end = 0;
  const [macKey, key, iv] = sizes.map((size) => {
    const start = end + (writer === 'server' ? size : 0);
    end += 2 * size;
    return block.slice(start, start + size);
  });
  wipe(block);
  if (!suite.mac) return protection12(suite, key, iv);
  return cbcProtection(suite, version, { mac: suite.mac, macKey, key, iv }, config.random);
}

/** Sends ChangeCipherSpec and Finished. */
export function sendFinished(context: Context, parameters: Parameters, master: Uint8Array): void {
  const { channel, config, transcript } = context;
  channel.sendChangeCipherSpec();
  channel.writeWith(protectionOf(config.role, context, parameters, master));
  channel.send('finished', verifyData(parameters, master, config.role, transcript.bytes()));
}

/** Waits for ChangeCipherSpec, then Finished. */
export function awaitFinished(context: Context, parameters: Parameters, master: Uint8Array, next: () => State): State {
  const peer = peerOf(context.config.role);
  const expected = verifyData(parameters, master, peer, context.transcript.bytes());
  const finished = (body: Uint8Array): State => {
    checkFinished(body, expected);
    return next();
  };
  return expecting({
    change_cipher_spec() {
      context.channel.readWith(protectionOf(peer, context, parameters, master));
      return expecting({ finished });
    },
  });
}
