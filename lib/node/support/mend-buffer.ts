// The npm `buffer` package lacks base64url, and replaces invalid UTF-8 byte by byte where Node follows the Encoding
// Standard. Both are mended in place, so that a bundle keeps one Buffer class, and only where a probe shows the need.
import type { Buffer } from 'buffer';
import { fromUtf8Bytes } from './utf8.js';

type Method = (this: Buffer, ...args: unknown[]) => unknown;

const isBase64Url = (name: unknown): boolean => typeof name === 'string' && name.toLowerCase() === 'base64url';

function replace(owner: object, name: string, wrap: (original: Method) => Method): void {
  const methods = owner as Record<string, Method>;
  methods[name] = wrap(methods[name]);
}

/** The package's base64 decoder reads both alphabets, so input only needs the other name. */
const readAsBase64 = (original: Method): Method =>
  function (...args) {
    return original.apply(
      this,
      args.map((arg, i) => (i > 0 && isBase64Url(arg) ? 'base64' : arg)),
    );
  };

function addBase64Url(Class: typeof Buffer): void {
  for (const name of ['from', 'byteLength']) replace(Class, name, readAsBase64);
  for (const name of ['write', 'fill', 'indexOf', 'lastIndexOf']) replace(Class.prototype, name, readAsBase64);
  replace(
    Class,
    'isEncoding',
    (original) =>
      function (name) {
        return isBase64Url(name) || original.call(this, name);
      },
  );
  replace(
    Class.prototype,
    'toString',
    (original) =>
      function (...args) {
        if (!isBase64Url(args[0])) return original.apply(this, args);
        const base64 = original.call(this, 'base64', args[1], args[2]) as string;
        return base64.replace(/\+/g, '-').replace(/\//g, '_').replace(/=/g, '');
      },
  );
}

function mendUtf8(Class: typeof Buffer): void {
  replace(
    Class.prototype,
    'toString',
    (original) =>
      function (encoding, start, end) {
        if (encoding && !/^utf-?8$/i.test(String(encoding))) return original.call(this, encoding, start, end);
        const bound = (index: unknown): number => Math.max(0, Number(index) || 0);
        return fromUtf8Bytes(this.subarray(bound(start), end === undefined ? undefined : bound(end)));
      },
  );
  Class.prototype.toLocaleString = Class.prototype.toString;
}

export function mendBuffer(Class: typeof Buffer): typeof Buffer {
  if (!Class.isEncoding('base64url')) addBase64Url(Class);
  if (Class.from([0xe2, 0x82]).toString().length !== 1) mendUtf8(Class);
  return Class;
}
