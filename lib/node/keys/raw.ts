// The formats 'raw-public', 'raw-private' and 'raw-seed': a key's bytes, with nothing that says what they are.
import { curveByName } from '../../formats/keys/ec-parameters.js';
import { ecPrivateKey, ecPublicKey } from '../../formats/keys/ec.js';
import { invalidKey } from '../../formats/keys/codec.js';
import { octetPrivateKey, octetPublicKey } from '../../formats/keys/octet.js';
import { copy } from '../../primitives/bytes.js';
import { encodePoint } from '../../primitives/ec/point.js';
import type { OctetPrivateKey, PointForm, PublicKey } from '../../primitives/keys.js';
import { OCTET_SCHEMES, schemeOf } from '../../primitives/octet/table.js';
import { codedError } from '../support/errors.js';
import { incompatibleType, withKeyErrors } from './errors.js';

export type RawFormat = 'raw-public' | 'raw-private' | 'raw-seed';

function readRawEc(bytes: Uint8Array, format: RawFormat, curveName: string): PublicKey {
  if (format === 'raw-seed') throw incompatibleType();
  const curve = curveByName(curveName);
  if (curve.name === 'SM2') throw invalidKey('OpenSSL takes no raw EC key on the SM2 curve');
  // A curve that has no identifier can only be written out in full.
  const choice = { curve, explicitCurve: curve.oid ? undefined : {} };
  if (format === 'raw-public') return { ...ecPublicKey(choice, bytes), pointForm: undefined };
  if (bytes.length !== curve.orderSize) throw invalidKey(`A private key on this curve has ${curve.orderSize} bytes`);
  return ecPrivateKey(choice, bytes);
}

function readRawOctets(bytes: Uint8Array, format: RawFormat, type: string): PublicKey {
  const scheme = OCTET_SCHEMES.find(type);
  if (scheme?.type !== type) {
    if (['rsa', 'rsa-pss', 'dsa', 'dh'].includes(type)) throw incompatibleType();
    throw codedError(TypeError, 'ERR_INVALID_ARG_VALUE', `Invalid asymmetricKeyType: ${type}`);
  }
  if (format === 'raw-public') return octetPublicKey(scheme, bytes);
  if ((format === 'raw-seed') !== !!scheme.fromSeed) throw incompatibleType();
  return scheme.fromSeed?.(bytes) ?? octetPrivateKey(scheme, bytes);
}

/** A private key, unless the format is 'raw-public'. */
export function readRawKey(bytes: Uint8Array, format: RawFormat, type: string, curveName: string): PublicKey {
  return withKeyErrors(
    () => (type === 'ec' ? readRawEc(bytes, format, curveName) : readRawOctets(bytes, format, type)),
    (fault) => codedError(TypeError, 'ERR_INVALID_ARG_VALUE', 'Invalid key data', fault),
  );
}

/** `key` is a private key, unless the format is 'raw-public'. */
export function writeRawKey(key: PublicKey & { secret?: unknown }, format: RawFormat, form?: PointForm): Uint8Array {
  if (key.type === 'ec' && !key.sm2 && format !== 'raw-seed') {
    return format === 'raw-public' ? encodePoint(key.curve, key.point, form) : copy(key.secret as Uint8Array);
  }
  if (!('publicBytes' in key)) throw incompatibleType();
  if (format === 'raw-public') return copy(key.publicBytes);
  if ((format === 'raw-seed') !== !!schemeOf(key).fromSeed) throw incompatibleType();
  const { bytes, seed } = (key as OctetPrivateKey).secret;
  if (format === 'raw-seed' && !seed) throw codedError(Error, 'ERR_CRYPTO_OPERATION_FAILED', 'Failed to get raw seed');
  return copy(seed ?? bytes);
}
