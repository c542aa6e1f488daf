// The types of keys and key options, as callers see them.
import type { PublicKey } from '../../primitives/keys.js';
import type { JsonWebKey as PlatformJwk } from '../../primitives/platform.js';
import type { Buffer } from '../support/buffer.js';
import type { BinarySource } from '../support/input.js';
import type { KeyObject } from './key-object.js';

export type KeyType = PublicKey['type'];
export type AsymmetricKeyType = KeyType;
export type KeyFormat = 'pem' | 'der' | 'jwk' | 'raw-public' | 'raw-private' | 'raw-seed';
export type PublicKeyExportType = 'pkcs1' | 'spki';
export type PrivateKeyExportType = 'pkcs1' | 'pkcs8' | 'sec1';
export type KeyLike = BinarySource | KeyObject;

export type JsonWebKey = PlatformJwk & { kid?: string; pub?: string; priv?: string };

export interface SecretKeyOptions {
  /** In bits. */
  length: number;
}

export interface AsymmetricKeyDetails {
  modulusLength?: number;
  publicExponent?: bigint;
  hashAlgorithm?: string;
  mgf1HashAlgorithm?: string;
  saltLength?: number;
  divisorLength?: number;
  namedCurve?: string;
}

export interface PublicKeyInput {
  key: KeyLike;
  format?: 'pem' | 'der' | undefined;
  type?: PublicKeyExportType | PrivateKeyExportType | undefined;
  passphrase?: BinarySource | undefined;
  encoding?: string | undefined;
}

export interface PrivateKeyInput extends PublicKeyInput {
  type?: PrivateKeyExportType | undefined;
}

export interface JsonWebKeyInput {
  key: JsonWebKey | Record<string, unknown>;
  format: 'jwk';
}

interface RawKeyInput<Format> {
  key: ArrayBufferView | ArrayBufferLike;
  format: Format;
  asymmetricKeyType: KeyType;
  namedCurve?: string;
}
export type RawPublicKeyInput = RawKeyInput<'raw-public'>;
export type RawPrivateKeyInput = RawKeyInput<'raw-private' | 'raw-seed'>;

/** An object that describes a private key; signing and decryption add their options to it. */
export type PrivateKeyOptions = PrivateKeyInput | RawPrivateKeyInput | JsonWebKeyInput;
export type PublicKeyOptions = PublicKeyInput | RawPublicKeyInput | PrivateKeyOptions;

export interface SymmetricKeyExportOptions {
  format?: 'buffer' | undefined;
}

export interface JwkKeyExportOptions {
  format: 'jwk';
}

export interface PublicKeyExportOptions<Type = PublicKeyExportType> {
  type: Type;
  format: 'pem' | 'der';
}

export interface PrivateKeyExportOptions<Type = PrivateKeyExportType> extends PublicKeyExportOptions<Type> {
  cipher?: string | undefined;
  passphrase?: BinarySource | undefined;
}

export interface RawPublicKeyExportOptions {
  format: 'raw-public';
  type?: 'compressed' | 'uncompressed' | undefined;
}

export interface RawPrivateKeyExportOptions {
  format: 'raw-private' | 'raw-seed';
}

export type KeyExportOptions =
  | SymmetricKeyExportOptions
  | JwkKeyExportOptions
  | PublicKeyExportOptions
  | PrivateKeyExportOptions
  | RawPublicKeyExportOptions
  | RawPrivateKeyExportOptions;

type ResultOf<Format> = Format extends 'pem' ? string : Format extends 'jwk' ? JsonWebKey : Buffer;
export type KeyExportResult<Options, Default> = Options extends { format: infer Format } ? ResultOf<Format> : Default;
