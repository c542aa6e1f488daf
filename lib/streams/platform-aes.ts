// AES-CTR, -CBC and -GCM on WebCrypto. It has no streams, so each piece is a message that starts where the last ended.
import { MODERN_ERRORS } from '../node/cipher/errors.js';
import { translating } from '../node/support/faults.js';
import { bigIntToBytes, bytesToBigInt } from '../primitives/number/bigint.js';
import { concat, copy, EMPTY, wipe } from '../primitives/bytes.js';
import { cbc } from '../primitives/cipher/modes/cbc.js';
import { ctr } from '../primitives/cipher/modes/ctr.js';
import type { EncryptThenMac } from '../primitives/cipher/modes/encrypt-then-mac.js';
import { decrypt, encrypt, startCipher } from '../primitives/cipher/start.js';
import type { CipherScheme, CipherSpec, Direction } from '../primitives/cipher/types.js';
import { platformSubtle } from '../primitives/platform.js';
import type { Engine } from './engine.js';
import { Scratch } from './memory.js';

const BLOCK = 16;

/** Below this, our own AES is done before WebCrypto has answered. */
const MIN_PLATFORM_LENGTH = 16384;

/** Arguments that `createCipheriv` has accepted. The arrays are read at once, and not kept. */
export interface CipherRequest {
  readonly spec: CipherSpec;
  readonly direction: Direction;
  readonly key: Uint8Array;
  readonly iv: Uint8Array;
  readonly padding: boolean;
  readonly aad?: Uint8Array;
  readonly tag?: Uint8Array;
  readonly tagLength?: number;
}

/** Whole messages under one key, as WebCrypto defines them, and by our own code wherever it declines. */
class Messages {
  readonly scratch = new Scratch();
  readonly #scheme: CipherScheme;
  readonly #key: Uint8Array;
  #platformKey: Promise<CryptoKey> | undefined;

  constructor(scheme: CipherScheme, key: Uint8Array) {
    this.#scheme = scheme;
    this.#key = copy(key);
  }

  here(direction: Direction, iv: Uint8Array, data: Uint8Array, padding = true): Uint8Array {
    return (direction === 'encrypt' ? encrypt : decrypt)(this.#scheme, this.#key, iv, data, { padding });
  }

  async anywhere(direction: Direction, iv: Uint8Array, data: Uint8Array): Promise<Uint8Array> {
    if (data.length < MIN_PLATFORM_LENGTH) return this.here(direction, iv, data);
    return this.#there(direction, iv, data).catch(() => this.here(direction, iv, data)); // Chromium has no AES-192.
  }

  async #there(direction: Direction, iv: Uint8Array, data: Uint8Array): Promise<Uint8Array> {
    const subtle = platformSubtle()!;
    const name = `AES-${this.#scheme.mode.toUpperCase()}`;
    const parameters = name === 'AES-CTR' ? { name, counter: iv, length: 32 } : { name, iv };
    this.#platformKey ??= subtle.importKey('raw', this.#key as BufferSource, name, false, [direction]);
    return new Uint8Array(await subtle[direction](parameters, await this.#platformKey, data as BufferSource));
  }

  destroy(): void {
    wipe(this.#key);
    this.scratch.wipe();
  }
}

function ctrEngine({ spec, key, iv }: CipherRequest): Engine {
  const messages = new Messages(ctr(spec.block!), key);
  const first = bytesToBigInt(iv);
  let position = 0;
  const counterNow = (): bigint => BigInt.asUintN(128, first + BigInt(Math.floor(position / BLOCK)));
  return {
    async update(piece) {
      // A piece that starts inside a block is moved up to its place in that block.
      const skipped = position % BLOCK;
      const data = skipped ? messages.scratch.join(new Uint8Array(skipped), piece) : piece;
      const start = counterNow();
      position += piece.length;
      // OpenSSL carries through all 128 bits. Platforms differ once a counter wraps, so they are never shown that.
      const where = start >> 32n === counterNow() >> 32n ? 'anywhere' : 'here';
      const output = await messages[where]('encrypt', bigIntToBytes(start, BLOCK), data);
      // A copy, as what is skipped is bare keystream, which a view would lay open through `.buffer`.
      return skipped ? output.slice(skipped) : output;
    },
    final: () => (messages.destroy(), EMPTY),
  };
}

/** WebCrypto pads every message, so the padding of a piece has to be undone, or supplied. */
function cbcEngine({ spec, direction, key, iv, padding }: CipherRequest): Engine {
  const messages = new Messages(cbc(spec.block!), key);
  const encrypting = direction === 'encrypt';
  let chain = copy(iv);
  let held: Uint8Array = EMPTY;

  /** The last block is done here, and takes the place of the padding. */
  async function encryptBlocks(data: Uint8Array, length: number): Promise<Uint8Array> {
    const last = length - BLOCK;
    const output = await messages.anywhere(direction, chain, data.subarray(0, last));
    chain = messages.here(
      direction,
      last ? output.subarray(last - BLOCK, last) : chain,
      data.subarray(last, length),
      false,
    );
    output.set(chain, last);
    return output;
  }

  /** Adds a block that decrypts to padding, for which `data` has room. */
  function decryptBlocks(data: Uint8Array, length: number): Promise<Uint8Array> {
    const start = chain;
    chain = data.slice(length - BLOCK, length);
    data.set(messages.here('encrypt', chain, EMPTY), length);
    return messages.anywhere(direction, start, data.subarray(0, length + BLOCK));
  }

  return {
    async update(piece) {
      const length = held.length + piece.length;
      // The real padding may be in the last whole block, so that block waits for more, or for `final()`.
      const ready = length - (length % BLOCK || (padding && !encrypting ? BLOCK : 0));
      const data = messages.scratch.join(held, piece, new Uint8Array(BLOCK));
      wipe(held);
      held = data.slice(ready, length);
      if (!ready) return EMPTY;
      return (encrypting ? encryptBlocks : decryptBlocks)(data, ready);
    },
    final() {
      try {
        return translating(MODERN_ERRORS.final, () => messages.here(direction, chain, held, padding));
      } finally {
        messages.destroy();
        wipe(held);
      }
    },
  };
}

/** With an iv of 12 bytes, GCM's text is CTR from the counter 2 (NIST SP 800-38D §7.1). The tag stays our work. */
function gcmEngine(request: CipherRequest): Engine {
  const { spec, direction, key, iv, aad, tag, tagLength } = request;
  const text = ctrEngine({ ...request, iv: concat(iv, Uint8Array.of(0, 0, 0, 2)) });
  const core = startCipher(spec, direction, key, iv, { tagLength }) as EncryptThenMac;
  if (aad) core.updateAad(aad);
  if (tag) core.tag = copy(tag);
  const authenticate = (ciphertext: Uint8Array): void =>
    translating(MODERN_ERRORS.update, () => core.authenticate(ciphertext));
  return {
    async update(piece) {
      const output = await text.update(piece);
      authenticate(direction === 'encrypt' ? output : piece);
      return output;
    },
    final: () => (text.final(), translating(MODERN_ERRORS.final, () => core.final())),
    tag: () => core.tag!,
  };
}

/** Undefined where WebCrypto is missing, or is of no help with this cipher. */
export function platformEngine(request: CipherRequest): Engine | undefined {
  const { spec, iv } = request;
  if (!platformSubtle() || !/^(id-)?aes-?\d+-(ctr|cbc|gcm)$/.test(spec.name)) return undefined;
  if (spec.mode === 'ctr') return ctrEngine(request);
  if (spec.mode === 'cbc') return cbcEngine(request);
  return iv.length === 12 ? gcmEngine(request) : undefined;
}
