import packed from '../binaries/chacha.js';
import { lazyKernel } from '../loader.js';
import { STATE, WINDOW } from './layout.js';
import { type CipherExports, type Loop, type PolynomialCore, Port } from './port.js';
import { swizzleAsSupported } from './relaxed.js';

interface ChachaExports extends CipherExports {
  chacha20: Loop;
  poly1305: Loop;
  poly1305Finish(length: number): void;
}

/** The kernel makes keystream in groups of four blocks. */
const GROUP = 256;

function poly1305Core(port: Port, exports: ChachaExports, givenKey: Uint8Array): PolynomialCore {
  const [key, sum] = [new Uint8Array(givenKey), new Uint8Array(40)];
  return {
    absorb(blocks) {
      try {
        port.load(key, sum);
        port.run(exports.poly1305, 1, blocks);
        port.read(STATE, sum);
      } finally {
        port.wipe(blocks.length, 0);
      }
    },
    finish(rest) {
      const tag = new Uint8Array(16);
      try {
        port.load(key, sum);
        port.memory.set(rest, WINDOW);
        exports.poly1305Finish(rest.length);
        port.read(WINDOW, tag);
        return tag;
      } finally {
        port.wipe(tag.length, 0);
        key.fill(0);
        sum.fill(0);
      }
    },
  };
}

export const chachaKernel = /* @__PURE__ */ lazyKernel(
  packed,
  (instantiate: () => ChachaExports) => {
    const exports = instantiate();
    const port = new Port(exports);
    return {
      memory: port.memory,
      xor(key: Uint8Array, position: Uint8Array, input: Uint8Array, output: Uint8Array): void {
        try {
          port.load(key, position);
          port.run(exports.chacha20, 0, input, output);
          port.read(STATE, position);
        } finally {
          port.wipe(GROUP * Math.ceil(input.length / GROUP));
        }
      },
      poly1305Core: (key: Uint8Array) => poly1305Core(port, exports, key),
    };
  },
  swizzleAsSupported,
);
