// Helpers for writing suites.
import { Buffer } from 'buffer';
import ours from 'crypto-anywhere';
import browserify from 'crypto-browserify';
import libsodium from 'libsodium-wrappers-sumo';

/** The same bytes in Node and in the page, with no short period. Not a Buffer, which slows some peers. */
export function sample(length, seed = 1) {
  const bytes = new Uint8Array(length);
  for (let i = 0, state = seed; i < length; i++)
    bytes[i] = (state = (Math.imul(state, 1664525) + 1013904223) | 0) >> 24;
  return bytes;
}

/** node-forge's form of bytes. */
export const binaryString = (bytes) => Buffer.from(bytes).toString('latin1');

export const decode = (text, encoding) => new Uint8Array(Buffer.from(text, encoding));

export const MEBIBYTE = sample(1 << 20);

/** Prepares a call once libsodium has loaded. */
export const withSodium = (prepare) => (inputs) => libsodium.ready.then(() => prepare(libsodium, inputs));

/**
 * A job that is written once against Node's API. `prepare(crypto, inputs)` serves Node, this library and, unless
 * `browserify` is false or gives another way, crypto-browserify.
 */
export function nodeApiJob({ prepare, peers, browserify: prepareBrowserify = prepare, ...rest }) {
  return {
    ...rest,
    node: prepare,
    ours: (inputs) => prepare(ours, inputs),
    peers: {
      ...peers,
      ...(prepareBrowserify && { 'crypto-browserify': (inputs) => prepareBrowserify(browserify, inputs) }),
    },
  };
}
