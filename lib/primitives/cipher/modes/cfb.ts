// Cipher feedback (NIST SP 800-38A §6.3), with segments of a block, a byte or a bit. No loop here works in place.
import { copy, wipe } from '../../bytes.js';
import type { BlockCipher } from '../block-cipher.js';
import type { BlockLoop, Direction, Mode } from '../types.js';
import { BATCH, inBatches, schemeOver, xor } from './blocks.js';
import { cbcEncrypt } from './cbc.js';

/** `register` starts as the iv, and is wiped at the end. */
type Feedback = (cipher: BlockCipher, direction: Direction, register: Uint8Array) => BlockLoop;

/** `register` holds the current block: ciphertext as far as that is known, and keystream after it. */
const blockFeedback: Feedback = (cipher, direction, register) => {
  const size = register.length;
  const encrypting = direction === 'encrypt';
  let used = size;

  function byBytes(input: Uint8Array, output: Uint8Array, start: number, end: number): void {
    for (let at = start; at < end; at++) {
      if (used === size) {
        cipher.encryptBlocks(register, register);
        used = 0;
      }
      output[at] = input[at] ^ register[used];
      register[used++] = (encrypting ? output : input)[at];
    }
  }

  const byBlocks: BlockLoop = (input, output) => {
    const last = input.length - size;
    output.set(register);
    output.set(input.subarray(0, last), size);
    // A block of keystream is E(previous ciphertext) = E(previous keystream ^ previous plaintext), which is CBC.
    if (encrypting) cbcEncrypt(cipher, register.fill(0), output, output);
    else cipher.encryptBlocks(output, output);
    xor(input, output, output);
    register.set((encrypting ? output : input).subarray(last));
  };

  return (input, output) => {
    const start = Math.min(size - used, input.length);
    const end = input.length - ((input.length - start) % size);
    byBytes(input, output, 0, start);
    if (end > start) byBlocks(input.subarray(start, end), output.subarray(start, end));
    byBytes(input, output, end, input.length);
  };
};

/** `register` holds the latest ciphertext, and moves on by `bits`, 1 or 8, for each call of the cipher. */
const segmentFeedback =
  (bits: number): Feedback =>
  (cipher, direction, register) => {
    const size = register.length;
    const perByte = 8 / bits;
    const leading = 256 - (256 >> bits);

    function shiftIn(segment: number): void {
      for (let i = 0; i < size; i++) {
        register[i] = (register[i] << bits) | ((i + 1 < size ? register[i + 1] : segment & 255) >> (8 - bits));
      }
    }

    const encrypt: BlockLoop = (input, output) => {
      const stream = new Uint8Array(size);
      output.set(input);
      for (let at = 0; at < input.length; at++) {
        for (let bit = 0; bit < 8; bit += bits) {
          cipher.encryptBlocks(register, stream);
          output[at] ^= (stream[0] & leading) >> bit;
          shiftIn(output[at] << bit);
        }
      }
      wipe(stream);
    };

    // All the ciphertext is known ahead, so every state of the register goes through the cipher in one call.
    const decrypt: BlockLoop = (input, output) => {
      const states = new Uint8Array(input.length * perByte * size);
      for (let i = 0; i < input.length * perByte; i++) {
        states.set(register, i * size);
        shiftIn(input[(i * bits) >> 3] << ((i * bits) & 7));
      }
      cipher.encryptBlocks(states, states);
      output.set(input);
      for (let i = 0; i < input.length * perByte; i++) {
        output[(i * bits) >> 3] ^= (states[i * size] & leading) >> ((i * bits) & 7);
      }
      wipe(states);
    };

    if (direction === 'encrypt') return encrypt;
    return (input, output) => inBatches(input, output, decrypt, BATCH / size / perByte);
  };

const feedbackMode =
  (feedback: Feedback): Mode =>
  (block) => ({
    ...schemeOver(block, 'cfb'),
    create(direction, key, iv) {
      const cipher = block.create(key);
      const register = copy(iv);
      const loop = feedback(cipher, direction, register);
      return {
        update(data) {
          const output = new Uint8Array(data.length);
          loop(data, output);
          return output;
        },
        final() {
          wipe(register);
          cipher.destroy();
          return new Uint8Array(0);
        },
      };
    },
  });

export const cfb: Mode = (block) => feedbackMode(blockFeedback)(block);
export const cfb8: Mode = (block) => feedbackMode(segmentFeedback(8))(block);
export const cfb1: Mode = (block) => feedbackMode(segmentFeedback(1))(block);
