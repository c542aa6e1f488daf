// ML-KEM (FIPS 203).
import { ml_kem1024, ml_kem512, ml_kem768 } from '@noble/post-quantum/ml-kem.js';
import { Fault } from '../fault.js';
import { describeSeededKeys, sizesOf } from './post-quantum.js';
import { type OctetScheme, withRandom } from './scheme.js';

/** With the sizes right, noble throws only where a key fails the checks of §7.2 and §7.3. */
function withCheckedKey<Result>(operation: () => Result): Result {
  try {
    return operation();
  } catch {
    throw new Fault('invalid-key', 'The ML-KEM key is not valid');
  }
}

export const mlKemSchemes = (): OctetScheme[] =>
  (
    [
      [512, ml_kem512],
      [768, ml_kem768],
      [1024, ml_kem1024],
    ] as const
  ).map(([level, kem], i) => ({
    ...describeSeededKeys(`ml-kem-${level}`, `4.${1 + i}`, kem),
    encapsulate: ({ publicBytes }) =>
      withRandom(sizesOf(kem).msg, (random) => {
        const { sharedSecret, cipherText } = withCheckedKey(() => kem.encapsulate(publicBytes, random));
        return { sharedKey: sharedSecret, ciphertext: cipherText };
      }),
    decapsulate({ secret }, ciphertext) {
      const size = sizesOf(kem).cipherText;
      if (ciphertext.length !== size) throw new Fault('bad-ciphertext', `The ciphertext must have ${size} bytes`);
      return withCheckedKey(() => kem.decapsulate(ciphertext, secret.bytes));
    },
  }));
