// Mutations of ASN.1. It shares no code with the parser under test.
import { element } from '../../support/certificate-builder.js';
import { mutateBytes } from './bytes.js';
import { cloneTree, mutateTree, placesIn } from './tree.js';

const [BIT_STRING, OCTET_STRING, CONSTRUCTED] = [3, 4, 0x20];
const TAGS = [0, 1, 2, 3, 4, 5, 6, 12, 19, 20, 22, 23, 24, 28, 30, 0x1f, 0x24, 0x30, 0x31];
const CONTEXT_TAGS = [0x80, 0x81, 0x82, 0x86, 0x87, 0x88, 0xa0, 0xa1, 0xa3, 0xa4];

/** The elements that fill `data` exactly, if it is DER. Strings that hold DER are opened too. */
function parse(data) {
  const nodes = [];
  for (let at = 0; at < data.length;) {
    const [tag, first] = [data[at++], data[at++]];
    const size = first > 0x80 ? first - 0x80 : 0;
    if (!tag || first === 0x80 || size > 2 || !(at + size <= data.length)) return undefined;
    const length = size ? data.readUIntBE(at, size) : first;
    const content = data.subarray((at += size), (at += length));
    if (content.length < length) return undefined;
    const prefix = content.subarray(0, tag === BIT_STRING ? 1 : 0);
    const mayNest = tag & CONSTRUCTED || tag === BIT_STRING || tag === OCTET_STRING;
    const children = mayNest ? parse(content.subarray(prefix.length)) : undefined;
    nodes.push(children ? { tag, prefix, children } : { tag, content });
  }
  return nodes;
}

function encode({ tag, prefix, children, content, frame = element }) {
  return frame(tag, children ? Buffer.concat([prefix, ...children.map(encode)]) : content);
}

function withLength(tag, length, content) {
  const header = Buffer.from([tag, 0x84, 0, 0, 0, 0]);
  header.writeUInt32BE(length >>> 0, 2);
  return Buffer.concat([header, content]);
}

const indefinite = (tag, content) => Buffer.concat([Buffer.from([tag, 0x80]), content, Buffer.alloc(2)]);

/** Other ways to write an element: those of BER, and wrong ones. */
const FRAMES = [
  indefinite,
  (tag, content) => withLength(tag, content.length, content),
  (tag, content) => withLength(tag, content.length + 1, content),
  (tag, content) => withLength(tag, -1, content),
  (tag, content) => element(tag | CONSTRUCTED, element(tag, content.subarray(0, 1)), element(tag, content.subarray(1))),
  (tag, content) => element(tag, element(tag, content)),
  (tag, content) => Array.from({ length: 70 }).reduce((inner) => indefinite(tag | CONSTRUCTED, inner), content),
];

const CHANGES = [
  ({ node }, random) => (node.tag = random.pick(random.oneIn(3) ? CONTEXT_TAGS : TAGS)),
  ({ node }, random) => (node.frame = random.pick(FRAMES)),
];

/** Gives `mutate(der, random)`. It grafts parts of `samples`, mostly like for like: one identifier for another, say. */
export function derMutator(samples) {
  const donors = samples.flatMap((der) => placesIn({ children: parse(der) })).map(({ node }) => node);
  const tags = new Set(donors.map(({ tag }) => tag));
  const byTag = new Map([...tags].map((tag) => [tag, donors.filter((node) => node.tag === tag)]));
  return (der, random) => {
    const children = parse(der);
    if (!children || random.oneIn(8)) return mutateBytes(der, random);
    const donor = ({ tag }) => cloneTree(random.pick((!random.oneIn(4) && byTag.get(tag)) || donors));
    return Buffer.concat(mutateTree({ children }, random, donor, CHANGES).children.map(encode));
  };
}

/** Whether `der` may name millions of rounds of key derivation. Within the limit that is slow by design, and no hang. */
export function mayBeCostly(der) {
  // A salt of up to 32 bytes, and then an integer of three bytes or four.
  // eslint-disable-next-line no-control-regex
  return /\x04[\0-\x20][^]{0,32}\x02(\x03|\x04\0|\x84\0\0\0\x03)[\0-\x98]/.test(der.toString('latin1'));
}
