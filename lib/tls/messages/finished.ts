import { equal } from '../../primitives/bytes.js';
import { refuse } from '../alert.js';
import { parse } from '../wire.js';

/** RFC 8446 §4.4.4, RFC 5246 §7.4.9. */
export function checkFinished(body: Uint8Array, expected: Uint8Array): void {
  const received = parse(body, 'finished message', (reader) => reader.take(expected.length));
  if (!equal(received, expected))
    refuse('decrypt_error', "The peer's Finished does not match the handshake that we saw.");
}
