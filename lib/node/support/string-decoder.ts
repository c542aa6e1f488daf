import { concat } from '../../primitives/bytes.js';
import { bytesToString, type Encoding } from './encoding.js';

/** How many bytes at the end begin a character or group that later bytes may complete. */
function unfinishedLength(bytes: Uint8Array, encoding: Encoding, held: number): number {
  const { length } = bytes;
  if (encoding === 'base64' || encoding === 'base64url') return length % 3;
  if (encoding === 'utf16le') {
    // As in Node, the unit or pair that was waiting goes out once it is whole, whatever it ends in.
    const awaited = held < 2 ? 2 * held : 4;
    if (length <= awaited) return length === awaited ? 0 : length;
    return length % 2 || ((bytes[length - 1] & 0xfc) === 0xd8 ? 2 : 0);
  }
  if (encoding !== 'utf8') return 0;
  for (let back = 1; back <= Math.min(3, length); back++) {
    const leadingOnes = Math.clz32(~(bytes[length - back] << 24));
    if (leadingOnes !== 1) return leadingOnes > back && leadingOnes <= 4 ? back : 0;
  }
  return 0;
}

/** Turns chunks of bytes into text, holding back what a chunk's end cuts in two. */
export class StringDecoder {
  /** No `#` field, which a deep proxy of the stream could not reach. */
  private held: Uint8Array = new Uint8Array(0);

  constructor(
    readonly encoding: Encoding,
    readonly toText: typeof bytesToString = bytesToString,
  ) {}

  write(chunk: Uint8Array): string {
    const bytes = this.held.length ? concat(this.held, chunk) : chunk;
    const ready = bytes.length - unfinishedLength(bytes, this.encoding, this.held.length);
    this.held = new Uint8Array(bytes.subarray(ready));
    return this.toText(bytes.subarray(0, ready), this.encoding);
  }

  end(chunk?: Uint8Array): string {
    const text = (chunk ? this.write(chunk) : '') + this.toText(this.held, this.encoding);
    this.held = new Uint8Array(0);
    return text;
  }
}
