// encapsulate() and decapsulate().
import { decapsulateWith, encapsulateTo } from '../../primitives/kem/any-key.js';
import { preparePrivateKey, preparePublicKey } from '../keys/arguments.js';
import { adoptAsBuffer, type Buffer } from '../support/buffer.js';
import { translating } from '../support/faults.js';
import { type BinarySource, sourceBytes } from '../support/input.js';
import type { Callback } from '../support/validate.js';
import { operationFailed } from './errors.js';
import { checkOptionalCallback, nowOrLater, retain } from './job.js';
import type { Encapsulated, PrivateKeyArgument, PublicKeyArgument } from './types.js';

export function encapsulate(key: PublicKeyArgument): Encapsulated;
export function encapsulate(key: PublicKeyArgument, callback: Callback<[result: Encapsulated]>): void;
export function encapsulate(key: unknown, callback?: Callback<[Encapsulated]>): Encapsulated | undefined {
  checkOptionalCallback(callback);
  const recipient = preparePublicKey(key)();
  return nowOrLater(callback, () => {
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
  const recipient = readKey();
  return nowOrLater(callback, () =>
    translating(
      (cause) => operationFailed('Decapsulation failed', cause),
      () => adoptAsBuffer(decapsulateWith(recipient, bytes)),
    ),
  );
}
