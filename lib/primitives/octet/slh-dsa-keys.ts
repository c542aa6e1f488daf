// SLH-DSA key generation (FIPS 205 §9.1). It takes up to 400,000 hashes, which noble's would do without a pause.
import { concat, concatAll, wipe } from '../bytes.js';
import { digestParts } from '../hash/digest.js';
import { SHA256, SHA512 } from '../hash/sha2.js';
import { SHAKE256 } from '../hash/sha3.js';
import type { OctetKeyType, OctetPrivateKey } from '../keys.js';
import { randomBytes } from '../random.js';
import type { Task } from '../task.js';

interface Shape {
  readonly type: OctetKeyType;
  readonly family: 'sha2' | 'shake';
  /** Bytes of a hash value. */
  readonly n: number;
  readonly layers: number;
  readonly treeHeight: number;
}

/** Types of address (§4.2). */
const WOTS_HASH = 0;
const WOTS_PK = 1;
const TREE = 2;
const WOTS_PRF = 5;
const CHAIN_STEPS = 15;

/** Hashes `input` under the address that has this type and these three last words. */
type TweakedHash = (type: number, first: number, second: number, third: number, input: Uint8Array) => Uint8Array;

/** F, H, T and PRF (§11.1, §11.2), within the one tree of the top layer. */
function tweakedHash({ family, n, layers }: Shape, publicSeed: Uint8Array): TweakedHash {
  const compressed = family === 'sha2';
  const address = new Uint8Array(compressed ? 22 : 32);
  const words = new DataView(address.buffer, address.length - 12);
  address[compressed ? 0 : 3] = layers - 1;
  const [forOneValue, forSeveral] = [SHA256, n > 16 ? SHA512 : SHA256].map((hash) => {
    const core = compressed ? hash.create() : SHAKE256.create(n);
    core.update(concat(publicSeed, new Uint8Array(compressed ? hash.blockSize - n : 0)));
    return core;
  });
  return (type, first, second, third, input) => {
    address[address.length - 13] = type;
    words.setUint32(0, first);
    words.setUint32(4, second);
    words.setUint32(8, third);
    const output = digestParts((input.length === n ? forOneValue : forSeveral).clone(), [address, input]);
    const value = output.slice(0, n);
    wipe(output);
    return value;
  };
}

/** Algorithm 6. All but the last value of each chain are secret. */
function* wotsPublicKey(hash: TweakedHash, secretSeed: Uint8Array, keyPair: number): Task<Uint8Array> {
  const ends: Uint8Array[] = [];
  for (let chain = 0; chain < 2 * secretSeed.length + 3; chain++) {
    let value = hash(WOTS_PRF, keyPair, chain, 0, secretSeed);
    for (let step = 0; step < CHAIN_STEPS; step++) {
      const next = hash(WOTS_HASH, keyPair, chain, step, value);
      wipe(value);
      value = next;
    }
    ends.push(value);
    yield;
  }
  return hash(WOTS_PK, keyPair, 0, 0, concatAll(ends));
}

export function* generateSlhKey(shape: Shape): Task<OctetPrivateKey> {
  const { type, n, treeHeight } = shape;
  const bytes = randomBytes(4 * n); // SK.seed, SK.prf, PK.seed, and room for PK.root.
  const hash = tweakedHash(shape, bytes.subarray(2 * n, 3 * n));
  let nodes: Uint8Array[] = [];
  for (let leaf = 0; leaf < 2 ** treeHeight; leaf++) nodes.push(yield* wotsPublicKey(hash, bytes.subarray(0, n), leaf));
  for (let height = 1; height <= treeHeight; height++) {
    const below = nodes;
    nodes = Array.from({ length: below.length / 2 }, (_, i) =>
      hash(TREE, 0, height, i, concat(below[2 * i], below[2 * i + 1])),
    );
  }
  bytes.set(nodes[0], 3 * n);
  return { type, publicBytes: bytes.slice(2 * n), secret: { bytes } };
}
