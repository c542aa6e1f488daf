// diffieHellman().
import { sharedSecret } from '../../primitives/agreement.js';
import { knownPrivateLength } from '../../primitives/dh/exchange.js';
import type { Fault } from '../../primitives/fault.js';
import type { PrivateKey, PublicKey } from '../../primitives/keys.js';
import { type KeyReader, preparePrivateKey, preparePublicKey } from '../keys/arguments.js';
import { keyTypeOf } from '../keys/details.js';
import { handleOf } from '../keys/handle.js';
import { adoptAsBuffer, type Buffer } from '../support/buffer.js';
import { invalidArgValue, operationFailed, taggedError } from '../support/errors.js';
import { translating } from '../support/faults.js';
import { type Callback, requireObject } from '../support/validate.js';
import { toNodeError } from './errors.js';
import { checkOptionalCallback, keyFor, nowOrLater } from './job.js';
import type { DiffieHellmanOptions } from './types.js';

function checkKeyTypes(...keys: PublicKey[]): void {
  const [own, other] = keys.map((key) => String(keyTypeOf(key)));
  if (own === other && ['dh', 'ec', 'x25519', 'x448'].includes(own)) return;
  const message = `Incompatible key types for Diffie-Hellman: ${own} and ${other}`;
  throw taggedError(Error, 'ERR_CRYPTO_INCOMPATIBLE_KEY', message);
}

/** In a group that it knows, OpenSSL refuses a peer's value without saying why. */
function agreementError(key: PublicKey, fault: Fault): Error {
  const silent = key.type === 'dh' && fault.kind.startsWith('dh-public') && knownPrivateLength(key);
  return silent ? operationFailed('Deriving bits failed', fault) : toNodeError(fault);
}

export function diffieHellman(options: DiffieHellmanOptions): Buffer;
export function diffieHellman(options: DiffieHellmanOptions, callback: Callback<[secret: Buffer]>): void;
export function diffieHellman(options: unknown, callback?: Callback<[Buffer]>): Buffer | undefined {
  const { privateKey, publicKey } = requireObject(options, 'options');
  checkOptionalCallback(callback);
  for (const [name, key] of Object.entries({ privateKey, publicKey })) {
    if (key === undefined || key === null) throw invalidArgValue(`options.${name}`, key);
  }
  const prepareOwn = (): KeyReader<PrivateKey> => preparePrivateKey(privateKey, 'options.privateKey');
  const early = handleOf(privateKey) && prepareOwn(); // Node checks KeyObjects first.
  const readPeer = preparePublicKey(publicKey, 'options.publicKey');
  const readOwn = early ?? prepareOwn();
  const keys = [keyFor(callback, readPeer), keyFor(callback, readOwn)] as const;
  const areOpen = [privateKey, publicKey].every((key) => handleOf(key) && !handleOf(key)!.cryptoKey);
  if (areOpen) checkKeyTypes(readOwn(), readPeer());
  return nowOrLater(callback, [...keys], ([peer, own]) =>
    adoptAsBuffer(
      translating(
        (fault) => agreementError(own, fault),
        () => sharedSecret(own, peer),
      ),
    ),
  );
}
