// AES, GHASH, POLYVAL, ChaCha20 and Poly1305 on whichever engine the run has, against references made another way.
import { cbc, ecb } from '@noble/ciphers/aes.js';
import { __TESTS as nobleChacha } from '@noble/ciphers/chacha.js';
import { bytesToNumberBE, bytesToNumberLE, numberToBytesBE, numberToBytesLE } from '@noble/curves/utils.js';
import { Buffer } from 'buffer';
import { assert } from 'chai';
import { aesKernel, chachaKernel } from '../../../dist/esm/kernels/index.js';
import { STATE, WINDOW_SIZE } from '../../../dist/esm/kernels/cipher/layout.js';
import { aes } from '../../../dist/esm/primitives/cipher/aes.js';
import { chacha20Xor } from '../../../dist/esm/primitives/cipher/chacha20.js';
import { ghash, polyval } from '../../../dist/esm/primitives/cipher/ghash.js';
import { cbcDecrypt, cbcEncrypt } from '../../../dist/esm/primitives/cipher/modes/cbc.js';
import { ctr32 } from '../../../dist/esm/primitives/cipher/modes/ctr.js';
import { poly1305 } from '../../../dist/esm/primitives/mac/poly1305.js';
import { same, wasmIsOn } from '../../support/engines.js';
import { bytes, hex, seededNumbers, toHex } from '../../support/samples.js';

const DATA = bytes(3 * WINDOW_SIZE);
/** Around the kernels' groups of four blocks, their short copies and their window. */
const LENGTHS = [
  0,
  16,
  32,
  48,
  64,
  80,
  240,
  256,
  272,
  WINDOW_SIZE - 16,
  WINDOW_SIZE,
  WINDOW_SIZE + 16,
  2 * WINDOW_SIZE + 48,
];

const xor = (a, b) => a.map((byte, i) => byte ^ b[i]);
const reversed = (data) => Uint8Array.from(data).reverse();

/** A copy at an odd address. */
function unaligned(data) {
  const copy = new Uint8Array(data.length + 3).subarray(3);
  copy.set(data);
  return copy;
}

function blocksOf(data, size = 16) {
  return Array.from({ length: Math.ceil(data.length / size) }, (_, i) => data.subarray(size * i, size * (i + 1)));
}

/** Runs `transform(input, output)` whole into other memory, and in random pieces in place. `start` makes it afresh. */
function checkTransform(start, data, expected, unit) {
  const [input, output] = [unaligned(data), unaligned(data).fill(0xaa)];
  start()(input, output);
  same(output, expected, `${data.length} bytes`);
  same(input, data, 'the input');

  const [transform, other, next] = [start(), start(), seededNumbers(data.length)];
  for (let at = 0, end; at < input.length; at = end) {
    end = at + unit * (next() % (2 + Math.floor(input.length / unit / 3)));
    transform(input.subarray(at, end), input.subarray(at, end));
    other(DATA.subarray(0, unit), new Uint8Array(unit));
  }
  same(input, expected, `${data.length} bytes in pieces`);
}

describe('AES engines', () => {
  it('gives the examples of FIPS 197, appendix C', () => {
    const plaintext = hex('00112233445566778899aabbccddeeff');
    for (const [keyLength, ciphertext] of [
      [16, '69c4e0d86a7b0430d8cdb78070b4c55a'],
      [24, 'dda97ca4864cdfe06eaf70a0ec0d7191'],
      [32, '8ea2b7ca516745bfeafc49904b496089'],
    ]) {
      const [cipher, block] = [aes(Uint8Array.from({ length: keyLength }, (_, i) => i)), new Uint8Array(16)];
      cipher.encryptBlocks(plaintext, block);
      assert.equal(toHex(block), ciphertext);
      cipher.decryptBlocks(block, block);
      same(block, plaintext);
    }
  });

  function counterStream(key, first, length) {
    const counters = Buffer.alloc(length, first);
    for (let at = 0; at < length; at += 16) counters.writeUInt32BE((first.readUInt32BE(12) + at / 16) >>> 0, at + 12);
    return ecb(key, { disablePadding: true }).encrypt(counters);
  }

  for (const keyLength of [16, 24, 32]) {
    it(`agrees with noble in every loop, with ${keyLength}-byte keys`, () => {
      for (const length of LENGTHS) {
        const [key, iv, data] = [unaligned(bytes(keyLength, length)), bytes(16, length + 1), DATA.subarray(0, length)];
        const check = (loop, expected) =>
          checkTransform(() => loop.bind(undefined, aes(key), unaligned(iv)), data, expected, 16);
        const options = { disablePadding: true };
        check((cipher, _, input, output) => cipher.encryptBlocks(input, output), ecb(key, options).encrypt(data));
        check((cipher, _, input, output) => cipher.decryptBlocks(input, output), ecb(key, options).decrypt(data));
        check(cbcEncrypt, cbc(key, iv, options).encrypt(data));
        check(cbcDecrypt, cbc(key, iv, options).decrypt(data));
        // The counter wraps halfway.
        iv.writeUInt32BE(-(length >> 5) >>> 0, 12);
        check(ctr32, xor(counterStream(key, iv, length), data));
      }
    });
  }

  it('copies its key, and refuses a wrong length and use after destroy()', () => {
    const [key, block] = [bytes(16), new Uint8Array(16)];
    const cipher = aes(key);
    key.fill(0);
    cipher.encryptBlocks(block, block);
    same(block, ecb(bytes(16), { disablePadding: true }).encrypt(new Uint8Array(16)));
    cipher.destroy();
    assert.throws(() => cipher.encryptBlocks(block, block), 'wiped');
    for (const length of [0, 15, 20, 33]) assert.throws(() => aes(bytes(length)), '16, 24 or 32');
  });
});

describe('ChaCha20 engines', () => {
  it('gives the block of RFC 8439 §2.3.2, and moves on', () => {
    const [position, block] = [hex('01000000 00000009 0000004a 00000000'), new Uint8Array(64)];
    chacha20Xor(
      Uint8Array.from({ length: 32 }, (_, i) => i),
      position,
      block,
      block,
    );
    same(
      block,
      hex(`10f1e7e4d13b5915500fdd1fa32071c4 c7d1f4c733c068030422aa9ac3d46c4e
      d2826446079faa0914c2d705d98b02a2 b5129cd1de164eb9cbd083e8a2503c4e`),
    );
    same(position, hex('02000000 00000009 0000004a 00000000'));
  });

  const words = (data) => new Uint32Array(Uint8Array.from(data).buffer);
  const moved = (position, blocks) =>
    Uint8Array.of(
      ...numberToBytesLE(BigInt.asUintN(64, bytesToNumberLE(position) + BigInt(blocks)), 8),
      ...position.subarray(8),
    );

  function check(key, first, data) {
    const expected = blocksOf(data, 64).map((block, index) => {
      const [position, stream] = [words(moved(first, index)), new Uint32Array(16)];
      nobleChacha.chachaCore(
        words(Buffer.from('expand 32-byte k')),
        words(key),
        position.subarray(1),
        stream,
        position[0],
      );
      return xor(block, new Uint8Array(stream.buffer));
    });
    const positions = [];
    const start = () => chacha20Xor.bind(undefined, unaligned(key), (positions[positions.length] = unaligned(first)));
    checkTransform(start, data, Buffer.concat(expected), 64);
    for (const position of positions.slice(0, 2)) same(position, moved(first, expected.length));
  }

  it("agrees with noble's block function at any length", () => {
    for (const length of [...LENGTHS, 1, 63, 65, 255, 257, WINDOW_SIZE + 1]) {
      check(bytes(32, length), bytes(16, length + 1), DATA.subarray(0, length));
    }
  });

  it('carries the counter into one word of the nonce, from every lane', () => {
    for (const nonce of [bytes(12), Buffer.alloc(12, 0xff)]) {
      for (let left = 1; left <= 10; left++) {
        check(bytes(32), Uint8Array.of(256 - left, 255, 255, 255, ...nonce), DATA.subarray(0, 9 * 64 - 5));
      }
    }
  });

  it('refuses wrong lengths', () => {
    assert.throws(() => chacha20Xor(bytes(16), bytes(16), bytes(1), bytes(1)), '32 bytes');
    assert.throws(() => chacha20Xor(bytes(32), bytes(12), bytes(1), bytes(1)), '16 bytes');
  });
});

const padded = (data) => Buffer.concat([data, Buffer.alloc(-data.length & 15)]);

/** NIST SP 800-38D §6.3 and §6.4, bit by bit. */
function referenceGhash(key, data) {
  const multiples = [bytesToNumberBE(key)];
  for (let i = 0; i < 127; i++) multiples.push((multiples[i] >> 1n) ^ (multiples[i] & 1n ? 0xe1n << 120n : 0n));
  let sum = 0n;
  for (const block of blocksOf(padded(data))) {
    const bits = (sum ^ bytesToNumberBE(block)).toString(2).padStart(128, '0');
    sum = multiples.reduce((product, multiple, i) => (bits[i] === '1' ? product ^ multiple : product), 0n);
  }
  return numberToBytesBE(sum, 16);
}

/** RFC 8452, appendix A. */
function referencePolyval(key, data) {
  const h = bytesToNumberLE(key);
  const ghashKey = numberToBytesBE((h >> 1n) ^ (h & 1n ? 0xe1n << 120n : 0n), 16);
  return reversed(referenceGhash(ghashKey, Buffer.concat(blocksOf(padded(data)).map(reversed))));
}

/** RFC 8439 §2.5.1. */
function referencePoly1305(key, data) {
  const r = bytesToNumberLE(key.subarray(0, 16)) & 0x0ffffffc0ffffffc0ffffffc0fffffffn;
  let sum = 0n;
  for (const block of blocksOf(data))
    sum = ((sum + bytesToNumberLE(Uint8Array.of(...block, 1))) * r) % (2n ** 130n - 5n);
  return numberToBytesLE(BigInt.asUintN(128, sum + bytesToNumberLE(key.subarray(16))), 16);
}

function tagOf(create, key, data) {
  const mac = create(key);
  mac.update(data);
  return mac.digest();
}

describe('polynomial MAC engines', () => {
  it('gives the examples of RFC 8452 (appendix A) and RFC 8439 (§2.5.2)', () => {
    const [key, data] = [
      hex('25629347589242761d31f826ba4b757b'),
      hex('4f4f95668c83dfb6401762bb2d01a262 d1a24ddd2721d006bbe45f20d3c9f362'),
    ];
    same(tagOf(polyval, key, data), hex('f7a3b47b846119fae5b7866cf5e5b77e'));
    same(tagOf(ghash, key, data), hex('bd9b3997046731fb96251b91f9c99d7a'));
    const oneTimeKey = hex('85d6be7857556d337f4452fe42d506a8 0103808afb0db2fd4abff6af4149f51b');
    same(
      tagOf(poly1305, oneTimeKey, Buffer.from('Cryptographic Forum Research Group')),
      hex('a8061dc1305136c6c22b8baf0c0127a9'),
    );
  });

  for (const [name, create, reference, keyLength] of [
    ['GHASH', ghash, referenceGhash, 16],
    ['POLYVAL', polyval, referencePolyval, 16],
    ['Poly1305', poly1305, referencePoly1305, 32],
  ]) {
    it(`${name} agrees with its definition, whole and in interleaved pieces`, () => {
      for (const length of [...Array(150).keys(), WINDOW_SIZE, WINDOW_SIZE + 17]) {
        const [key, data, next] = [
          unaligned(bytes(keyLength, length)),
          unaligned(DATA.subarray(0, length)),
          seededNumbers(length),
        ];
        const expected = reference(key, data);
        same(tagOf(create, key, data), expected, `${length} bytes`);
        const [mac, other] = [create(key), create(bytes(keyLength))];
        key.fill(0);
        for (let at = 0, end; at < length; at = end) {
          mac.update(data.subarray(at, (end = at + (next() % (2 + (length >> 1))))));
          other.update(DATA.subarray(0, 21));
        }
        same(mac.digest(), expected, `${length} bytes in pieces`);
      }
    });

    it(`${name} is right where words are empty or full`, () => {
      const next = seededNumbers(keyLength);
      const edges = [0, 1, 0x80000000, 0xfffffffb, 0xffffffff, 0xffffffff, 0xffffffff];
      const extreme = (length) =>
        new Uint8Array(Uint32Array.from({ length: length / 4 }, () => edges[next() % edges.length]).buffer);
      for (let run = 0; run < 300; run++) {
        const [key, data] = [extreme(keyLength), extreme(4 * (next() % 30))];
        same(tagOf(create, key, data), reference(key, data), `run ${run}`);
      }
      const [key, data] = [Buffer.alloc(keyLength, 0xff), Buffer.alloc(1024, 0xff)];
      same(tagOf(create, key, data), reference(key, data));
    });

    it(`${name} pads a partial block only, and refuses a wrong key length`, () => {
      const mac = create(bytes(keyLength));
      const parts = [bytes(0), bytes(21), bytes(3), bytes(32)];
      for (const part of parts) {
        mac.update(part);
        mac.pad();
      }
      same(mac.digest(), reference(bytes(keyLength), Buffer.concat(parts.map(padded))));
      assert.throws(() => create(bytes(keyLength + 1)), `${keyLength} bytes`);
    });
  }

  it('Poly1305 reduces sums on both sides of its prime', () => {
    // With r = 1, three blocks add up to 2¹³⁰ - 1 - `below`; one more of zeros then passes 2¹³⁰.
    for (let below = 0n; below < 12n; below++) {
      const full = numberToBytesLE(2n ** 128n - 1n - below, 16);
      for (const tail of [[], [0], Array(16).fill(0)]) {
        for (const pad of [0, 0xff]) {
          const key = Uint8Array.of(1, ...Array(15).fill(0), ...Array(16).fill(pad));
          const data = Uint8Array.of(...Array(32).fill(0), ...full, ...tail);
          same(tagOf(poly1305, key, data), referencePoly1305(key, data));
        }
      }
    }
  });
});

if (wasmIsOn) {
  describe('cipher kernels', () => {
    /** Constants of the compiler's start here. */
    const STATIC_DATA = 40960;

    function assertBlank() {
      for (const { memory } of [aesKernel(), chachaKernel()]) {
        assert.equal(memory.length, 65536);
        assert.equal(memory.subarray(STATE, STATIC_DATA).findIndex(Boolean), -1);
      }
    }

    it('leave their memory blank and no larger after every call', () => {
      const constants = () =>
        [aesKernel(), chachaKernel()].map(
          ({ memory }) => toHex(memory.subarray(0, STATE)) + toHex(memory.subarray(STATIC_DATA)),
        );
      const before = constants();
      for (const length of LENGTHS) {
        const [cipher, input, output] = [aes(bytes(32)), DATA.subarray(0, length), new Uint8Array(length)];
        assertBlank(cipher.encryptBlocks(input, output));
        assertBlank(cipher.decryptBlocks(input, output));
        for (const loop of [cbcEncrypt, cbcDecrypt, ctr32]) assertBlank(loop(cipher, bytes(16), input, output));
        assertBlank(chacha20Xor(bytes(32), bytes(16), input.subarray(15), output.subarray(15)));
        for (const mac of [ghash(bytes(16)), polyval(bytes(16)), poly1305(bytes(32))]) {
          assertBlank(mac.update(DATA.subarray(0, length + 15)));
          assertBlank(mac.digest());
        }
      }
      assert.deepEqual(constants(), before);
    });

    it('wipe their memory when a call throws', () => {
      const [input, tooShort] = [DATA.subarray(0, 256), new Uint8Array(16)];
      assert.throws(() => aes(bytes(16)).encryptBlocks(input, tooShort), RangeError);
      assert.throws(() => chacha20Xor(bytes(32), bytes(16), input, tooShort), RangeError);
      assertBlank();
    });
  });
}
