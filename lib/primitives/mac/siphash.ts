// SipHash-2-4 (Aumasson and Bernstein, "SipHash: a fast short-input PRF", §2), and its variant of 16 bytes.
// The state is the four 64-bit words v0 to v3, each as its low half and then its high half.
import { fromLatin1, wipe } from '../bytes.js';
import type { Digester } from '../hash/types.js';

const V0 = 0;
const V1 = 2;
const V2 = 4;
const V3 = 6;

/** `v[a] += v[b]; v[b] = rotateLeft(v[b], count) ^ v[a]`, for a count below 32. */
function mix(v: Uint32Array, a: number, b: number, count: number): void {
  const low = v[b];
  const high = v[b + 1];
  const sum = (v[a] + low) | 0;
  v[a + 1] += high + (((v[a] & low) | ((v[a] | low) & ~sum)) >>> 31);
  v[a] = sum;
  v[b] = ((low << count) | (high >>> -count)) ^ sum;
  v[b + 1] = ((high << count) | (low >>> -count)) ^ v[a + 1];
}

function swapHalves(v: Uint32Array, word: number): void {
  const low = v[word];
  v[word] = v[word + 1];
  v[word + 1] = low;
}

function sipRounds(v: Uint32Array, count: number): void {
  for (let round = 0; round < count; round++) {
    mix(v, V0, V1, 13);
    swapHalves(v, V0);
    mix(v, V2, V3, 16);
    mix(v, V0, V3, 21);
    mix(v, V2, V1, 17);
    swapHalves(v, V2);
  }
}

/** `key` has 16 bytes, and `size` is 8 or 16. */
export function sipHash(key: Uint8Array, size: number): Digester {
  const v = new Uint32Array(8);
  const message = new Uint32Array(2);
  let length = 0;

  // The constants are this text read as big-endian words; the key is read little-endian.
  fromLatin1('somepseudorandomlygeneratedbytes').forEach((_, i, text) => {
    v[i >> 2] |= (text[i ^ 7] ^ key[i & 15]) << (8 * i);
  });
  if (size === 16) v[V1] ^= 0xee;

  function compress(): void {
    v[V3] ^= message[0];
    v[V3 + 1] ^= message[1];
    sipRounds(v, 2);
    v[V0] ^= message[0];
    v[V0 + 1] ^= message[1];
    message[0] = message[1] = 0;
  }

  return {
    update(data) {
      for (let i = 0; i < data.length; i++) {
        message[(length >> 2) & 1] |= data[i] << (8 * length);
        length = (length + 1) & 0xff;
        if (length % 8 === 0) compress();
      }
    },
    digest() {
      message[1] |= length << 24;
      compress();
      v[V2] ^= size === 16 ? 0xee : 0xff;
      const tag = new Uint8Array(size);
      for (let at = 0; at < size; at += 8) {
        sipRounds(v, 4);
        for (let i = 0; i < 32; i++) tag[at + (i & 7)] ^= v[i >> 2] >>> (8 * i);
        v[V1] ^= 0xdd;
      }
      wipe(v);
      return tag;
    },
  };
}
