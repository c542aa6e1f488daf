// The MACs, with the parameters and the limits that OpenSSL gives them.
import { _BLAKE2b, _BLAKE2s } from '@noble/hashes/blake2.js';
import { allowsKeyLength, startCipher } from '../cipher/start.js';
import type { CipherScheme } from '../cipher/types.js';
import { Fault } from '../fault.js';
import { PortableHash } from '../hash/portable.js';
import { KECCAK_KMAC128, KECCAK_KMAC256 } from '../hash/sha3.js';
import type { Digester, HashSpec } from '../hash/types.js';
import { type Named, registry } from '../registry.js';
import { createCmac } from './cmac.js';
import { createHmac } from './hmac.js';
import { kmac } from './kmac.js';
import { poly1305 } from './poly1305.js';
import { sipHash } from './siphash.js';

export interface MacParameters {
  readonly digest?: HashSpec;
  readonly cipher?: CipherScheme;
  readonly iv?: Uint8Array;
  readonly customization?: Uint8Array;
  readonly salt?: Uint8Array;
  readonly outputLength?: number;
}

export interface MacSpec extends Named {
  readonly oid?: string;
  readonly required?: readonly (keyof MacParameters)[];
  readonly optional?: readonly (keyof MacParameters)[];
  /** Trusts that the required parameters are there, and checks their values. It keeps none of its arguments. */
  create(key: Uint8Array, parameters: MacParameters): Digester;
}

export type MacFaultKind = `invalid-${'digest' | 'mode' | `${'key' | 'iv' | 'custom' | 'salt' | 'output'}-length`}`;

function checkLength(what: 'key' | 'custom' | 'salt' | 'output', length: number, min: number, max: number): void {
  if (length >= min && length <= max) return;
  throw new Fault<MacFaultKind>(`invalid-${what}-length`, `The ${what} length must be from ${min} to ${max} bytes`);
}

function requireMode(cipher: CipherScheme | undefined, mode: string): CipherScheme {
  if (cipher?.mode !== mode) throw new Fault<MacFaultKind>('invalid-mode', `This MAC needs a cipher in ${mode} mode`);
  return cipher;
}

const HMAC: MacSpec = {
  name: 'hmac',
  aliases: [],
  required: ['digest'],
  create(key, { digest }) {
    if (digest!.xof) throw new Fault<MacFaultKind>('invalid-digest', 'HMAC needs a fixed-length hash');
    return createHmac(digest!, key);
  },
};

const CMAC: MacSpec = {
  name: 'cmac',
  aliases: [],
  required: ['cipher'],
  create(key, parameters) {
    const cipher = requireMode(parameters.cipher, 'cbc');
    if (!allowsKeyLength(cipher, key.length)) checkLength('key', key.length, cipher.keyLength, cipher.keyLength);
    return createCmac(cipher.block!.create(key));
  },
};

/** GCM with associated data and no text (NIST SP 800-38D §3). */
const GMAC: MacSpec = {
  name: 'gmac',
  aliases: [],
  oid: '1.0.9797.3.4',
  required: ['cipher', 'iv'],
  create(key, { cipher, iv }) {
    const core = startCipher(requireMode(cipher, 'gcm'), 'encrypt', key, iv!);
    return {
      update: (data) => core.updateAad!(data),
      digest() {
        core.final();
        return core.tag!;
      },
    };
  },
};

const POLY1305: MacSpec = { name: 'poly1305', aliases: [], create: poly1305 };

const SIPHASH: MacSpec = {
  name: 'siphash',
  aliases: [],
  optional: ['outputLength'],
  create(key, { outputLength = 16 }) {
    if (outputLength !== 8 && outputLength !== 16) {
      throw new Fault<MacFaultKind>('invalid-output-length', 'SipHash gives 8 or 16 bytes');
    }
    checkLength('key', key.length, 16, 16);
    return sipHash(key, outputLength);
  },
};

const kmacRow = (bits: number, sponge: HashSpec, arc: number): MacSpec => ({
  name: `kmac${bits}`,
  aliases: [`kmac-${bits}`],
  oid: `2.16.840.1.101.3.4.2.${arc}`,
  optional: ['customization', 'outputLength'],
  create(key, { customization = new Uint8Array(0), outputLength = sponge.size }) {
    checkLength('output', outputLength, 0, 0x1fffff);
    checkLength('custom', customization.length, 0, 512);
    checkLength('key', key.length, 4, 512);
    return kmac(sponge, key, customization, outputLength);
  },
});

/** Keyed BLAKE2 (RFC 7693). A short salt or customization is filled up with zeros. */
const blake2Row = (name: string, Hash: typeof _BLAKE2b | typeof _BLAKE2s, size: number, arc: number): MacSpec => ({
  name,
  aliases: [],
  oid: `1.3.6.1.4.1.1722.12.2.${arc}`,
  optional: ['customization', 'salt', 'outputLength'],
  create(key, parameters) {
    const field = (what: 'custom' | 'salt', bytes: Uint8Array = new Uint8Array(0)): Uint8Array => {
      const padded = new Uint8Array(size / 4);
      checkLength(what, bytes.length, 0, padded.length);
      padded.set(bytes);
      return padded;
    };
    const dkLen = parameters.outputLength ?? size;
    checkLength('output', dkLen, 1, size);
    const fields = { personalization: field('custom', parameters.customization), salt: field('salt', parameters.salt) };
    checkLength('key', key.length, 1, size);
    return new PortableHash(new Hash({ key, dkLen, ...fields }));
  },
});

export const MACS = /* @__PURE__ */ registry(() => [
  HMAC,
  CMAC,
  GMAC,
  POLY1305,
  SIPHASH,
  kmacRow(128, KECCAK_KMAC128, 19),
  kmacRow(256, KECCAK_KMAC256, 20),
  blake2Row('blake2bmac', _BLAKE2b, 64, 1),
  blake2Row('blake2smac', _BLAKE2s, 32, 2),
]);
