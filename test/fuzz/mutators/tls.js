// Mutations of TLS handshake messages, by an outline of each (RFC 8446 §4, RFC 5246 §7.4).
import { mutateBytes } from './bytes.js';
import { mutateTree, placesIn } from './tree.js';

// A layout is a list of fields. A number is a field of that many bytes; `size` is that of a vector's length.
/** Holds one of these layouts, or else opaque bytes. */
const vector = (size, ...layouts) => ({ size, layouts });
const list = (size, ...item) => ({ size, item });

const extensionData = vector(
  2,
  [list(2, vector(2), 4), list(2, vector(1))], // pre_shared_key
  [list(2, 2, vector(2))], // key_share
  [list(2, 1, vector(2))], // server_name
  [list(2, vector(1))], // application_layer_protocol_negotiation
  [list(2, 2)],
  [list(1, 2)],
  [2, vector(2)],
);
const extensions = list(2, 2, extensionData);

const LAYOUTS = {
  client_hello: [[2, 32, vector(1), list(2, 2), vector(1), extensions]],
  server_hello: [[2, 32, vector(1), 2, 1, extensions]],
  encrypted_extensions: [[extensions]],
  certificate: [[vector(1), list(3, vector(3), extensions)], [list(3, vector(3))]],
  certificate_request: [
    [vector(1), extensions],
    [vector(1), list(2, 2), list(2, vector(2))],
    [vector(1), list(2, vector(2))],
  ],
  server_key_exchange: [
    [1, 2, vector(1), 2, vector(2)],
    [1, 2, vector(1), vector(2)],
  ],
  client_key_exchange: [[vector(1)], [vector(2)]],
  certificate_verify: [[2, vector(2)], [vector(2)]],
  new_session_ticket: [
    [4, 4, vector(1), vector(2), extensions],
    [4, vector(2)],
  ],
};

/** The nodes of `layout`, repeated for a `list`, if they fill `data` exactly. */
function parse(data, layout, isList) {
  let at = 0;
  function readField(field) {
    const { size = 0, layouts, item } = field;
    if (at + size > data.length) return undefined;
    const length = size ? data.readUIntBE(at, size) : field;
    const content = data.subarray((at += size), (at += length));
    if (content.length < length) return undefined;
    if (!item) return { size, ...parseAny(content, layouts) };
    const children = parse(content, item, true);
    return children && { size, children };
  }
  const groups = [];
  while (isList ? at < data.length : !groups.length) {
    const children = layout.map(readField);
    if (children.includes(undefined)) return undefined;
    groups.push({ size: 0, children });
  }
  return at === data.length ? (isList ? groups : groups[0].children) : undefined;
}

function parseAny(content, layouts = []) {
  const children = layouts.map((layout) => parse(content, layout)).find(Boolean);
  return children ? { children } : { content };
}

function encode({ size = 0, children, content, lengthError = 0 }) {
  const body = children ? Buffer.concat(children.map(encode)) : content;
  const length = Buffer.alloc(4);
  length.writeInt32BE(body.length + lengthError);
  return Buffer.concat([length.subarray(4 - size), body]);
}

/** Versions, suites, groups, signature schemes and extension types. */
const CODES =
  `0300 0301 0302 0303 0304 1301 1302 1303 c02b c02f c013 cca8 002f 009c 00ff 5600 0017 0018 0019 001d 0401 0403
  0503 0804 0807 0809 0201 0000 000a 000b 000d 000f 0010 0015 0016 0023 0029 002a 002b 002c 002d 002f 0033 ff01`.split(
    /\s+/,
  );

const donors = (root) => placesIn(root).map(({ node }) => node);

/** `mutateDer` is for the certificates and signatures within. */
export function mutateMessage(name, body, random, mutateDer) {
  const root = parseAny(body, LAYOUTS[name]);
  if (!root.children || random.oneIn(8)) return mutateBytes(body, random);
  const changeOne = (isWanted, change) => () => {
    const node = random.pick(donors(root).filter(({ content }) => content && isWanted(content)));
    if (node) node.content = change(node.content);
  };
  const changeCode = changeOne(
    ({ length }) => length === 2,
    () => Buffer.from(random.pick(CODES), 'hex'),
  );
  const changeDer = changeOne(
    ([tag]) => tag === 0x30,
    (der) => mutateDer(der, random),
  );
  const changeLength = ({ node }) => (node.lengthError = random.pick([-1, 1, 0xffffff]));
  const changes = [changeLength, ...Array(4).fill(name === 'certificate' ? changeDer : changeCode), changeDer];
  return encode(mutateTree(root, random, () => random.pick(donors(root)), changes));
}
