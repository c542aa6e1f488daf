// Ephemeral key exchange (RFC 8446 §4.2.8, §7.4.2; RFC 8422 §5.10).
import { concat, wipe } from '../primitives/bytes.js';
import { P256, P384, P521 } from '../primitives/ec/common-curves.js';
import type { Curve } from '../primitives/ec/curve.js';
import { X25519 } from '../primitives/ec/curve25519.js';
import { ecdh } from '../primitives/ec/ecdh.js';
import { decodePoint, pointFormOf } from '../primitives/ec/point.js';
import { generateEcKey } from '../primitives/ec/scalar.js';
import { orRefuse, refuse } from './alert.js';
import { number, type Reader, vector } from './wire.js';

export interface Group {
  readonly id: number;
  readonly name: 'X25519' | 'P-256' | 'P-384' | 'P-521';
  /** None for X25519. */
  readonly curve?: Curve;
}

/** The preferred first. */
export const GROUPS: readonly Group[] = [
  { id: 29, name: 'X25519' },
  { id: 23, name: 'P-256', curve: P256 },
  { id: 24, name: 'P-384', curve: P384 },
  { id: 25, name: 'P-521', curve: P521 },
];

export interface KeyShare {
  readonly group: Group;
  readonly publicKey: Uint8Array;
  /** Gives the shared secret and wipes the private key, so it serves once. */
  agree(peerKey: Uint8Array): Uint8Array;
}

export function createKeyShare(group: Group, random: (length: number) => Uint8Array): KeyShare {
  const { curve } = group;
  const key = curve && generateEcKey(curve, (scalar) => scalar.set(random(scalar.length)));
  const secret = key?.secret ?? random(X25519.keySize);
  const exchange = (peerKey: Uint8Array): Uint8Array => {
    if (!curve) return X25519.sharedSecret(secret, peerKey);
    if (pointFormOf(peerKey) !== 'uncompressed')
      refuse('illegal_parameter', "The peer's key share is a compressed point.");
    return ecdh(curve, secret, decodePoint(curve, peerKey));
  };
  return {
    group,
    publicKey: key?.point ?? X25519.publicKey(secret),
    agree(peerKey) {
      const shared = orRefuse('illegal_parameter', "The peer's key share is invalid", () => exchange(peerKey));
      wipe(secret);
      return shared;
    },
  };
}

export function writeKeyShare({ group, publicKey }: KeyShare): Uint8Array {
  return concat(number(2, group.id), vector(2, publicKey));
}

export function readKeyShare(reader: Reader): { groupId: number; publicKey: Uint8Array } {
  return { groupId: reader.number(2), publicKey: reader.vector(2, 1) };
}
