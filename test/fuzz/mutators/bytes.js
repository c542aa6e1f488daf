// Mutations that know nothing of the format.
const EDGES = [0, 1, 2, 0x1f, 0x20, 0x2a, 0x2e, 0x30, 0x7f, 0x80, 0x81, 0x84, 0xc0, 0xfe, 0xff];

const splice = (data, at, count, insert = []) =>
  Buffer.concat([data.subarray(0, at), Buffer.from(insert), data.subarray(at + count)]);

const CHANGES = [
  (data, at, random) => splice(data, at, 1, [data[at] ^ (1 << random.below(8))]),
  (data, at, random) => splice(data, at, 1, [data[at] + random.pick([1, -1])]),
  (data, at, random) => splice(data, at, 1, [random.pick(EDGES)]),
  (data, at, random) => splice(data, at, 1, random.bytes(1)),
  (data, at, random) => splice(data, at, 0, [random.pick(EDGES)]),
  (data, at, random) => splice(data, at, 0, random.bytes(1 + random.below(8))),
  (data, at, random) => splice(data, at, 1 + random.below(8)),
  (data, at, random) => splice(data, at, 4, Buffer.alloc(4, random.pick(EDGES))),
  (data, at, random) => splice(data, random.below(data.length), 0, data.subarray(at, at + random.below(64))),
  (data, at) => data.subarray(0, at),
];

export function mutateBytes(data, random) {
  for (let count = random.few(); count--;) {
    // Headers come first and padding last.
    const at = random.oneIn(4) ? random.pick([0, 1, 2, 3, data.length - 1, data.length]) : random.below(data.length);
    data = random.pick(CHANGES)(data, Math.max(at, 0), random);
  }
  return data;
}

/** A value on an edge of its range, in place of `data`: nothing, zero, one, all ones, or a great many bytes. */
export function edgeValue({ length }, random) {
  const size = random.pick([0, 1, 1, 2, 4, 8, length, length, length + 1, 300, 2100]);
  const value = Buffer.alloc(size, random.pick([0, 0, 0xff, 0x7f, 0x80]));
  if (size && random.oneIn(2)) value[size - 1] = random.below(4);
  return value;
}
