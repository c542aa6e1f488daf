// encapsulate() and decapsulate().
import { decapsulateWith, encapsulateTo } from '../../primitives/kem/any-key.js';
import { preparePrivateKey, preparePublicKey } from '../keys/arguments.js';
import { adoptAsBuffer, type Buffer } from '../support/buffer.js';
import { operationFailed } from '../support/errors.js';
import { translating } from '../support/faults.js';
import { type BinarySource, sourceBytes } from '../support/input.js';
import type { Callback } from '../support/validate.js';
import { checkOptionalCallback, keyFor, nowOrLater, retain } from './job.js';
import type { Encapsulated, PrivateKeyArgument, PublicKeyArgument } from './types.js';

export function encapsulate(key: PublicKeyArgument): Encapsulated;
export function encapsulate(key: PublicKeyArgument, callback: Callback<[result: Encapsulated]>): void;
export function encapsulate(key: unknown, callback?: Callback<[Encapsulated]>): Encapsulated | undefined {
  checkOptionalCallback(callback);
  return nowOrLater(callback, [keyFor(callback, preparePublicKey(key))], ([recipient]) => {
    const { sharedKey, ciphertext } = translating(
      (cause) => operationFailed('Encapsulation failed', cause),
      () => encapsulateTo(recipient),
    );
    return { sharedKey: adoptAsBuffer(sharedKey), ciphertext: adoptAsBuffer(ciphertext) };
  });
}

export function decapsulate(key: PrivateKeyArgument, ciphertext: BinarySource): Buffer;
export function decapsulate(
  key: PrivateKeyArgument,
  ciphertext: BinarySource,
  callback: Callback<[sharedKey: Buffer]>,
): void;
export function decapsulate(key: unknown, ciphertext: unknown, callback?: Callback<[Buffer]>): Buffer | undefined {
  checkOptionalCallback(callback);
  const readKey = preparePrivateKey(key);
  const bytes = retain(sourceBytes(ciphertext, 'ciphertext'), callback);
  return nowOrLater(callback, [keyFor(callback, readKey)], ([recipient]) =>
    translating(
      (cause) => operationFailed('Decapsulation failed', cause),
      () => adoptAsBuffer(decapsulateWith(recipient, bytes)),
    ),
  );
}
