// Diffie-Hellman between two keys of any type that has it.
import { dhSharedSecret } from './dh/exchange.js';
import type { Curve } from './ec/curve.js';
import { ecdh } from './ec/ecdh.js';
import { basePoint } from './ec/point.js';
import { Fault } from './fault.js';
import type { PrivateKey, PublicKey } from './keys.js';
import { schemeOf } from './octet/table.js';

const mismatch = (): Fault => new Fault('parameters-differ', 'The two keys are on different groups');

/** Curves are compared by value: one may have several names, or none. */
function isSameCurve(...curves: [Curve, Curve]): boolean {
  if (curves[0] === curves[1]) return true;
  const [first, second] = curves.map((curve) => {
    const { field, a, b, n, h } = curve.domain;
    return [field, a, b, n, h, basePoint(curve)].join(' ');
  });
  return first === second;
}

export function sharedSecret(key: PrivateKey, peer: PublicKey): Uint8Array {
  if (key.type === 'dh' && peer.type === 'dh' && !key.q === !peer.q) {
    if (key.p !== peer.p || key.g !== peer.g || key.q !== peer.q) throw mismatch();
    return dhSharedSecret(key, peer.y);
  }
  if (key.type === 'ec' && peer.type === 'ec' && !key.sm2 && !peer.sm2) {
    if (!isSameCurve(key.curve, peer.curve)) throw mismatch();
    return ecdh(key.curve, key.secret, peer.point);
  }
  const secret =
    'publicBytes' in key && peer.type === key.type && schemeOf(key).sharedSecret?.(key.secret.bytes, peer.publicBytes);
  if (!secret) throw new Fault('key-cannot-agree', `Keys of types ${key.type} and ${peer.type} have no shared secret`);
  return secret;
}
