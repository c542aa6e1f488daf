import { OCTET_SCHEMES } from '../../primitives/octet/table.js';
import type { KeyCodecs } from './codec.js';
import { EC_CODEC } from './ec.js';
import { DH_CODEC, DSA_CODEC } from './finite-field.js';
import { octetCodec } from './octet.js';
import { RSA_CODEC } from './rsa.js';

/** Every family of keys. */
export const KEY_CODECS: KeyCodecs = [
  RSA_CODEC,
  EC_CODEC,
  DSA_CODEC,
  DH_CODEC,
  /* @__PURE__ */ octetCodec(() => OCTET_SCHEMES.rows()),
];
