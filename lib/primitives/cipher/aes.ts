import { unsafe } from '@noble/ciphers/aes.js';
import { type AesEngine, aesKernel, type AesLoop } from '#kernels';
import { copy } from '../bytes.js';
import { Fault } from '../fault.js';
import type { BlockCipher, BulkLoops } from './block-cipher.js';

const word = (bytes: Uint8Array, at: number): number =>
  bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24);

/** noble's block functions, which look secret bytes up in tables. The modes do the chaining and counting. */
const portableLoop =
  (inverse: boolean): AesLoop<Uint32Array> =>
  (schedule, input, output) => {
    const transform = inverse ? unsafe.decrypt : unsafe.encrypt;
    for (let at = 0; at < input.length; at += 16) {
      const { s0, s1, s2, s3 } = transform(
        schedule,
        word(input, at),
        word(input, at + 4),
        word(input, at + 8),
        word(input, at + 12),
      );
      for (let i = at, shift = 0; shift < 32; i++, shift += 8) {
        output[i] = s0 >> shift;
        output[i + 4] = s1 >> shift;
        output[i + 8] = s2 >> shift;
        output[i + 12] = s3 >> shift;
      }
    }
  };

type BlockEngine<Schedule> = Pick<AesEngine<Schedule>, 'schedule' | 'encrypt' | 'decrypt'>;

const PORTABLE: BlockEngine<Uint32Array> = {
  schedule: (key, inverse) => (inverse ? unsafe.expandKeyDecLE(key) : unsafe.expandKeyLE(key)),
  encrypt: /* @__PURE__ */ portableLoop(false),
  decrypt: /* @__PURE__ */ portableLoop(true),
};

/** Expands its key for each direction on first use. */
class Aes<Schedule extends Uint8Array | Uint32Array, Engine extends BlockEngine<Schedule>> implements BlockCipher {
  readonly blockSize = 16;
  #key: Uint8Array | undefined;
  #forward: Schedule | undefined;
  #inverse: Schedule | undefined;

  constructor(
    protected readonly engine: Engine,
    key: Uint8Array,
  ) {
    this.#key = copy(key);
  }

  protected schedule(inverse: boolean): Schedule {
    if (!this.#key) throw new Fault('destroyed', 'This AES key has been wiped');
    if (inverse) return (this.#inverse ??= this.engine.schedule(this.#key, true));
    return (this.#forward ??= this.engine.schedule(this.#key, false));
  }

  encryptBlocks(input: Uint8Array, output: Uint8Array): void {
    this.engine.encrypt(this.schedule(false), input, output);
  }

  decryptBlocks(input: Uint8Array, output: Uint8Array): void {
    this.engine.decrypt(this.schedule(true), input, output);
  }

  destroy(): void {
    for (const secret of [this.#key, this.#forward, this.#inverse]) secret?.fill(0);
    this.#key = undefined;
  }
}

class KernelAes extends Aes<Uint8Array, AesEngine<Uint8Array>> implements BulkLoops {
  get bulk(): BulkLoops {
    return this;
  }

  cbcEncrypt(chain: Uint8Array, input: Uint8Array, output: Uint8Array): void {
    this.engine.cbcEncrypt(this.schedule(false), input, output, chain);
  }

  cbcDecrypt(chain: Uint8Array, input: Uint8Array, output: Uint8Array): void {
    this.engine.cbcDecrypt(this.schedule(true), input, output, chain);
  }

  ctr32(counter: Uint8Array, input: Uint8Array, output: Uint8Array): void {
    this.engine.ctr32(this.schedule(false), input, output, counter);
  }
}

/** AES (FIPS 197), with a copy of the key. */
export function aes(key: Uint8Array): BlockCipher {
  if (key.length !== 16 && key.length !== 24 && key.length !== 32) {
    throw new Fault('invalid-key-length', 'An AES key has 16, 24 or 32 bytes');
  }
  const kernel = aesKernel();
  return kernel ? new KernelAes(kernel.engine, key) : new Aes<Uint32Array, typeof PORTABLE>(PORTABLE, key);
}
