// The types of generateKeyPair and generateKeyPairSync.
import type { OctetKeyType } from '../../primitives/keys.js';
import type { KeyObject } from './key-object.js';
import type * as Types from './types.js';

export interface KeyPairExportOptions<Public = 'spki', Private = 'pkcs8'> {
  publicKeyEncoding?:
    Types.PublicKeyExportOptions<Public> | Types.RawPublicKeyExportOptions | Types.JwkKeyExportOptions;
  privateKeyEncoding?:
    Types.PrivateKeyExportOptions<Private> | Types.RawPrivateKeyExportOptions | Types.JwkKeyExportOptions;
}

export interface RSAKeyPairOptions extends KeyPairExportOptions<'pkcs1' | 'spki', 'pkcs1' | 'pkcs8'> {
  modulusLength: number;
  publicExponent?: number | undefined;
}

export interface RSAPSSKeyPairOptions extends KeyPairExportOptions {
  modulusLength: number;
  publicExponent?: number | undefined;
  hashAlgorithm?: string | undefined;
  mgf1HashAlgorithm?: string | undefined;
  saltLength?: number | undefined;
}

export interface DSAKeyPairOptions extends KeyPairExportOptions {
  modulusLength: number;
  divisorLength?: number | undefined;
}

export interface ECKeyPairOptions extends KeyPairExportOptions<'spki', 'pkcs8' | 'sec1'> {
  namedCurve: string;
  paramEncoding?: 'named' | 'explicit' | undefined;
}

export interface DHKeyPairOptions extends KeyPairExportOptions {
  group?: string | undefined;
  prime?: ArrayBufferView | undefined;
  primeLength?: number | undefined;
  generator?: number | undefined;
}

export type ED25519KeyPairOptions = KeyPairExportOptions;
export type ED448KeyPairOptions = KeyPairExportOptions;
export type X25519KeyPairOptions = KeyPairExportOptions;
export type X448KeyPairOptions = KeyPairExportOptions;
export type MLDSAKeyPairOptions = KeyPairExportOptions;
export type MLKEMKeyPairOptions = KeyPairExportOptions;
export type SLHDSAKeyPairOptions = KeyPairExportOptions;

interface OptionsByType extends Record<OctetKeyType, KeyPairExportOptions> {
  rsa: RSAKeyPairOptions;
  'rsa-pss': RSAPSSKeyPairOptions;
  dsa: DSAKeyPairOptions;
  ec: ECKeyPairOptions;
  dh: DHKeyPairOptions;
}

export interface KeyPairExportResult<Options = object> {
  publicKey: Options extends { publicKeyEncoding: infer Encoding }
    ? Types.KeyExportResult<Encoding, KeyObject>
    : KeyObject;
  privateKey: Options extends { privateKeyEncoding: infer Encoding }
    ? Types.KeyExportResult<Encoding, KeyObject>
    : KeyObject;
}

export type KeyPairKeyObjectResult = KeyPairExportResult;

export type KeyPairExportCallback<Options = object> = (
  error: Error | null,
  publicKey: KeyPairExportResult<Options>['publicKey'],
  privateKey: KeyPairExportResult<Options>['privateKey'],
) => void;

export interface GenerateKeyPairSync {
  (type: OctetKeyType): KeyPairExportResult;
  <Type extends Types.KeyType, Options extends OptionsByType[Type]>(
    type: Type,
    options: Options,
  ): KeyPairExportResult<Options>;
}

export interface GenerateKeyPair {
  (type: OctetKeyType, callback: KeyPairExportCallback): void;
  (type: OctetKeyType, options: undefined, callback: KeyPairExportCallback): void;
  <Type extends Types.KeyType, Options extends OptionsByType[Type]>(
    type: Type,
    options: Options,
    callback: KeyPairExportCallback<Options>,
  ): void;
  /** No such property exists: it is how the types of `util.promisify` learn the promise form. */
  __promisify__: {
    (type: OctetKeyType): Promise<KeyPairExportResult>;
    <Type extends Types.KeyType, Options extends OptionsByType[Type]>(
      type: Type,
      options: Options,
    ): Promise<KeyPairExportResult<Options>>;
  };
}
