// Records under an AEAD (RFC 8446 §5.2, RFC 5246 §6.2.3.3).
import { concat, EMPTY, wipe, xorInto } from '../../primitives/bytes.js';
import { aes } from '../../primitives/cipher/aes.js';
import { chacha20Poly1305Aead } from '../../primitives/cipher/chacha20-poly1305.js';
import { gcmAead } from '../../primitives/cipher/modes/gcm.js';
import type { Aead } from '../../primitives/cipher/types.js';
import { unlessFault } from '../../primitives/fault.js';
import { refuse } from '../alert.js';
import { trafficKeys } from '../key-schedule.js';
import { CONTENT, MAX_FRAGMENT, TLS_1_2 } from '../protocol.js';
import { BULK_CIPHERS, type Suite } from '../suites.js';
import { number } from '../wire.js';
import { checkLength, macHeader, MAX_BODY_1_2, type Plaintext, type Protection, recordHeader } from './protection.js';

const NONCE_SIZE = 12;
const TAG_SIZE = 16;

const isGcm = (suite: Suite): boolean => BULK_CIPHERS[suite.cipher].mode === 'gcm';

/** In TLS 1.2 each GCM record carries 8 bytes of its nonce (RFC 5288 §3); ChaCha20 carries none (RFC 7905 §2). */
export const aeadIvSize = (suite: Suite): number => (isGcm(suite) ? 4 : NONCE_SIZE);

/** Wipes `key`. */
function keyed(suite: Suite, key: Uint8Array): Aead {
  const aead = isGcm(suite) ? gcmAead(aes(key)) : chacha20Poly1305Aead(key);
  wipe(key);
  return aead;
}

/** RFC 8446 §5.3. */
function maskedNonce(iv: Uint8Array, sequence: number): Uint8Array {
  const nonce = concat(number(4, 0), number(8, sequence));
  xorInto(nonce, iv);
  return nonce;
}

function tryOpen(
  aead: Aead,
  nonce: Uint8Array,
  sealed: Uint8Array,
  aad: Uint8Array,
  room: Uint8Array,
): Uint8Array | undefined {
  return unlessFault(() => aead.open(nonce, sealed, aad, room.subarray(0, sealed.length - TAG_SIZE)));
}

/** RFC 8446 §5.4: the real type is the last byte that is not zero. */
function unwrapInner(inner: Uint8Array): Plaintext {
  checkLength(inner.length, MAX_FRAGMENT + 1);
  const end = inner.findLastIndex((byte) => byte !== 0);
  if (end < 0) refuse('unexpected_message', 'A record holds nothing but padding.');
  if (inner[end] === CONTENT.change_cipher_spec) refuse('unexpected_message', 'A change_cipher_spec is encrypted.');
  return { type: inner[end], content: inner.subarray(0, end) };
}

export function protection13(suite: Suite, trafficSecret: Uint8Array): Protection {
  const { key, iv } = trafficKeys(suite, trafficSecret);
  const aead = keyed(suite, key);
  return {
    maxBody: MAX_FRAGMENT + 256,
    seal(sequence, { type, content }, room) {
      const body = room.subarray(0, content.length + 1 + TAG_SIZE);
      const header = recordHeader(CONTENT.application_data, TLS_1_2, body.length);
      body.set(content);
      body[content.length] = type;
      return [header, aead.seal(maskedNonce(iv, sequence), body.subarray(0, -TAG_SIZE), header, body)];
    },
    open(sequence, header, body, room) {
      const inner = tryOpen(aead, maskedNonce(iv, sequence), body, header, room);
      return inner && unwrapInner(inner);
    },
    destroy: () => aead.destroy(),
  };
}

export function protection12(suite: Suite, key: Uint8Array, iv: Uint8Array): Protection {
  const aead = keyed(suite, key);
  const explicitSize = NONCE_SIZE - iv.length;
  const nonceOf = (sequence: number, explicit: Uint8Array): Uint8Array =>
    explicitSize ? concat(iv, explicit) : maskedNonce(iv, sequence);
  return {
    maxBody: MAX_BODY_1_2,
    seal(sequence, { type, content }, room) {
      const explicit = explicitSize ? number(8, sequence) : EMPTY;
      const sealed = aead.seal(
        nonceOf(sequence, explicit),
        content,
        macHeader(sequence, type, TLS_1_2, content.length),
        room.subarray(0, content.length + TAG_SIZE),
      );
      return [recordHeader(type, TLS_1_2, explicitSize + sealed.length), explicit, sealed];
    },
    open(sequence, [type], body, room) {
      const length = body.length - explicitSize - TAG_SIZE;
      if (length < 0) return undefined;
      const nonce = nonceOf(sequence, body.subarray(0, explicitSize));
      const content = tryOpen(
        aead,
        nonce,
        body.subarray(explicitSize),
        macHeader(sequence, type, TLS_1_2, length),
        room,
      );
      return content && { type, content };
    },
    destroy: () => aead.destroy(),
  };
}
