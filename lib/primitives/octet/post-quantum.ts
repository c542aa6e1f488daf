// What the rows of the post-quantum schemes share.
import type { CryptoKeys, Signer } from '@noble/post-quantum/utils.js';
import { copy } from '../bytes.js';
import { Fault } from '../fault.js';
import type { OctetKeyType, OctetPrivateKey } from '../keys.js';
import { generateFrom, type OctetScheme, requireKeySize, withRandom } from './scheme.js';

/** noble's types call each length optional; these schemes state them all. */
export const sizesOf = <Scheme extends CryptoKeys>(scheme: Scheme): Record<keyof Scheme['lengths'], number> =>
  scheme.lengths as Record<keyof Scheme['lengths'], number>;

/** `arcs` continue NIST's arc for algorithms. */
export function describeKeys(type: OctetKeyType, arcs: string, keys: CryptoKeys): Omit<OctetScheme, 'generate'> {
  const { publicKey: publicSize, secretKey: secretSize } = sizesOf(keys);
  return {
    name: type,
    aliases: [],
    type,
    oid: `2.16.840.1.101.3.4.${arcs}`,
    publicSize,
    secretSize,
    fromSecret(secret) {
      const bytes = copy(requireKeySize(type, secret, secretSize));
      try {
        return { type, publicBytes: copy(keys.getPublicKey(bytes)), secret: { bytes } };
      } catch {
        throw new Fault('invalid-key', `The bytes are not an ${type} private key`);
      }
    },
  };
}

/** For a scheme whose keys keep the seed that they were expanded from. */
export function describeSeededKeys(type: OctetKeyType, arcs: string, keys: CryptoKeys): OctetScheme {
  const seedSize = sizesOf(keys).seed;
  function fromSeed(given: Uint8Array): OctetPrivateKey {
    const seed = copy(requireKeySize(type, given, seedSize));
    const { publicKey, secretKey } = keys.keygen(seed);
    return { type, publicBytes: publicKey, secret: { bytes: secretKey, seed } };
  }
  return { ...describeKeys(type, arcs, keys), seedSize, fromSeed, generate: () => generateFrom(seedSize, fromSeed) };
}

function checkContext(context: Uint8Array = new Uint8Array(0)): Uint8Array {
  if (context.length > 255) throw new Fault('context-too-long', 'A context has at most 255 bytes');
  return context;
}

/** The pure, hedged form of signing. */
export function describeSigning(signer: Signer): Pick<OctetScheme, 'sign' | 'verify'> {
  const sizes = sizesOf(signer);
  return {
    sign: ({ secret }, message, context) =>
      withRandom(sizes.signRand, (extraEntropy) =>
        signer.sign(message, secret.bytes, { context: checkContext(context), extraEntropy }),
      ),
    verify({ publicBytes }, message, signature, context) {
      const options = { context: checkContext(context) };
      return signature.length === sizes.signature && signer.verify(signature, message, publicBytes, options);
    },
  };
}
