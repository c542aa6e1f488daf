import packed from '../binaries/aes.js';
import { lazyKernel } from '../loader.js';
import { writeAesTables } from './aes-tables.js';
import { KEY, STATE } from './layout.js';
import { type CipherExports, type Loop, type PolynomialCore, Port } from './port.js';
import { swizzleAsSupported } from './relaxed.js';

type LoopName = 'encrypt' | 'decrypt' | 'cbcEncrypt' | 'cbcDecrypt' | 'ctr32';

interface AesExports extends CipherExports, Record<LoopName | 'polyval' | 'tabulatePowers', Loop> {
  scheduleEncryption(rounds: number): void;
  scheduleDecryption(rounds: number): void;
}

/** `state` is the chaining block or the counter of the loops that have one, and is updated. */
export type AesLoop<Schedule> = (schedule: Schedule, input: Uint8Array, output: Uint8Array, state?: Uint8Array) => void;

export interface AesEngine<Schedule> extends Record<LoopName, AesLoop<Schedule>> {
  /** The round keys for `decrypt` and `cbcDecrypt` if `inverse`, else for the other loops. */
  schedule(key: Uint8Array, inverse: boolean): Schedule;
}

function aesEngine(port: Port, exports: AesExports): AesEngine<Uint8Array> {
  const drive =
    (loop: Loop): AesLoop<Uint8Array> =>
    (schedule, input, output, state) => {
      if (!input.length) return;
      try {
        port.load(schedule, state);
        port.run(loop, schedule.length / 16 - 1, input, output);
        if (state) port.read(STATE, state);
      } finally {
        port.wipe(input.length);
      }
    };
  return {
    schedule(key, inverse) {
      const rounds = key.length / 4 + 6;
      try {
        port.load(key);
        (inverse ? exports.scheduleDecryption : exports.scheduleEncryption)(rounds);
        return port.memory.slice(KEY, KEY + 16 * (rounds + 1));
      } finally {
        port.wipe(0);
      }
    },
    encrypt: drive(exports.encrypt),
    decrypt: drive(exports.decrypt),
    cbcEncrypt: drive(exports.cbcEncrypt),
    cbcDecrypt: drive(exports.cbcDecrypt),
    ctr32: drive(exports.ctr32),
  };
}

/** The kernel tabulates one power of the key for each of up to four blocks, in so many bytes each. */
const POWER_TABLE = 512;

function galoisCore(port: Port, exports: AesExports, givenKey: Uint8Array, isGhash: boolean): PolynomialCore {
  const [key, sum] = [new Uint8Array(givenKey), new Uint8Array(16)];
  function absorb(data: Uint8Array): void {
    const tables = POWER_TABLE * Math.min(Math.ceil(data.length / 16), 4);
    try {
      port.load(key, sum);
      exports.tabulatePowers(tables, +isGhash);
      port.run(exports.polyval, +isGhash, data);
      port.read(STATE, sum);
    } finally {
      port.wipe(data.length, tables);
    }
  }
  return {
    absorb,
    finish(rest) {
      if (rest.length) absorb(rest);
      key.fill(0);
      return sum;
    },
  };
}

export const aesKernel = /* @__PURE__ */ lazyKernel(
  packed,
  (instantiate: () => AesExports) => {
    const exports = instantiate();
    const port = new Port(exports);
    writeAesTables(port.memory);
    return {
      memory: port.memory,
      engine: aesEngine(port, exports),
      /** GHASH, or else POLYVAL. */
      galoisCore: (key: Uint8Array, isGhash: boolean) => galoisCore(port, exports, key, isGhash),
    };
  },
  swizzleAsSupported,
);
