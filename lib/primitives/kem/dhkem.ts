// DHKEM (RFC 9180 §4.1), on the five curves of §7.1.
import { sharedSecret } from '../agreement.js';
import { concat, copy, fromLatin1, wipe } from '../bytes.js';
import { decodePoint } from '../ec/point.js';
import { generateEcKey } from '../ec/scalar.js';
import { Fault } from '../fault.js';
import { SHA256, SHA384, SHA512 } from '../hash/sha2.js';
import type { HashSpec } from '../hash/types.js';
import { hkdfExpand, hkdfExtract } from '../kdf/hkdf.js';
import type { EcPublicKey, OctetPublicKey, PrivateKey } from '../keys.js';
import type { Encapsulation } from '../octet/scheme.js';
import { schemeOf } from '../octet/table.js';
import { runToEnd } from '../task.js';

type CurveKey = EcPublicKey | OctetPublicKey;
type Suite = readonly [id: number, hash: HashSpec];

const SUITES: Record<string, Suite | undefined> = {
  prime256v1: [0x10, SHA256],
  secp384r1: [0x11, SHA384],
  secp521r1: [0x12, SHA512],
  x25519: [0x20, SHA256],
  x448: [0x21, SHA512],
};

function suiteOf(key: CurveKey): Suite {
  const suite = SUITES[key.type === 'ec' ? key.curve.name : key.type];
  if (!suite) throw new Fault('key-cannot-encapsulate', 'DHKEM is defined for P-256, P-384, P-521, X25519 and X448');
  return suite;
}

const serialize = (key: CurveKey): Uint8Array => (key.type === 'ec' ? key.point : key.publicBytes);

/** ExtractAndExpand. Wipes `secret`. */
function deriveKey([id, hash]: Suite, secret: Uint8Array, ciphertext: Uint8Array, recipient: CurveKey): Uint8Array {
  const label = (text: string): Uint8Array => concat(fromLatin1('HPKE-v1KEM'), Uint8Array.of(0, id), fromLatin1(text));
  const material = concat(label('eae_prk'), secret);
  const extracted = hkdfExtract(hash, new Uint8Array(0), material);
  const info = concat(Uint8Array.of(0, hash.size), label('shared_secret'), ciphertext, serialize(recipient));
  const sharedKey = hkdfExpand(hash, extracted, info, hash.size);
  wipe(secret, material, extracted);
  return sharedKey;
}

export function encapsulateDh(key: CurveKey): Encapsulation {
  const suite = suiteOf(key);
  const ephemeral = key.type === 'ec' ? generateEcKey(key.curve) : runToEnd(schemeOf(key).generate());
  try {
    const ciphertext = copy(serialize(ephemeral));
    return { sharedKey: deriveKey(suite, sharedSecret(ephemeral, key), ciphertext, key), ciphertext };
  } finally {
    wipe(ephemeral.type === 'ec' ? ephemeral.secret : ephemeral.secret.bytes);
  }
}

export function decapsulateDh(key: CurveKey & PrivateKey, ciphertext: Uint8Array): Uint8Array {
  const suite = suiteOf(key);
  if (ciphertext.length !== serialize(key).length)
    throw new Fault('bad-ciphertext', 'The ciphertext has the wrong size');
  const sender: CurveKey =
    key.type === 'ec'
      ? { type: 'ec', curve: key.curve, point: decodePoint(key.curve, ciphertext) }
      : { type: key.type, publicBytes: ciphertext };
  return deriveKey(suite, sharedSecret(key, sender), ciphertext, key);
}
