// The sponge construction (FIPS 202 §4) on the Keccak kernel.
import packed from '../binaries/keccak.js';
import { lazyKernel } from '../loader.js';
import { type BlockEngine, BlockStream, type HashExports } from './block-stream.js';
import { CONSTANTS, STATE, WINDOW } from './layout.js';
import { Spares } from './spares.js';

interface KeccakExports extends HashExports {
  absorb(data: number, blocks: number, rate: number): void;
  permute(): void;
}

interface SpongeEngine extends BlockEngine {
  readonly emptyState: Uint8Array;
  permute(): void;
}

/** FIPS 202 §3.2.5: the bits of a shift register, spread to the places 2^j - 1. */
function roundConstants(): BigUint64Array {
  let register = 1;
  return new BigUint64Array(24).map((constant) => {
    for (let j = 0; j < 7; j++, register = (register << 1) ^ ((register >> 7) * 0x171)) {
      constant |= BigInt(register & 1) << BigInt(2 ** j - 1);
    }
    return constant;
  });
}

class Sponge extends BlockStream {
  readonly #suffix: number;
  readonly #outputLength: number;

  constructor(engine: SpongeEngine, suffix: number, outputLength: number) {
    super(engine, engine.emptyState);
    this.#suffix = suffix;
    this.#outputLength = outputLength;
  }

  digest(): Uint8Array {
    const engine = this.engine as SpongeEngine;
    const { memory, blockSize: rate } = engine;
    const output = new Uint8Array(this.#outputLength);
    const filled = this.handOver();
    const blocks = filled < rate ? 1 : 2;
    try {
      memory[WINDOW + filled] = this.#suffix;
      memory[WINDOW + blocks * rate - 1] |= 0x80;
      engine.absorb(blocks);
      for (let at = 0; at < output.length; at += rate) {
        if (at) engine.permute();
        output.set(engine.state.subarray(0, Math.min(rate, output.length - at)), at);
      }
      return output;
    } finally {
      engine.wipe(2 * rate);
    }
  }

  clone(outputLength: number = this.#outputLength): Sponge {
    return this.copyInto(new Sponge(this.engine as SpongeEngine, this.#suffix, outputLength));
  }
}

export const keccakKernel = /* @__PURE__ */ lazyKernel(packed, (instantiate: () => KeccakExports) => {
  const {
    memory: { buffer },
    absorb,
    permute,
    wipe,
  } = instantiate();
  new BigUint64Array(buffer, CONSTANTS).set(roundConstants());
  const memory = new Uint8Array(buffer);
  const shared = {
    memory,
    state: memory.subarray(STATE, STATE + 200),
    emptyState: new Uint8Array(200),
    spareStates: new Spares(200),
    permute,
    wipe,
  };
  const byRate: Record<number, SpongeEngine> = {};
  return {
    memory,
    /** `suffix` is the byte that starts the padding. */
    create(rate: number, suffix: number, outputLength: number): Sponge {
      byRate[rate] ??= {
        ...shared,
        blockSize: rate,
        spareBlocks: new Spares(rate),
        absorb: (blocks) => absorb(WINDOW, blocks, rate),
      };
      return new Sponge(byRate[rate], suffix, outputLength);
    },
  };
});
