// The types of signatures, RSA encryption, key exchange and primes, as callers see them.
import type { Writable } from 'readable-stream';
import type { KeyObject } from '../keys/key-object.js';
import type {
  JsonWebKeyInput,
  KeyLike,
  PrivateKeyInput,
  PrivateKeyOptions,
  PublicKeyInput,
  PublicKeyOptions,
} from '../keys/types.js';
import type { Buffer } from '../support/buffer.js';
import type { Callable } from '../support/callable.js';
import type { EncodingName } from '../support/encoding.js';
import type { BinaryLike, BinarySource } from '../support/input.js';
import type { WritableOptions } from '../support/lazy-stream.js';
import type { Callback } from '../support/validate.js';

export type PrivateKeyArgument<Options = unknown> = KeyLike | (PrivateKeyOptions & Options);
export type PublicKeyArgument<Options = unknown> = KeyLike | (PublicKeyOptions & Options);

export type DSAEncoding = 'der' | 'ieee-p1363';

export interface SigningOptions {
  padding?: number | undefined;
  saltLength?: number | undefined;
  dsaEncoding?: DSAEncoding | undefined;
  context?: ArrayBufferView | undefined;
}

export type SignKeyInput = PrivateKeyArgument<SigningOptions>;
export type VerifyKeyInput = PublicKeyArgument<SigningOptions>;

export type SignPrivateKeyInput = PrivateKeyInput & SigningOptions;
export type SignJsonWebKeyInput = JsonWebKeyInput & SigningOptions;
export type SignKeyObjectInput = { key: KeyObject } & SigningOptions;
export type VerifyPublicKeyInput = PublicKeyInput & SigningOptions;
export type VerifyJsonWebKeyInput = SignJsonWebKeyInput;
export type VerifyKeyObjectInput = SignKeyObjectInput;

export interface Sign extends Writable {
  update(data: BinaryLike, inputEncoding?: EncodingName): this;
  sign(privateKey: SignKeyInput, outputEncoding?: 'buffer'): Buffer;
  sign(privateKey: SignKeyInput, outputEncoding: EncodingName): string;
}

export interface Verify extends Writable {
  update(data: BinaryLike, inputEncoding?: EncodingName): this;
  verify(key: VerifyKeyInput, signature: BinarySource, signatureEncoding?: EncodingName): boolean;
}

export type SignClass = Callable<new (algorithm: string, options?: WritableOptions) => Sign>;
export type VerifyClass = Callable<new (algorithm: string, options?: WritableOptions) => Verify>;

type Algorithm = string | null | undefined;

export interface SignFunction {
  (algorithm: Algorithm, data: BinarySource, key: SignKeyInput): Buffer;
  (algorithm: Algorithm, data: BinarySource, key: SignKeyInput, callback: Callback<[signature: Buffer]>): void;
}

export interface VerifyFunction {
  (algorithm: Algorithm, data: BinarySource, key: VerifyKeyInput, signature: BinarySource): boolean;
  (
    algorithm: Algorithm,
    data: BinarySource,
    key: VerifyKeyInput,
    signature: BinarySource,
    callback: Callback<[result: boolean]>,
  ): void;
}

export interface RsaCipherOptions {
  padding?: number | undefined;
  oaepHash?: string | undefined;
  mgf1Hash?: string | undefined;
  oaepLabel?: BinarySource | undefined;
  /** Of the data and the label, where they are strings. */
  encoding?: string | undefined;
}

export type PublicCipherFunction = (key: PublicKeyArgument<RsaCipherOptions>, buffer: BinarySource) => Buffer;
export type PrivateCipherFunction = (key: PrivateKeyArgument<RsaCipherOptions>, buffer: BinarySource) => Buffer;

interface EncodedGetter {
  (encoding?: 'buffer'): Buffer;
  (encoding: EncodingName): string;
}

export interface DiffieHellmanGroup {
  readonly verifyError: number;
  generateKeys: EncodedGetter;
  computeSecret(
    otherPublicKey: BinarySource,
    inputEncoding?: EncodingName | null,
    outputEncoding?: 'buffer' | null,
  ): Buffer;
  computeSecret(
    otherPublicKey: BinarySource,
    inputEncoding: EncodingName | null | undefined,
    outputEncoding: EncodingName,
  ): string;
  getPrime: EncodedGetter;
  getGenerator: EncodedGetter;
  getPublicKey: EncodedGetter;
  getPrivateKey: EncodedGetter;
}

export interface DiffieHellman extends DiffieHellmanGroup {
  setPublicKey(publicKey: BinarySource, encoding?: EncodingName): this;
  setPrivateKey(privateKey: BinarySource, encoding?: EncodingName): this;
}

/** A size in bits, or a prime and its encoding; then a generator and its encoding. */
type DiffieHellmanArguments = [
  sizeOrPrime: number | BinarySource,
  primeEncodingOrGenerator?: number | BinarySource,
  generator?: number | BinarySource,
  generatorEncoding?: EncodingName,
];

export type DiffieHellmanClass = Callable<new (...args: DiffieHellmanArguments) => DiffieHellman>;
export type DiffieHellmanGroupClass = Callable<new (name: string) => DiffieHellmanGroup>;

export interface DiffieHellmanOptions {
  privateKey: PrivateKeyArgument;
  publicKey: PublicKeyArgument;
}

export interface Encapsulated {
  sharedKey: Buffer;
  ciphertext: Buffer;
}

export type LargeNumberLike = ArrayBufferView | ArrayBufferLike | bigint;

export interface CheckPrimeOptions {
  checks?: number | undefined;
}

export interface GeneratePrimeOptions {
  add?: LargeNumberLike | undefined;
  rem?: LargeNumberLike | undefined;
  safe?: boolean | undefined;
  bigint?: boolean | undefined;
}

export type GeneratePrimeOptionsBigInt = GeneratePrimeOptions & { bigint: true };
export type GeneratePrimeOptionsArrayBuffer = GeneratePrimeOptions & { bigint?: false };

type PrimeFor<Flag> = Flag extends true ? bigint : ArrayBuffer;
export type PrimeResult<Options> = 'bigint' extends keyof Options ? PrimeFor<Options['bigint']> : ArrayBuffer;
