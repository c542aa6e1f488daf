import type { KernelExports } from '../loader.js';
import { KEY, STATE, WINDOW, WINDOW_SIZE } from './layout.js';

export interface CipherExports extends KernelExports {
  wipe(windowUsed: number, scratchUsed: number): void;
}

/** Works on the first `length` bytes of the window. */
export type Loop = (length: number, parameter: number) => void;

/** Up to here, a loop copies bytes faster than making a view of them does. */
const SHORT = 64;

/**
 * The way in and out of a kernel's memory. A call is `load`, `run`, any `read`, and `wipe` in a `finally`: nothing rests
 * in the kernel between calls, so any number of objects can share it.
 */
export class Port {
  readonly memory: Uint8Array;
  readonly #window: Uint8Array;
  readonly #wipe: CipherExports['wipe'];

  constructor({ memory, wipe }: CipherExports) {
    this.memory = new Uint8Array(memory.buffer);
    this.#window = this.memory.subarray(WINDOW, WINDOW + WINDOW_SIZE);
    this.#wipe = wipe;
  }

  load(key: Uint8Array, state?: Uint8Array): void {
    this.memory.set(key, KEY);
    if (state) this.memory.set(state, STATE);
  }

  /** Passes `input` through the window, piece by piece. */
  run(loop: Loop, parameter: number, input: Uint8Array, output?: Uint8Array): void {
    for (let at = 0; at < input.length; at += WINDOW_SIZE) {
      const length = Math.min(input.length - at, WINDOW_SIZE);
      this.#window.set(length === input.length ? input : new Uint8Array(input.buffer, input.byteOffset + at, length));
      loop(length, parameter);
      if (output) this.read(WINDOW, output, at, length);
    }
  }

  read(address: number, target: Uint8Array, at: number = 0, length: number = target.length): void {
    const { memory } = this;
    if (length > SHORT)
      target.set(length === WINDOW_SIZE ? this.#window : memory.subarray(address, address + length), at);
    else for (let i = 0; i < length; i++) target[at + i] = memory[address + i];
  }

  /** After an input of `length` bytes. */
  wipe(length: number, scratchUsed: number = length): void {
    this.#wipe(Math.min(length, WINDOW_SIZE), Math.min(scratchUsed, WINDOW_SIZE));
  }
}

/** The running sum of GHASH, POLYVAL or Poly1305. */
export interface PolynomialCore {
  /** Takes a whole number of blocks. */
  absorb(blocks: Uint8Array): void;
  /** Takes the last 0 to 15 bytes, gives a fresh array and wipes the state. */
  finish(rest: Uint8Array): Uint8Array;
}
