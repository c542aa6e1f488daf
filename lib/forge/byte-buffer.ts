import nodeForge from 'node-forge';
import { isArrayBuffer, viewBytes } from '../node/support/input.js';
import { copy } from '../primitives/bytes.js';
import { fromBinary, notAByte, toBinary } from './binary-string.js';
import { ByteStore } from './byte-store.js';
import { BINARY, codec, type Encoding } from './encoding.js';
import { isSmall } from './spare-memory.js';

/** A buffer of ours, one of node-forge's, or either after a trip through JSON. */
export interface ForgeBuffer {
  data: string;
  read: number;
}

/** Whatever may stand for bytes. A string is binary unless an encoding is named. */
export type ByteSource = string | ArrayBufferLike | ArrayBufferView | readonly number[] | ForgeBuffer;

export interface WrapOptions {
  /** How many bytes at the start already hold data; by default all. Writes go after them. */
  length?: number;
  /** Throw a RangeError when the memory is full, rather than move to a larger one. */
  fixed?: boolean;
}

export const isOwnBuffer = (value: unknown): value is ByteBuffer =>
  Object.prototype.isPrototypeOf.call(ByteBuffer.prototype, value as object);

export function isForgeBuffer(value: unknown): value is ForgeBuffer {
  const buffer = value as Partial<ForgeBuffer> | null | undefined;
  return isOwnBuffer(value) || (typeof buffer?.read === 'number' && typeof buffer.data === 'string');
}

/** The bytes of `source`; of a buffer, the unread ones. The result may share its memory: copy it before keeping it. */
export function bytesOf(source: ByteSource, encoding?: Encoding | null): Uint8Array {
  if (typeof source === 'string') return codec(encoding).decode(source);
  if (isOwnBuffer(source)) return source.subarray();
  if (ArrayBuffer.isView(source) || isArrayBuffer(source)) return viewBytes(source);
  if (Array.isArray(source)) return Uint8Array.from(source, checkedByte);
  if (isForgeBuffer(source)) return codec().decode(source.data.slice(source.read));
  throw new TypeError('Expected bytes: a string, a forge buffer, an ArrayBuffer, a typed array or an array.');
}

/** Lends the bytes of `source` to `use`, which must not keep them. A long string then needs no fresh memory. */
export function withBytes(source: ByteSource, encoding: Encoding | undefined, use: (bytes: Uint8Array) => void): void {
  if (typeof source !== 'string' || isSmall(source.length)) return use(bytesOf(source, encoding));
  const buffer = new ByteBuffer(source, encoding);
  use(buffer.subarray());
  buffer.clear();
}

/** Empties `source` if it is a buffer. */
export function drain(source: ByteSource): void {
  if (isForgeBuffer(source)) (source as Partial<ByteBuffer>).clear?.();
}

function checkedByte(value: number): number {
  if (value & 0xff00) throw notAByte();
  return value;
}

function sizeOf(bits: number): number {
  if (bits === 8 || bits === 16 || bits === 24 || bits === 32) return bits / 8;
  throw new Error(`Only 8, 16, 24, or 32 bits supported: ${bits}`);
}

/** forge's byte buffer on a typed array. As there, reading past the end gives NaN or zero bits, and still advances. */
export class ByteBuffer {
  readonly #store = new ByteStore();

  /** Copies `source`. */
  constructor(source?: ByteSource | null, encoding?: Encoding) {
    if (source === undefined || source === null) return;
    if (!isForgeBuffer(source)) this.putBytes(source, encoding);
    else this.putBytes(isOwnBuffer(source) ? source.#store.contents() : source.data).read = source.read;
  }

  /** A buffer in the caller's memory, with no copy. It never writes outside the view. */
  static wrap(memory: ArrayBufferLike | ArrayBufferView, { length, fixed }: WrapOptions = {}): ByteBuffer {
    if (!ArrayBuffer.isView(memory) && !isArrayBuffer(memory)) {
      throw new TypeError('Only an ArrayBuffer or a view of one can be wrapped.');
    }
    const { buffer: whole, byteOffset, byteLength } = viewBytes(memory);
    length ??= byteLength;
    if (!Number.isInteger(length) || length < 0 || length > byteLength) {
      throw new RangeError(`The length must be a whole number from 0 to ${byteLength}.`);
    }
    const buffer = new ByteBuffer();
    buffer.#store.use(new Uint8Array(whole, byteOffset, byteLength), fixed ? 'fixed' : 'borrowed');
    buffer.#store.end = length;
    return buffer;
  }

  /** The buffers that `asn1` and `pki` return count as instances too. */
  static [Symbol.hasInstance](value: unknown): boolean {
    if (this !== ByteBuffer) return Function.prototype[Symbol.hasInstance].call(this, value);
    return value instanceof nodeForge.util.ByteStringBuffer;
  }

  static {
    // pkcs7, ed25519 and others tell a buffer by `instanceof`.
    Object.setPrototypeOf(this.prototype, nodeForge.util.ByteStringBuffer.prototype);
  }

  /** The contents as a binary string, with the bytes already read. Each use makes the string anew. */
  get data(): string {
    return toBinary(this.#store.contents());
  }

  set data(text: string) {
    const { read } = this;
    const bytes = bytesOf(text);
    this.clear().putBytes(bytes).read = read;
  }

  /** The offset in `data` of the next byte to read. */
  get read(): number {
    return this.#store.read;
  }

  set read(offset: number) {
    this.#store.read = offset;
  }

  /** Whether the buffer is still in the memory that was given to `wrap`. */
  get isWrapped(): boolean {
    return this.#store.tenure !== 'own';
  }

  /** The size of the memory in use, in bytes. */
  get capacity(): number {
    return this.#store.memory.length;
  }

  length(): number {
    const { start, end, read } = this.#store;
    return end - start - read;
  }

  isEmpty(): boolean {
    return this.length() <= 0;
  }

  putByte(byte: number): this {
    checkedByte(byte);
    const at = this.#store.extend(1);
    this.#store.memory[at] = byte;
    return this;
  }

  fillWithByte(byte: number, count: number): this {
    if (!(count >= 1)) return this;
    checkedByte(byte);
    const at = this.#store.extend(Math.floor(count));
    this.#store.memory.fill(byte, at, this.#store.end);
    return this;
  }

  putBytes(source: ByteSource, encoding?: Encoding): this {
    if (typeof source === 'string' && codec(encoding) === BINARY) fromBinary(source, (size) => this.#store.allot(size));
    else this.#store.append(bytesOf(source, encoding));
    return this;
  }

  putString(text: string): this {
    return this.putBytes(String(text), 'utf8');
  }

  /** Moves the unread bytes of `buffer` here. */
  putBuffer(buffer: ForgeBuffer): this {
    if (buffer === this) return this.compact();
    this.putBytes(buffer);
    drain(buffer);
    return this;
  }

  putInt16(value: number): this {
    return this.#putBigEndian(value, 2);
  }

  putInt24(value: number): this {
    return this.#putBigEndian(value, 3);
  }

  putInt32(value: number): this {
    const at = this.#store.extend(4);
    this.#store.words.setInt32(at, value);
    return this;
  }

  putInt16Le(value: number): this {
    return this.#putLittleEndian(value, 2);
  }

  putInt24Le(value: number): this {
    return this.#putLittleEndian(value, 3);
  }

  putInt32Le(value: number): this {
    return this.#putLittleEndian(value, 4);
  }

  putInt(value: number, bits: number): this {
    return this.#putBigEndian(value, sizeOf(bits));
  }

  putSignedInt(value: number, bits: number): this {
    return this.putInt(value, bits);
  }

  getByte(): number {
    return this.#byteAt(this.#store.read++);
  }

  getInt16(): number {
    return this.#getBigEndian(2);
  }

  getInt24(): number {
    return this.#getBigEndian(3);
  }

  /** Signed, as in forge. */
  getInt32(): number {
    const store = this.#store;
    if (store.read < 0 || this.length() < 4) return this.#getBigEndian(4);
    return store.words.getInt32(store.start + (store.read += 4) - 4);
  }

  getInt16Le(): number {
    return this.#getLittleEndian(2);
  }

  getInt24Le(): number {
    return this.#getLittleEndian(3);
  }

  getInt32Le(): number {
    return this.#getLittleEndian(4);
  }

  getInt(bits: number): number {
    const value = this.#getBigEndian(sizeOf(bits));
    return this.length() < 0 ? NaN : value;
  }

  getSignedInt(bits: number): number {
    const value = this.getInt(bits);
    return value >= 2 ** (bits - 1) ? value - 2 ** bits : value;
  }

  /** Reads a binary string. With no count it reads all and clears the buffer. */
  getBytes(count?: number): string {
    return this.#take(count, toBinary);
  }

  /** `getBytes`, giving a fresh array. */
  getTypedArray(count?: number): Uint8Array<ArrayBuffer> {
    return this.#take(count, (bytes) => new Uint8Array(bytes));
  }

  bytes(count?: number): string {
    return toBinary(this.subarray(count));
  }

  /** The unread bytes with no copy. The view holds only until the buffer is written to or cleared. */
  subarray(count?: number): Uint8Array {
    return this.#store.contents().subarray(this.read, count === undefined ? undefined : this.read + count);
  }

  at(index: number): number {
    return this.#byteAt(this.#store.read + index);
  }

  /** An index past the end appends, as in forge. */
  setAt(index: number, byte: number): this {
    if (index >= this.length()) return this.putByte(byte);
    if (!(this.read + index >= 0)) throw new RangeError('The index is before the start of the buffer.');
    this.#store.memory[this.#store.start + this.read + index] = checkedByte(byte);
    return this;
  }

  last(): number {
    return this.at(this.length() - 1);
  }

  copy(): ByteBuffer {
    return new ByteBuffer(this);
  }

  compact(): this {
    this.#store.dropRead();
    return this;
  }

  clear(): this {
    this.#store.clear();
    return this;
  }

  /** Drops `count` bytes from the end, by default all, and the bytes already read. */
  truncate(count?: number): this {
    const length = this.compact().length();
    this.#store.end = this.#store.start + Math.min(Math.max(Math.floor(length - Number(count)) || 0, 0), length);
    return this;
  }

  toHex(): string {
    return this.toString('hex');
  }

  toString(encoding: Encoding = 'utf8'): string {
    return codec(encoding).encode(this.subarray());
  }

  /** A copy of the unread bytes. */
  toTypedArray(): Uint8Array<ArrayBuffer> {
    return copy(this.subarray()) as Uint8Array<ArrayBuffer>;
  }

  /** A copy of the unread bytes. */
  toArrayBuffer(): ArrayBuffer {
    return this.toTypedArray().buffer;
  }

  toJSON(): ForgeBuffer {
    return { data: this.data, read: this.read };
  }

  #byteAt(offset: number): number {
    const { memory, start, end } = this.#store;
    return offset >= 0 && start + offset < end ? memory[start + offset] : NaN;
  }

  #take<Result>(count: number | undefined, convert: (bytes: Uint8Array) => Result): Result {
    const taken = count || count === 0 ? count && Math.min(this.length(), count) : undefined;
    const result = convert(this.subarray(taken));
    if (taken === undefined) this.clear();
    else this.read += taken;
    return result;
  }

  #putBigEndian(value: number, size: number): this {
    const at = this.#store.extend(size);
    const { memory } = this.#store;
    for (let i = size - 1; i >= 0; i--, value >>= 8) memory[at + i] = value;
    return this;
  }

  #putLittleEndian(value: number, size: number): this {
    const at = this.#store.extend(size);
    const { memory } = this.#store;
    for (let i = 0; i < size; i++, value >>= 8) memory[at + i] = value;
    return this;
  }

  #getBigEndian(size: number): number {
    let value = 0;
    for (let i = 0; i < size; i++) value = (value << 8) | this.getByte();
    return value;
  }

  #getLittleEndian(size: number): number {
    let value = 0;
    for (let i = 0; i < size; i++) value |= this.getByte() << (8 * i);
    return value;
  }
}

export function createBuffer(source?: ByteSource | null, encoding?: Encoding): ByteBuffer {
  return new ByteBuffer(source, encoding);
}
