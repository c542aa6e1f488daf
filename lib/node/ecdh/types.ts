import type { PointForm } from '../../primitives/keys.js';
import type { Buffer } from '../support/buffer.js';
import type { EncodingName } from '../support/encoding.js';
import type { BinarySource } from '../support/input.js';

export type ECDHKeyFormat = PointForm;
type MaybeEncoding = EncodingName | null | undefined;

export interface ECDH {
  generateKeys(encoding?: null, format?: ECDHKeyFormat): Buffer;
  generateKeys(encoding: EncodingName, format?: ECDHKeyFormat): string;
  computeSecret(otherPublicKey: BinarySource, inputEncoding?: MaybeEncoding, outputEncoding?: null): Buffer;
  computeSecret(otherPublicKey: BinarySource, inputEncoding: MaybeEncoding, outputEncoding: EncodingName): string;
  getPrivateKey(encoding?: null): Buffer;
  getPrivateKey(encoding: EncodingName): string;
  getPublicKey(encoding?: null, format?: ECDHKeyFormat): Buffer;
  getPublicKey(encoding: EncodingName, format?: ECDHKeyFormat): string;
  setPrivateKey(privateKey: BinarySource, encoding?: MaybeEncoding): this;
  /** @deprecated `setPrivateKey` derives the public key. */
  setPublicKey(publicKey: BinarySource, encoding?: MaybeEncoding): this;
}

export interface ECDHConstructor {
  new (curve: string): ECDH;
  (curve: string): ECDH;
  readonly prototype: ECDH;
  convertKey(
    key: BinarySource,
    curve: string,
    inputEncoding?: MaybeEncoding,
    outputEncoding?: null,
    format?: ECDHKeyFormat,
  ): Buffer;
  convertKey(
    key: BinarySource,
    curve: string,
    inputEncoding: MaybeEncoding,
    outputEncoding: EncodingName,
    format?: ECDHKeyFormat,
  ): string;
}
