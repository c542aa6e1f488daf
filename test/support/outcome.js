// Turns what a case gives or throws into plain data, alike on every Node and in browsers. It must also run on Node 4.
import { Buffer } from 'buffer';

const LONGEST_KEPT = 400;
const tagOf = (value) => Object.prototype.toString.call(value).slice(8, -1);

/** Keeps recordings small: a long text stands as its start, its length and a 64-bit checksum of the whole. */
function shorten(text) {
  if (text.length <= LONGEST_KEPT) return text;
  let [a, b] = [0x811c9dc5, 1];
  for (let i = 0; i < text.length; i++) {
    a = Math.imul(a ^ text.charCodeAt(i), 0x01000193);
    b = Math.imul(b + text.charCodeAt(i), 0x9e3779b1) ^ (b >>> 15);
  }
  return `${text.slice(0, 80)}... length ${text.length}, checksum ${(a >>> 0).toString(16)}-${(b >>> 0).toString(16)}`;
}

function describeBytes(value) {
  const bytes = ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value);
  let hex = '';
  for (let i = 0; i < bytes.length; i++) hex += (256 + bytes[i]).toString(16).slice(1);
  return shorten(`<${Buffer.isBuffer(value) ? 'Buffer' : tagOf(value)} ${hex}>`);
}

export function describeValue(value) {
  if (typeof value === 'string') return shorten(value);
  if (value === null || typeof value === 'boolean') return value;
  if (typeof value === 'number' && isFinite(value)) return Object.is(value, -0) ? '<number -0>' : value;
  if (value === undefined || typeof value === 'function') return `<${typeof value}>`;
  if (typeof value !== 'object') return shorten(`<${typeof value} ${String(value)}>`);
  if (value instanceof Error || tagOf(value) === 'Error') {
    return shorten(`<${value.name}${value.code === undefined ? '' : ` [${value.code}]`}: ${value.message}>`);
  }
  if (ArrayBuffer.isView(value) || /ArrayBuffer$/.test(tagOf(value))) return describeBytes(value);
  if (tagOf(value) === 'Date') return `<Date ${value.toJSON()}>`;
  if (Array.isArray(value)) return value.map(describeValue);
  const plain = {};
  for (const key of Object.keys(value)) plain[key] = describeValue(value[key]);
  return plain;
}

/** For several tries in one case: what `action` gives, or `{ thrown }`. */
export function attempt(action) {
  try {
    return action();
  } catch (thrown) {
    return { thrown };
  }
}

/** Calls `start(callback)`. Tells a throw from a callback, and a callback that came before `start` returned. */
export function viaCallback(start) {
  return new Promise((resolve) => {
    let returned = false;
    try {
      start((...args) => resolve({ [returned ? 'callback' : 'earlyCallback']: args }));
      returned = true;
    } catch (thrown) {
      resolve({ thrown });
    }
  });
}

/** Runs one case, which may be async. `DEFAULT_ENCODING` is put back afterwards, so cases may set it. */
export function runCase(run, crypto) {
  const encoding = crypto.DEFAULT_ENCODING;
  return new Promise((resolve) => resolve(run(crypto)))
    .catch((thrown) => ({ thrown }))
    .then((outcome) => {
      if (crypto.DEFAULT_ENCODING !== encoding) crypto.DEFAULT_ENCODING = encoding;
      return describeValue(outcome);
    });
}

/** One case per item, named `${title}: ${item}`. `items` is a list of names, or an object of labelled values. */
export function each(title, items, run) {
  const cases = {};
  for (const key of Object.keys(items)) {
    cases[`${title}: ${Array.isArray(items) ? items[key] : key}`] = (crypto) => run(crypto, items[key]);
  }
  return cases;
}
