import { chacha20 } from '@noble/ciphers/chacha.js';
import { chachaKernel } from '#kernels';
import { wipe } from '../bytes.js';
import { Fault } from '../fault.js';

const BLOCK = 64;
const LAST_COUNTER = 0xffffffff;

const wordsOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** One block (RFC 8439 §2.3), for the last value of the 32-bit counter, which noble refuses. */
function xorOneBlock(key: Uint8Array, position: Uint8Array, input: Uint8Array, output: Uint8Array): void {
  const start = new Uint32Array(16);
  start.set([0x61707865, 0x3320646e, 0x79622d32, 0x6b206574]);
  for (let i = 0; i < 48; i++) start[4 + (i >> 2)] |= (i < 32 ? key[i] : position[i - 32]) << (8 * i);
  const x = start.slice();
  const step = (sum: number, addend: number, mixed: number, bits: number): void => {
    const word = x[mixed] ^ (x[sum] += x[addend]);
    x[mixed] = (word << bits) | (word >>> (32 - bits));
  };
  for (let quarter = 0; quarter < 80; quarter++) {
    const slant = (quarter >> 2) & 1; // Columns and diagonals take turns.
    const [a, b, c, d] = [0, 1, 2, 3].map((row) => 4 * row + ((quarter + slant * row) & 3));
    step(a, b, d, 16);
    step(c, d, b, 12);
    step(a, b, d, 8);
    step(c, d, b, 7);
  }
  for (let i = 0; i < input.length; i++) output[i] = input[i] ^ ((x[i >> 2] + start[i >> 2]) >>> (8 * i));
  wipe(start, x);
}

function portableXor(key: Uint8Array, position: Uint8Array, input: Uint8Array, output: Uint8Array): void {
  const words = wordsOf(position);
  for (let at = 0, end; at < input.length; at = end) {
    const counter = words.getUint32(0, true);
    end = Math.min(input.length, at + BLOCK * (LAST_COUNTER - counter || 1));
    const [from, to] = [input.subarray(at, end), output.subarray(at, end)];
    if (counter === LAST_COUNTER) {
      xorOneBlock(key, position, from, to);
      words.setUint32(4, words.getUint32(4, true) + 1, true);
    } else {
      chacha20(key, position.subarray(4), from, to, counter);
    }
    words.setUint32(0, counter + Math.ceil(from.length / BLOCK), true);
  }
}

/**
 * XORs `input` with ChaCha20's keystream (RFC 8439 §2.4) into `output`, which has the same length and is either the
 * same memory or apart from it.
 *
 * `key` has 32 bytes. `position` has 16, laid out as OpenSSL's IV: the block counter, little-endian, then the nonce.
 * It is moved past every block that was used, even in part. As in OpenSSL, the counter carries into the nonce's first
 * word, so a mode that must not go there limits its length.
 */
export function chacha20Xor(key: Uint8Array, position: Uint8Array, input: Uint8Array, output: Uint8Array): void {
  if (key.length !== 32) throw new Fault('invalid-key-length', 'A ChaCha20 key has 32 bytes');
  if (position.length !== 16) throw new Fault('invalid-iv-length', 'A ChaCha20 counter and nonce have 16 bytes');
  (chachaKernel()?.xor ?? portableXor)(key, position, input, output);
}
