// The public types. Results are typed for the usual `DEFAULT_ENCODING`, which is 'buffer'.
import type { CredentialOptions } from '../node/certificates/credentials.js';
import type { ECDH } from '../node/ecdh/types.js';
import type { DiffieHellmanClass, DiffieHellmanGroupClass } from '../node/public-key/types.js';
import type { Buffer } from '../node/support/buffer.js';
import type { Callable } from '../node/support/callable.js';
import type { EncodingName } from '../node/support/encoding.js';
import type { Transform, TransformOptions, Writable, WritableOptions } from '../node/support/lazy-stream.js';
import type { OldCredentialContext } from './credentials.js';

export type { CredentialOptions, DiffieHellmanClass, DiffieHellmanGroupClass, ECDH };

/** A string with no encoding is binary. */
export type Data = string | Uint8Array;
export type Encoding = Exclude<EncodingName, 'latin1' | 'base64url'>;
/** For data, 'latin1' works as well: Node 4 takes any name that it does not know for binary. */
type InputEncoding = Encoding | 'latin1' | 'buffer' | null;

export interface Digest extends Transform {
  update(data: Data, inputEncoding?: InputEncoding): this;
  digest(encoding?: 'buffer'): Buffer;
  digest(encoding: Encoding | 'latin1'): string;
}

export type HashClass = Callable<new (algorithm: string, options?: TransformOptions) => Digest>;
export type HmacClass = Callable<new (algorithm: string, key: Data, options?: TransformOptions) => Digest>;

export interface Encrypting extends Transform {
  update(data: Data, inputEncoding?: InputEncoding, outputEncoding?: 'buffer'): Buffer;
  update(data: Data, inputEncoding: InputEncoding | undefined, outputEncoding: Encoding): string;
  final(outputEncoding?: 'buffer'): Buffer;
  final(outputEncoding: Encoding): string;
  setAutoPadding(autoPadding?: boolean): this;
  getAuthTag(): Buffer;
  setAuthTag(tag: Uint8Array): void;
  setAAD(aad: Uint8Array): void;
}

export interface Decrypting extends Encrypting {
  finaltol: Encrypting['final'];
}

export type PasswordCipherClass<Instance extends object> = Callable<
  new (algorithm: string, password: Data, options?: TransformOptions) => Instance
>;
export type IvCipherClass<Instance extends object> = Callable<
  new (algorithm: string, key: Data, iv: Data, options?: TransformOptions) => Instance
>;

/** PEM, or an object that holds it. The passphrase is UTF-8. */
export type Key = Data | { key: Data; passphrase?: string; padding?: number };

export interface Sign extends Writable {
  update(data: Data, inputEncoding?: InputEncoding): this;
  sign(privateKey: Key, outputEncoding?: 'buffer'): Buffer;
  sign(privateKey: Key, outputEncoding: Encoding): string;
}

export interface Verify extends Writable {
  update(data: Data, inputEncoding?: InputEncoding): this;
  verify(publicKey: Data, signature: Data, signatureEncoding?: Encoding | 'buffer'): boolean;
}

export type SignClass = Callable<new (algorithm: string, options?: WritableOptions) => Sign>;
export type VerifyClass = Callable<new (algorithm: string, options?: WritableOptions) => Verify>;

export type RsaFunction = (key: Key, data: Uint8Array) => Buffer;

type Pbkdf2Inputs = [password: Data, salt: Data, iterations: number, keylen: number];
type Pbkdf2Callback = (error: Error | undefined, key: Buffer) => void;

export type Pbkdf2Sync = (...args: [...Pbkdf2Inputs, digest?: string]) => Buffer;

export interface Pbkdf2 {
  (...args: [...Pbkdf2Inputs, callback: Pbkdf2Callback]): void;
  (...args: [...Pbkdf2Inputs, digest: string | undefined, callback: Pbkdf2Callback]): void;
}

export interface Credentials {
  context: OldCredentialContext;
  singleUse?: boolean;
}

export type CredentialsClass = Callable<
  new (secureProtocol?: string, secureOptions?: number, context?: OldCredentialContext) => Credentials
>;
export type CreateCredentials = (options?: CredentialOptions | null, context?: OldCredentialContext) => Credentials;
