// Key encapsulation by a key of any type that has it.
import { Fault } from '../fault.js';
import type { PrivateKey, PublicKey } from '../keys.js';
import type { Encapsulation } from '../octet/scheme.js';
import { schemeOf } from '../octet/table.js';
import { decapsulateDh, encapsulateDh } from './dhkem.js';
import { decapsulateRsa, encapsulateRsa } from './rsasve.js';

const cannotEncapsulate = (key: PublicKey): Fault =>
  new Fault('key-cannot-encapsulate', `A key of type ${key.type} has no key encapsulation`);

export function encapsulateTo(key: PublicKey): Encapsulation {
  if ('publicBytes' in key) return schemeOf(key).encapsulate?.(key) ?? encapsulateDh(key);
  if (key.type === 'ec') return encapsulateDh(key);
  if (key.type === 'rsa') return encapsulateRsa(key);
  throw cannotEncapsulate(key);
}

export function decapsulateWith(key: PrivateKey, ciphertext: Uint8Array): Uint8Array {
  if ('publicBytes' in key) return schemeOf(key).decapsulate?.(key, ciphertext) ?? decapsulateDh(key, ciphertext);
  if (key.type === 'ec') return decapsulateDh(key, ciphertext);
  if (key.type === 'rsa') return decapsulateRsa(key, ciphertext);
  throw cannotEncapsulate(key);
}
