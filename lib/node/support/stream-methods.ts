// readable-stream 4 is Node 18's stream module. These methods take its place where Node 26 acts otherwise.
import streams, { type Transform, type Writable } from 'readable-stream';
import { normalizeEncoding } from './encoding.js';
import { invalidArgType } from './errors.js';
import { unknownEncoding, VIEW_TYPES } from './input.js';
import { StringDecoder } from './string-decoder.js';

interface ReadableState {
  buffer: Iterable<Uint8Array | string> & { clear(): void; push(text: string): void };
  length: number;
  ended: boolean;
}

/** Any view is a chunk, from whichever realm; readable-stream takes only a Uint8Array of its own. */
function checkedChunk(stream: Writable, chunk: unknown, encoding: unknown): unknown {
  if (chunk === null || stream.writableObjectMode || chunk instanceof Uint8Array) return chunk;
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  if (typeof chunk !== 'string') throw invalidArgType('chunk', `of type string or ${VIEW_TYPES}`, chunk);
  if (encoding === 'buffer') throw unknownEncoding(encoding);
  return chunk;
}

/** A chunk that is dealt with at once never calls for a pause, however large it is. */
export function write(this: Writable, chunk: unknown, encoding?: unknown, callback?: unknown): boolean {
  const state = this._writableState;
  const { needDrain } = state;
  const args = [checkedChunk(this, chunk, encoding), encoding, callback];
  if (Reflect.apply(streams.Writable.prototype.write, this, args)) return true;
  if (!this.writable || (state.length && state.length >= state.highWaterMark)) return false;
  state.needDrain = needDrain;
  return true;
}

export function end(this: Writable, chunk?: unknown, encoding?: unknown, callback?: unknown): Writable {
  const last = chunk === undefined || typeof chunk === 'function' ? chunk : checkedChunk(this, chunk, encoding);
  return Reflect.apply(streams.Writable.prototype.end, this, [last, encoding, callback]);
}

/** readable-stream's decoder knows neither base64url nor how Node replaces invalid UTF-8. */
export function setEncoding(this: Transform, name?: unknown): Transform {
  const encoding = normalizeEncoding(name || 'utf8');
  if (!encoding) throw unknownEncoding(name);
  const state = this._readableState as unknown as ReadableState;
  const decoder = new StringDecoder(encoding);
  let unread = '';
  for (const chunk of state.buffer) unread += typeof chunk === 'string' ? chunk : decoder.write(chunk);
  if (state.ended) unread += decoder.end();
  state.buffer.clear();
  if (unread) state.buffer.push(unread);
  Object.assign(state, { decoder, encoding, length: unread.length });
  return this;
}
