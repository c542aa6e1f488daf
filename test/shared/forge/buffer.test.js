import { assert } from 'chai';
import forge from 'crypto-anywhere/forge';
import fc from 'fast-check';
import nodeForge from 'node-forge';

const { ByteBuffer, createBuffer } = forge.util;

const byte = fc.integer({ min: 0, max: 255 });
const binary = fc.array(byte, { maxLength: 90, size: 'max' }).map((codes) => String.fromCharCode(...codes));
const integer = fc.oneof(fc.integer(), fc.integer({ min: -300, max: 70000 }), fc.maxSafeInteger());
const bits = fc.constantFrom(8, 16, 24, 32, 12);
const count = fc.integer({ min: 0, max: 40 });
const optionalCount = fc.oneof(count, fc.constantFrom(undefined, null));

const widths = ['16', '24', '32', '16Le', '24Le', '32Le'];
const ARGUMENTS = {
  ...Object.fromEntries(
    widths.flatMap((width) => [
      [`putInt${width}`, [integer]],
      [`getInt${width}`, []],
    ]),
  ),
  ...Object.fromEntries(
    ['getByte', 'length', 'isEmpty', 'last', 'copy', 'compact', 'clear', 'toHex', 'toString'].map((name) => [name, []]),
  ),
  putByte: [byte],
  fillWithByte: [byte, fc.integer({ min: -1, max: 200 })],
  putBytes: [binary],
  putString: [fc.string({ unit: 'binary' })],
  putInt: [integer, bits],
  putSignedInt: [integer, bits],
  putBuffer: [binary, count],
  setAt: [count, byte],
  getInt: [bits],
  getSignedInt: [bits],
  getBytes: [optionalCount],
  bytes: [optionalCount],
  at: [fc.integer({ min: -5, max: 40 })],
  truncate: [fc.integer({ min: -2, max: 40 })],
};
const FIELD_WRITES = { rewind: [count], setData: [binary] };
const call = fc.oneof(
  ...Object.entries({ ...ARGUMENTS, ...FIELD_WRITES }).map(([name, args]) => fc.tuple(fc.constant(name), ...args)),
);

const stateOf = ({ data, read }) => ({ data, read });

function perform(library, buffer, [name, ...args]) {
  if (name === 'rewind') return (buffer.read -= Math.min(args[0], buffer.read));
  if (name === 'setData') return (buffer.data = args[0]);
  if (name === 'putBuffer') {
    const other = (args[1] % 2 ? library : nodeForge).util.createBuffer(args[0]);
    other.getBytes(args[1]);
    return [buffer.putBuffer(other) === buffer, stateOf(other)];
  }
  try {
    const result = buffer[name](...args);
    return result === buffer ? 'itself' : typeof result === 'object' ? stateOf(result) : result;
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

describe('forge buffers', () => {
  it("are compared on every method that forge's buffer has", () => {
    const methods = Object.keys(nodeForge.util.ByteStringBuffer.prototype).filter((name) => !name.startsWith('_'));
    assert.sameMembers(Object.keys(ARGUMENTS), methods);
    assert.includeMembers(Object.getOwnPropertyNames(ByteBuffer.prototype), methods);
  });

  const KINDS = {
    own: (start) => createBuffer(start),
    wrapped: (start) => ByteBuffer.wrap(new Uint8Array(200).subarray(9, 130), { length: 0 }).putBytes(start),
  };
  for (const [kind, create] of Object.entries(KINDS)) {
    it(`match forge's over random sequences of calls, in ${kind} memory`, () => {
      const property = fc.property(binary, fc.array(call, { maxLength: 60, size: 'max' }), (start, calls) => {
        const [ours, theirs] = [create(start), nodeForge.util.createBuffer(start)];
        for (const step of calls) {
          assert.deepEqual(perform(forge, ours, step), perform(nodeForge, theirs, step), step[0]);
          assert.deepEqual(stateOf(ours), stateOf(theirs), step[0]);
        }
      });
      fc.assert(property, { seed: 9, numRuns: 300 });
    });
  }

  it('convert to and from each encoding', () => {
    const forms = { binary: 'h\xc3\xa9\xe2\x82\xac', utf8: 'hé€', hex: '68c3a9e282ac', base64: 'aMOp4oKs' };
    for (const [from, text] of Object.entries(forms)) {
      for (const [to, expected] of Object.entries(forms)) assert.equal(createBuffer(text, from).toString(to), expected);
    }
  });

  it('take and give long binary strings', () => {
    const codes = Uint8Array.from({ length: 60_000 }, (_, i) => i);
    const text = nodeForge.util.createBuffer(codes).getBytes();
    assert.deepEqual(createBuffer(text).toTypedArray(), codes);
    assert.equal(createBuffer(codes).getBytes(), text);
    assert.throws(() => createBuffer(`${text}€`), RangeError);
  });

  it('refuse what is not bytes, and stay as they were', () => {
    const buffer = createBuffer('a');
    assert.throws(() => buffer.putBytes('b€'), RangeError, /utf8/);
    assert.throws(() => buffer.putByte(256), RangeError);
    assert.throws(() => buffer.setAt(-1, 0), RangeError);
    assert.throws(() => buffer.putBytes(7), TypeError);
    assert.throws(() => buffer.putBytes('abc', 'hex'), /hex/);
    assert.throws(() => buffer.putBytes('YQ==YQ==', 'base64'), /base64/);
    assert.throws(() => buffer.toString('ucs2'), /Unknown encoding/);
    assert.equal(buffer.data, 'a');
  });

  it('copy the bytes of any view in, and give copies of the unread bytes out', () => {
    const memory = Uint8Array.of(0, 1, 2, 3, 4, 5, 6, 7);
    const views = [memory.subarray(2, 6), new DataView(memory.buffer, 2, 4), new Uint16Array(memory.buffer, 2, 2)];
    const buffers = [...views, memory.buffer.slice(2, 6), [2, 3, 4, 5]].map((source) => createBuffer(source));
    memory.fill(9);
    for (const buffer of buffers) {
      buffer.getByte();
      buffer.toTypedArray().fill(0);
      assert.deepEqual(new Uint8Array(buffer.toArrayBuffer()), Uint8Array.of(3, 4, 5));
      assert.deepEqual(buffer.getTypedArray(2), Uint8Array.of(3, 4));
      assert.deepEqual(buffer.toTypedArray(), Uint8Array.of(5));
    }
  });

  it('use wrapped memory in place, and leave it, untouched, when it is full', () => {
    const memory = Uint8Array.of(1, 2, 3, 4, 5, 6);
    const buffer = ByteBuffer.wrap(memory.subarray(1, 5), { length: 2 });
    memory[1] = 7;
    assert.equal(buffer.putInt16(0x0809).toHex(), '07030809');
    assert.isTrue(buffer.isWrapped);
    buffer.putByte(10).setAt(0, 0);
    assert.isFalse(buffer.isWrapped);
    assert.equal(buffer.toHex(), '000308090a');
    assert.deepEqual([...memory], [1, 7, 3, 8, 9, 6]);
    assert.throws(() => ByteBuffer.wrap(memory, { length: 7 }), RangeError);
    assert.throws(() => ByteBuffer.wrap('text'), TypeError);
  });

  it('of fixed size reuse what was read, and throw rather than grow', () => {
    const memory = new Uint8Array(6);
    const buffer = ByteBuffer.wrap(memory.subarray(1, 5), { length: 0, fixed: true }).putBytes('abc');
    assert.throws(() => buffer.putInt16(1), RangeError, /fixed at 4 bytes/);
    assert.equal(buffer.getBytes(2), 'ab');
    assert.equal(buffer.putBytes(memory.subarray(1, 4)).bytes(), 'cabc');
    assert.deepEqual([...memory], [0, 99, 97, 98, 99, 0]);
  });

  it('grow by doubling', () => {
    const buffer = createBuffer();
    const sizes = new Set();
    for (let i = 0; i < 1 << 18; i++) sizes.add(buffer.putByte(1).capacity);
    assert.isBelow(sizes.size, 16);
  });

  it('stay small, and in order, when filled and drained without end', () => {
    const buffer = createBuffer().putInt32(-1);
    const filler = new Uint8Array(1000);
    for (let i = 0; i < 20000; i++) {
      buffer.putBytes(filler).putInt32(i);
      if (buffer.getInt32() !== i - 1) assert.fail(`at ${i}`);
      buffer.getTypedArray(1000);
    }
    assert.isBelow(buffer.capacity, 256 * 1024);
    assert.equal(buffer.fillWithByte(0, 3 << 20).clear().capacity, 0);
  });

  it("pass large memory on to one another, wiped, and never while it is in use or is the caller's", () => {
    const filled = (byte) => createBuffer().fillWithByte(byte, 1 << 15);
    const first = filled(1);
    const memory = first.subarray();
    assert.equal(first.getBytes(), '\x01'.repeat(1 << 15));
    assert.isFalse(memory.includes(1));
    const callers = new Uint8Array(1 << 15).fill(2);
    ByteBuffer.wrap(callers).putByte(0).clear();
    const others = [3, 4, 5].map(filled);
    assert.deepEqual([callers[0], ...others.map((buffer) => buffer.last())], [2, 3, 4, 5]);
    assert.equal(others[0].putBytes(others[0]).getBytes(), '\x03'.repeat(1 << 16));
  });

  it("pass for forge's buffers, and the reverse", () => {
    const ours = createBuffer('abc');
    ours.getByte();
    assert.instanceOf(ours, nodeForge.util.ByteBuffer);
    assert.instanceOf(nodeForge.util.createBuffer(), ByteBuffer);
    assert.equal(nodeForge.util.createBuffer(ours).getBytes(), 'bc');
    assert.equal(createBuffer(nodeForge.util.createBuffer(ours)).getBytes(), 'bc');
    assert.equal(createBuffer(JSON.parse(JSON.stringify(ours))).getBytes(), 'bc');
  });
});
