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
  publicExponent?: number;
}

export interface RSAPSSKeyPairOptions extends KeyPairExportOptions {
  modulusLength: number;
  publicExponent?: number;
  hashAlgorithm?: string;
  mgf1HashAlgorithm?: string;
  saltLength?: number;
}

export interface DSAKeyPairOptions extends KeyPairExportOptions {
  modulusLength: number;
  divisorLength?: number;
}

export interface ECKeyPairOptions extends KeyPairExportOptions<'spki', 'pkcs8' | 'sec1'> {
  namedCurve: string;
  paramEncoding?: 'named' | 'explicit';
}

export interface DHKeyPairOptions extends KeyPairExportOptions {
  group?: string;
  prime?: ArrayBufferView;
  primeLength?: number;
  generator?: number;
}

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
