// What the cipher cases and tests share.
import { Buffer } from 'buffer';
import { attempt } from './outcome.js';
import { bytes } from './samples.js';

/** The names that we list and Node 26 does not. */
export const isRetired = (name) => /^(rc[24]|des$|des-(cbc|ecb|cfb|ofb))/.test(name);

export const isAuthenticated = ({ mode, name }) => /gcm|ccm|ocb|siv/.test(mode) || name === 'chacha20-poly1305';

export const takesOneUpdate = ({ mode, name }) => /ccm|siv|xts|wrap/.test(mode) || name.endsWith('-cts');

/** The arguments of `createCipheriv` for a cipher, with a repeatable key and iv. */
export function argumentsFor(crypto, name, options = {}) {
  const info = crypto.getCipherInfo(name);
  const { key = bytes(info.keyLength, 1), iv = bytes(info.ivLength || 0, 2), ...rest } = options;
  return [name, key, iv, isAuthenticated(info) ? { authTagLength: 16, ...rest } : rest];
}

/** `data` in pieces of the given lengths, and then what is left. */
export function cut(data, lengths) {
  let at = 0;
  return [...lengths.map((length) => data.subarray(at, (at += length))), data.subarray(at)];
}

/** What each `update()` and then `final()` gives. */
export const feed = (cipher, pieces) => [...pieces.map((piece) => cipher.update(piece)), cipher.final()];

export function seal(crypto, args, plaintext, { aad, cuts = [] } = {}) {
  const cipher = crypto.createCipheriv(...args);
  if (aad) cipher.setAAD(aad, { plaintextLength: plaintext.length });
  const pieces = feed(cipher, cut(plaintext, cuts));
  const tag = isAuthenticated(crypto.getCipherInfo(args[0])) ? cipher.getAuthTag() : undefined;
  return { lengths: pieces.map((piece) => piece.length), text: Buffer.concat(pieces), tag };
}

export function open(crypto, args, { text, tag }, { aad, cuts = [] } = {}) {
  const decipher = crypto.createDecipheriv(...args);
  if (tag) decipher.setAuthTag(tag);
  if (aad) decipher.setAAD(aad, { plaintextLength: text.length });
  const pieces = feed(decipher, cut(text, cuts));
  return { lengths: pieces.map((piece) => piece.length), text: Buffer.concat(pieces) };
}

/** Encrypts and decrypts again, in a form that is short to record. */
export function roundTrip(crypto, args, plaintext, options) {
  return attempt(() => {
    const sealed = seal(crypto, args, plaintext, options);
    const opened = open(crypto, args, sealed, options);
    const lengths = `${sealed.lengths} then ${opened.lengths}`;
    return [sealed.text, sealed.tag ?? 'no tag', lengths, opened.text.equals(plaintext)];
  });
}

/** For calls whose result is the cipher itself. */
export const accepts = (action) => attempt(() => Boolean(action()));

export const upTo = (last) => Array.from({ length: last + 1 }, (_, i) => i);
