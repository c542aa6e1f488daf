import nodeForge from 'node-forge';
import { settle } from '../node/support/defer.js';
import { toLatin1 } from '../primitives/bytes.js';
import { randomBytes } from '../primitives/random.js';

type Callback = (error: Error | null, bytes: string) => void;

/** The part of node-forge's generator that takes in entropy. */
interface Collector {
  collect(bytes: string): void;
  collectInt(value: number, bits: number): void;
  registerWorker(worker: unknown): void;
}

const forgeGenerator = nodeForge.random as typeof nodeForge.random & Collector;

function getBytesSync(count: number): string {
  if (!Number.isInteger(count) || count < 0) throw new RangeError('The count must be a whole number of bytes.');
  return toLatin1(randomBytes(count));
}

function getBytes(count: number): string;
function getBytes(count: number, callback: Callback): void;
function getBytes(count: number, callback?: Callback): string | void {
  if (!callback) return getBytesSync(count);
  settle(Promise.resolve(count).then(getBytesSync), callback);
}

export const random = {
  getBytes,
  getBytesSync,
  generate: getBytes,
  generateSync: getBytesSync,
  /** node-forge's own generator, which callers seed to get repeatable keys. */
  createInstance: forgeGenerator.createInstance,
  // The platform's source needs no entropy from callers. These feed the generator that `pki` and the rest draw on.
  collect: forgeGenerator.collect,
  collectInt: forgeGenerator.collectInt,
  registerWorker: forgeGenerator.registerWorker,
};
