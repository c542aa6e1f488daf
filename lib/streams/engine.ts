import type { Buffer } from '../node/support/buffer.js';
import { codedError } from '../node/support/errors.js';
import { concat, concatAll, copy, EMPTY, wipe } from '../primitives/bytes.js';

/** A hash or a cipher, at work on one message. It keeps no piece, and its results are fresh arrays. */
export interface Engine {
  update(piece: Uint8Array): Uint8Array | Promise<Uint8Array>;
  /** Wipes the keys, also when it throws. */
  final(): Uint8Array;
  /** After `final()`, when encrypting in an authenticated mode. */
  tag?(): Uint8Array;
  /** In place of `final()`, where that would do much work. */
  discard?(): void;
}

export interface DigestObject {
  update(data: Uint8Array): unknown;
  digest(encoding: 'buffer'): Buffer;
}

export interface CipherObject {
  update(data: Uint8Array, inputEncoding: undefined, outputEncoding: 'buffer'): Buffer;
  final(outputEncoding: 'buffer'): Buffer;
}

/** The most that XTS takes, and CCM with the usual nonce. */
const MAX_WHOLE_MESSAGE = 16 << 20;

/** Gives up on a message, and wipes its keys. */
export function discard(engine: Engine): void {
  try {
    if (engine.discard) engine.discard();
    else wipe(engine.final());
  } catch {
    // That half a message has no right tag or padding is no news.
  }
}

// 'buffer' is spelt out in both adapters, as DEFAULT_ENCODING may ask for strings.
export const digestEngine = (object: DigestObject): Engine => ({
  update: (piece) => (object.update(piece), EMPTY),
  final: () => object.digest('buffer'),
});

export const cipherEngine = (object: CipherObject): Engine => ({
  update: (piece) => object.update(piece, undefined, 'buffer'),
  final: () => object.final('buffer'),
});

/** For the modes that take a message in one `update()`: gathers it. `announce` learns its length first. */
export function wholeMessageEngine(object: CipherObject, announce?: (length: number) => void): Engine {
  const pieces: Uint8Array[] = [];
  let length = 0;
  const wipePieces = (): void => pieces.splice(0).forEach((piece) => wipe(piece));
  return {
    update(piece) {
      if ((length += piece.length) > MAX_WHOLE_MESSAGE) {
        const message =
          'This mode needs the whole message in memory, and is given 16 MiB at most: GCM, CTR and CBC stream';
        throw codedError(RangeError, 'ERR_CRYPTO_INVALID_MESSAGELEN', message);
      }
      pieces.push(copy(piece));
      return EMPTY;
    },
    final() {
      const message = concatAll(pieces);
      wipePieces();
      try {
        announce?.(length);
        const output = object.update(message, undefined, 'buffer');
        const rest = object.final('buffer');
        return rest.length ? concat(output, rest) : output;
      } finally {
        wipe(message);
      }
    },
    discard() {
      wipePieces();
      object.final('buffer');
    },
  };
}
