// SHA-3 and SHAKE (FIPS 202), and the Keccak variants that OpenSSL names. They differ in rate and padding only.
import { Keccak } from '@noble/hashes/sha3.js';
import { keccakKernel } from '#kernels';
import type { HashCore, HashSpec } from './types.js';

/** The byte that starts the padding: the domain bits, then a one (FIPS 202 §B.2; SP 800-185 §3.3). */
const SHA3_SUFFIX = 0x06;
const SHAKE_SUFFIX = 0x1f;
const KECCAK_SUFFIX = 0x01;
const CSHAKE_SUFFIX = 0x04;

class PortableSponge implements HashCore {
  readonly #state: Keccak;
  readonly #outputLength: number;

  constructor(state: Keccak, outputLength: number) {
    this.#state = state;
    this.#outputLength = outputLength;
  }

  update(data: Uint8Array): void {
    this.#state.update(data);
  }

  digest(): Uint8Array {
    const output = this.#state.xof(this.#outputLength);
    this.#state.destroy();
    return output;
  }

  clone(outputLength: number = this.#outputLength): HashCore {
    return new PortableSponge(this.#state.clone(), outputLength);
  }
}

function createSponge(rate: number, suffix: number, outputLength: number): HashCore {
  return (
    keccakKernel()?.create(rate, suffix, outputLength) ??
    new PortableSponge(new Keccak(rate, suffix, 0, true), outputLength)
  );
}

const rateOf = (bits: number): number => 200 - bits / 4;
const nistOid = (arc: number): string => `2.16.840.1.101.3.4.2.${arc}`;

function fixed(name: string, aliases: string[], bits: number, suffix: number, oid?: string): HashSpec {
  const [size, blockSize] = [bits / 8, rateOf(bits)];
  return { name, aliases, oid, size, blockSize, create: () => createSponge(blockSize, suffix, size) };
}

function extendable(name: string, alias: string, bits: number, size: number, suffix: number, oid?: string): HashSpec {
  const blockSize = rateOf(bits);
  const create = (outputLength: number = size): HashCore => createSponge(blockSize, suffix, outputLength);
  return { name, aliases: [alias], oid, size, blockSize, xof: true, create };
}

const sha3 = (bits: number, arc: number): HashSpec =>
  fixed(
    `sha3-${bits}`,
    [`RSA-SHA3-${bits}`, `id-rsassa-pkcs1-v1_5-with-sha3-${bits}`],
    bits,
    SHA3_SUFFIX,
    nistOid(arc),
  );
const keccak = (bits: number): HashSpec => fixed(`keccak-${bits}`, [], bits, KECCAK_SUFFIX);
const shake = (bits: number, arc: number): HashSpec =>
  extendable(`shake${bits}`, `shake-${bits}`, bits, bits / 8, SHAKE_SUFFIX, nistOid(arc));
/** The bare sponge under cSHAKE and KMAC: the caller supplies the prefix. */
const keccakKmac = (bits: number): HashSpec =>
  extendable(`keccak-kmac-${bits}`, `keccak-kmac${bits}`, bits, bits / 4, CSHAKE_SUFFIX);

export const SHA3_224 = /* @__PURE__ */ sha3(224, 7);
export const SHA3_256 = /* @__PURE__ */ sha3(256, 8);
export const SHA3_384 = /* @__PURE__ */ sha3(384, 9);
export const SHA3_512 = /* @__PURE__ */ sha3(512, 10);
export const SHAKE128 = /* @__PURE__ */ shake(128, 11);
export const SHAKE256 = /* @__PURE__ */ shake(256, 12);
export const KECCAK_224 = /* @__PURE__ */ keccak(224);
export const KECCAK_256 = /* @__PURE__ */ keccak(256);
export const KECCAK_384 = /* @__PURE__ */ keccak(384);
export const KECCAK_512 = /* @__PURE__ */ keccak(512);
export const KECCAK_KMAC128 = /* @__PURE__ */ keccakKmac(128);
export const KECCAK_KMAC256 = /* @__PURE__ */ keccakKmac(256);
