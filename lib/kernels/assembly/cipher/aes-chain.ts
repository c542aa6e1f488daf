// CBC encryption. Each block waits for the one before, so only the longest chain of dependent instructions counts.
// The low and the high halves of the state's bytes stay in vectors of their own, which spares splitting them: more
// instructions than in aes-blocks.ts, but a chain of ten a round in place of thirteen.
import { ENCRYPT_ENTRY, ENCRYPT_EXIT, MIX_HIGH, MIX_LOW, ORDERS } from '../../cipher/aes-layout';
import { KEY, STATE, WINDOW } from '../../cipher/layout';
import { invert, mapBytes } from './aes-steps';
import { xor3 } from './common';
import { highHalves, lookUp, lookUpPair, lowHalves, permute } from './permute';

/** The S-box plus `addend`, which joins while `q` is still on its way. */
// @inline
function substitute(pair: i32, p: v128, q: v128, addend: v128): v128 {
  return v128.xor(v128.xor(lookUp(pair, p), addend), lookUp(pair + 16, q));
}

// @inline
function mix(pairs: i32, p: v128, q: v128, key: v128, toCome: i32): v128 {
  const single = substitute(pairs, p, q, key);
  const double = lookUpPair(pairs + 32, p, q);
  return v128.xor(
    v128.xor(
      permute(single, v128.load(64 * toCome, ORDERS - 48)),
      permute(single, v128.load(64 * toCome, ORDERS - 32)),
    ),
    xor3(single, double, permute(double, v128.load(64 * toCome, ORDERS - 16))),
  );
}

export function cbcEncrypt(length: i32, rounds: i32): void {
  const firstKey = v128.load(16 * rounds, KEY);
  const firstOrder = v128.load(64 * rounds, ORDERS - 64);
  const start = mapBytes(ENCRYPT_ENTRY, xor3(v128.load(STATE), v128.load(WINDOW), firstKey));
  let k = lowHalves(start);
  let i = highHalves(start);
  for (let at = 0; at < length; at += 16) {
    k = permute(k, firstOrder);
    i = permute(i, firstOrder);
    let p: v128, q: v128;
    for (let toCome = rounds - 1; ; toCome--) {
      const j = v128.xor(i, k);
      p = invert(i, j, k);
      q = invert(j, i, k);
      if (!toCome) break;
      const key = v128.load(16 * toCome, KEY);
      k = mix(MIX_LOW, p, q, lowHalves(key), toCome);
      i = mix(MIX_HIGH, p, q, highHalves(key), toCome);
    }
    // The next block starts from p and q, without waiting for the ciphertext to leave the tower basis and come back.
    const next = mapBytes(ENCRYPT_ENTRY, xor3(v128.load(KEY), firstKey, v128.load(at, WINDOW + 16)));
    k = substitute(MIX_LOW, p, q, lowHalves(next));
    i = substitute(MIX_HIGH, p, q, highHalves(next));
    v128.store(at, substitute(ENCRYPT_EXIT, p, q, v128.load(KEY)), WINDOW);
  }
  v128.store(STATE, v128.load(length, WINDOW - 16));
}
