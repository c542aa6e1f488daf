// generateKeyPair and generateKeyPairSync.
import type { Fault } from '../../primitives/fault.js';
import { publicKeyOf, type PrivateKey } from '../../primitives/keys.js';
import { nextTurn, runInSlices, runToEnd } from '../../primitives/task.js';
import { settle } from '../support/defer.js';
import { invalidArgValue } from '../support/errors.js';
import { isRefusal, translating } from '../support/faults.js';
import { requireFunction, requireString } from '../support/validate.js';
import { privateKeyObject, publicKeyObject } from './asymmetric.js';
import { limitError, openssl } from './errors.js';
import { checkEncoding, exportKey, type ExportedKey, type KeyEncoding } from './export.js';
import type { Half } from './import.js';
import type { KeyObject } from './key-object.js';
import { isGiven, type Options } from './options.js';
import { recipeFor, type Recipe } from './recipes.js';
import type { GenerateKeyPair, GenerateKeyPairSync } from './key-pair-types.js';

type Pair = Record<'publicKey' | 'privateKey', KeyObject | ExportedKey>;
type PairCallback = (error: Error | null, publicKey?: unknown, privateKey?: unknown) => void;

const GENERATION_ERRORS: Record<string, string | undefined> = {
  'rsa-modulus-too-small': '1C8000AB key size too small',
  'rsa-bad-exponent': '020000B2 pub exponent out of range',
  'dsa-sizes': '030000E9 provider keymgmt failure',
  'dsa-bad-parameters': '05000072 bad ffc parameters',
  'dh-modulus-too-small': '0280007E modulus too small',
  'dh-modulus-too-large': '02800067 modulus too large',
  'dh-bad-generator': '02800065 bad generator',
  'dh-bad-parameters': '0180006C no inverse',
};

/** What is left are our limits on RSA and DSA, where Node would set to work for hours. */
function generationError(fault: Fault): Error {
  const summary = GENERATION_ERRORS[fault.kind];
  return summary ? openssl(summary, fault) : limitError(fault);
}

function encodingOf(options: unknown, half: Half, type: string): KeyEncoding | undefined {
  const path = `options.${half}KeyEncoding`;
  const encoding = (options as Options | undefined)?.[`${half}KeyEncoding`];
  if (!isGiven(encoding)) return undefined;
  if (typeof encoding !== 'object') throw invalidArgValue(path, encoding);
  return checkEncoding(encoding as Options, path, half, type);
}

function plan(type: unknown, options: unknown): Recipe & { finish(key: PrivateKey): Pair } {
  const name = requireString(type, 'type');
  const [publicEncoding, privateEncoding] = [encodingOf(options, 'public', name), encodingOf(options, 'private', name)];
  return {
    ...recipeFor(name, options),
    finish: (key) => ({
      publicKey: publicEncoding ? exportKey(publicKeyOf(key), 'public', publicEncoding) : publicKeyObject(key),
      privateKey: privateEncoding ? exportKey(key, 'private', privateEncoding) : privateKeyObject(key),
    }),
  };
}

function generateKeyPairSync(type: unknown, options: unknown): Pair {
  const { task, finish } = plan(type, options);
  return finish(translating(generationError, () => runToEnd(task())));
}

/** Throws at once for bad arguments. */
function startPair(type: unknown, options: unknown): Promise<Pair> {
  const { task, inBackground, finish } = plan(type, options);
  return nextTurn()
    .then(inBackground ?? (() => runInSlices(task())))
    .then(finish, (error) => Promise.reject(isRefusal(error) ? generationError(error) : error));
}

function generateKeyPair(type: unknown, options: unknown, callback: PairCallback): void {
  if (typeof options === 'function') [options, callback] = [undefined, options as PairCallback];
  requireFunction(callback, 'callback');
  settle(startPair(type, options), (error, pair) =>
    error ? callback(error) : callback(null, pair.publicKey, pair.privateKey),
  );
}

export const defineGenerateKeyPairSync = (): GenerateKeyPairSync => generateKeyPairSync as GenerateKeyPairSync;

/** With the hook by which `util.promisify` gives both keys, as Node's does. */
export function defineGenerateKeyPair(): GenerateKeyPair {
  const value = async (type: unknown, options: unknown): Promise<Pair> => startPair(type, options);
  const hook = Symbol.for('nodejs.util.promisify.custom');
  // The npm package `util`, which stands in for Node's in browsers, asks by a symbol of its own that cannot be looked up.
  const isPolyfillHook = (key: string | symbol): boolean => String(key) === 'Symbol(util.promisify.custom)';
  return new Proxy(Object.defineProperty(generateKeyPair, hook, { value, configurable: true }), {
    get: (target, key, receiver) => Reflect.get(target, isPolyfillHook(key) ? hook : key, receiver),
  }) as unknown as GenerateKeyPair;
}
