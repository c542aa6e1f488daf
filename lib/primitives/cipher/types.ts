import type { Named } from '../registry.js';
import type { BlockCipher } from './block-cipher.js';

export type Direction = 'encrypt' | 'decrypt';

/** The kinds of `Fault` that ciphers throw. */
export type CipherFaultKind =
  | 'invalid-key-length'
  | 'invalid-iv-length'
  | 'invalid-tag-length'
  | 'invalid-data-length'
  | 'message-too-long'
  | 'duplicated-keys'
  | 'partial-block'
  | 'bad-padding'
  | 'bad-tag'
  | 'out-of-order';

/** One message on its way through a cipher. Arguments are neither kept nor changed, and results are fresh arrays. */
export interface CipherCore {
  update(data: Uint8Array): Uint8Array;
  /** Wipes the keys, also when it throws. Nothing may be called afterwards. */
  final(): Uint8Array;
  /** Turns PKCS#7 padding off or on again, in the modes that pad. */
  setPadding?(enabled: boolean): void;
  /** Takes associated data, in the authenticated modes. CCM also needs the length of the text that will follow. */
  updateAad?(aad: Uint8Array, textLength?: number): void;
  /** In the authenticated modes: left here by `final()` when encrypting, put here by the caller when decrypting. */
  tag?: Uint8Array;
  /** The length of `tag`, if not 16. In GCM, whose short tags are the start of the full one, it may be set late. */
  tagLength?: number;
}

export interface CipherOptions {
  /** False turns off the padding of ECB and CBC. */
  readonly padding?: boolean;
  /** In bytes; 16 unless given. */
  readonly tagLength?: number;
  /** The order of the last two blocks in ciphertext stealing (NIST SP 800-38A, addendum); CS1 unless given. */
  readonly ctsMode?: 'CS1' | 'CS2' | 'CS3';
  /** How SM4-XTS steps its tweak: as GB/T 17964-2021, unless IEEE 1619 is asked for. */
  readonly xtsStandard?: 'GB' | 'IEEE';
}

export type ModeName =
  'ecb' | 'cbc' | 'cfb' | 'ofb' | 'ctr' | 'gcm' | 'ccm' | 'ocb' | 'siv' | 'gcm-siv' | 'xts' | 'wrap' | 'stream';

/** The least and the most, both allowed. */
export type LengthRange = readonly [min: number, max: number];

/** A block cipher at one key size, not yet keyed. */
export interface BlockAlgorithm {
  readonly blockSize: number;
  readonly keyLength: number;
  /** Where keys of other lengths than `keyLength` work too. */
  readonly keyLengths?: LengthRange;
  create(key: Uint8Array): BlockCipher;
}

/** A stream cipher, or a block cipher in a mode. Lengths are in bytes. */
export interface CipherScheme {
  readonly mode: ModeName;
  readonly keyLength: number;
  readonly keyLengths?: LengthRange;
  readonly ivLength: number;
  /** Where ivs of other lengths than `ivLength` work too. */
  readonly ivLengths?: LengthRange;
  /** The unit in which output appears: 1 where each byte comes out at once. */
  readonly blockSize: number;
  /** The block cipher underneath, for MACs that are built on it. */
  readonly block?: BlockAlgorithm;
  /** Present in the authenticated modes. */
  readonly allowsTagLength?: (length: number) => boolean;
  /** The whole message must come in one `update()`. */
  readonly singleUpdate?: boolean;
  /** The option that picks a variant of this mode, if it has any. */
  readonly variantOption?: 'ctsMode' | 'xtsStandard';
  /** Trusts the lengths: `startCipher` checks them first. */
  create(direction: Direction, key: Uint8Array, iv: Uint8Array, options: CipherOptions): CipherCore;
}

export type Mode = (block: BlockAlgorithm) => CipherScheme;

/** A row of a table of ciphers. */
export interface CipherSpec extends CipherScheme, Named {
  readonly oid?: string;
  /** OpenSSL's number for it. */
  readonly nid?: number;
}

/** An authenticated cipher that is keyed once for many messages, each with its own nonce and a tag of 16 bytes. */
export interface Aead {
  /** Gives the ciphertext with the tag after it. An `output` has just that length, and may start with `plaintext`. */
  seal(nonce: Uint8Array, plaintext: Uint8Array, aad?: Uint8Array, output?: Uint8Array): Uint8Array;
  /** Throws the fault 'bad-tag'. An `output` has the plaintext's length, and lies apart from `sealed`. */
  open(nonce: Uint8Array, sealed: Uint8Array, aad?: Uint8Array, output?: Uint8Array): Uint8Array;
  destroy(): void;
}

/** Turns whole blocks of `input` into as many of `output`, which is the same memory or apart from it. */
export type BlockLoop = (input: Uint8Array, output: Uint8Array) => void;
