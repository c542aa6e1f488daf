// What the keys of all types share.
import { adoptAsBuffer, type Buffer } from '../../node/support/buffer.js';
import { sourceBytes } from '../../node/support/input.js';
import { concat, equal, wipe } from '../../primitives/bytes.js';
import { digest } from '../../primitives/hash/digest.js';
import { SHA256 } from '../../primitives/hash/sha2.js';
import { bytesToBigInt } from '../../primitives/number/bigint.js';
import { answerLater, type Callback, endsInCallback } from '../calls.js';
import { refusal, refusingAs } from '../errors.js';
import { type Bytes, type Data, keyBytes, rawBytes } from '../input.js';
import { randomBytes } from '../random.js';
import { encodeKey } from './protobuf.js';
import { sealKey } from './sealed.js';

export type ExportFormat = 'pkcs-8' | 'libp2p-key';

/** Callers pass a size for every type of key, though only RSA keys come in more than one. */
export type OptionalBits = [] | [bits: number | undefined];

const SHA256_MULTIHASH = 0x12;
const BASE58_DIGITS = '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz';

/** Lends `use` fresh bytes, which may be secret. */
export function lend<Result>(bytes: Uint8Array, use: (bytes: Uint8Array) => Result): Result {
  try {
    return use(bytes);
  } finally {
    wipe(bytes);
  }
}

const multihashOf = (key: Key): Uint8Array =>
  lend(key.bytes, (bytes) => concat(Uint8Array.of(SHA256_MULTIHASH, SHA256.size), digest(SHA256, bytes)));

/** For a multihash, which never starts with the zero bytes that base58btc spells apart. */
function toBase58(multihash: Uint8Array): string {
  let text = '';
  for (let rest = bytesToBigInt(multihash); rest; rest /= 58n) text = BASE58_DIGITS[Number(rest % 58n)] + text;
  return text;
}

abstract class Key {
  readonly #type: number;

  constructor(type: number) {
    this.#type = type;
  }

  /** The key in its type's own format. */
  abstract marshal(): Buffer;

  /** The key as a protobuf. */
  get bytes(): Buffer {
    return lend(this.marshal(), (Data) => encodeKey({ Type: this.#type, Data }));
  }

  /** `other` may come from another copy of this library, or from libp2p-crypto. */
  equals(other: { readonly bytes: Bytes }): boolean {
    return lend(this.bytes, (bytes) => equal(bytes, keyBytes(other?.bytes)));
  }

  /** The SHA-256 multihash of `bytes`. */
  hash(): Promise<Buffer>;
  hash(callback: Callback<Buffer>): void;
  hash(...args: unknown[]): Promise<Buffer> | void {
    return answerLater(args, () => adoptAsBuffer(multihashOf(this)));
  }
}

export abstract class PublicKey extends Key {
  protected abstract verifyBytes(data: Uint8Array, signature: Uint8Array): boolean;

  verify(data: Data, signature: Bytes): Promise<boolean>;
  verify(data: Data, signature: Bytes, callback: Callback<boolean>): void;
  verify(...args: unknown[]): Promise<boolean> | void {
    return answerLater(args, (data, signature) =>
      this.verifyBytes(sourceBytes(data, 'data'), rawBytes(signature, 'signature', 'ERR_INVALID_SIGNATURE')),
    );
  }
}

const isFormat = (value: unknown): value is ExportFormat => value === 'pkcs-8' || value === 'libp2p-key';

/**
 * 0.16 has `export(format, password, callback)` and 0.17 `export(password, format)`. The name of a format shows which
 * is meant; where the password is such a name too, the callback does.
 */
function exportArguments(first: unknown, second: unknown, hasCallback: boolean): [unknown, ExportFormat?] {
  // A format and no password is refused below, as it would make the format's name the password.
  if (isFormat(first) && (hasCallback || !isFormat(second))) return [second, first];
  if (second === undefined || isFormat(second)) return [first, second];
  throw refusal('ERR_INVALID_EXPORT_FORMAT', 'The export format is not supported. Must be pkcs-8 / libp2p-key');
}

export abstract class PrivateKey extends Key {
  abstract get public(): PublicKey;

  protected abstract signBytes(data: Uint8Array): Uint8Array;

  /** For a public key that came along with this one. */
  protected requirePublic(claimed: PublicKey): void {
    if (!this.public.equals(claimed)) {
      throw refusal('ERR_INVALID_KEY_TYPE', 'The public key does not belong to the private key');
    }
  }

  protected exportAs(password: unknown, format: ExportFormat = 'libp2p-key'): string | Promise<string> {
    if (format === 'libp2p-key') return lend(this.bytes, (bytes) => sealKey(bytes, sourceBytes(password, 'password')));
    throw refusal('ERR_INVALID_EXPORT_FORMAT', `The export format ${format} is for RSA keys only`);
  }

  sign(data: Data): Promise<Buffer>;
  sign(data: Data, callback: Callback<Buffer>): void;
  sign(...args: unknown[]): Promise<Buffer> | void {
    return answerLater(args, (data) =>
      adoptAsBuffer(refusingAs('ERR_INVALID_KEY_TYPE', () => this.signBytes(sourceBytes(data, 'data')))),
    );
  }

  /** The hash of the public key, in base58btc. */
  id(): Promise<string>;
  id(callback: Callback<string>): void;
  id(...args: unknown[]): Promise<string> | void {
    return answerLater(args, () => toBase58(multihashOf(this.public)));
  }

  /** 16 random bytes. */
  genSecret(): Buffer {
    return randomBytes(16);
  }

  /** The key, encrypted. The format is 'pkcs-8' for RSA and 'libp2p-key' for the others, unless given. */
  export(password: Data, format?: ExportFormat): Promise<string>;
  export(format: ExportFormat, password: Data): Promise<string>;
  export(password: Data, callback: Callback<string>): void;
  export(password: Data, format: ExportFormat | undefined, callback: Callback<string>): void;
  export(format: ExportFormat, password: Data, callback: Callback<string>): void;
  export(...args: unknown[]): Promise<string> | void {
    return answerLater(args, (first, second) => this.exportAs(...exportArguments(first, second, endsInCallback(args))));
  }
}
