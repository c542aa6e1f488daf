import { choices } from './random.js';

/**
 * Each is a module in targets/. Its default export takes the choices, makes one input and feeds it to the library. It
 * gives whether the input was accepted, and throws on a defect.
 */
export const TARGETS = ['der', 'pem', 'jwk', 'pkcs12', 'x509', 'protobuf', 'tls'];

/** Gives a function of a seed and an index that tries that one input. The library's randomness is seeded too. */
export async function loadTarget(name) {
  const { default: target } = await import(`./targets/${name}.js`);
  return async (seed, index) => {
    const entropy = choices(~seed, index);
    crypto.getRandomValues = (view) => {
      new Uint8Array(view.buffer, view.byteOffset, view.byteLength).set(entropy.bytes(view.byteLength));
      return view;
    };
    try {
      return await target(choices(seed, index));
    } finally {
      delete crypto.getRandomValues;
    }
  };
}

export const repeatCommand = (name, seed, index) => `npm run fuzz -- --target ${name} --seed ${seed} --input ${index}`;
