import { pow } from '@noble/curves/abstract/modular.js';
import { montgomery } from '@noble/curves/abstract/montgomery.js';
import { Fault } from '../fault.js';
import { once } from '../once.js';
import { unlessRefused } from './refusal.js';

/** The function of RFC 7748 §5, clamping included. Secret: the scalar and the result. */
export interface MontgomeryEngine {
  scalarMultBase(scalar: Uint8Array): Uint8Array;
  /** For a point of small order it gives zeros, or throws. */
  scalarMult(scalar: Uint8Array, u: Uint8Array): Uint8Array;
}

export interface MontgomeryScheme {
  readonly type: 'x25519' | 'x448';
  /** Bytes of a private key, of a public key and of a shared secret. Any random bytes are a private key. */
  readonly keySize: number;
  publicKey(secret: Uint8Array): Uint8Array;
  /** Refuses a peer's key of small order, which would make the secret zero, with 'small-order-point'. */
  sharedSecret(secret: Uint8Array, peerPublic: Uint8Array): Uint8Array;
}

interface MontgomeryDefinition extends Pick<MontgomeryScheme, 'type' | 'keySize'> {
  readonly p: bigint;
  clamp(scalar: Uint8Array): Uint8Array;
  kernel?(): MontgomeryEngine | undefined;
}

export function montgomeryScheme({ type, keySize, p, clamp, kernel }: MontgomeryDefinition): MontgomeryScheme {
  const portable = once(() =>
    montgomery({
      type,
      P: p,
      adjustScalarBytes: (scalar) => clamp(scalar) as Uint8Array<ArrayBuffer>,
      powPminus2: (x) => pow(x, p - 2n, p),
    }),
  );
  const engine = (): MontgomeryEngine => kernel?.() ?? portable();

  function sized(key: Uint8Array): Uint8Array {
    if (key.length !== keySize) throw new Fault('invalid-key-length', `An ${type} key has ${keySize} bytes`);
    return key;
  }
  return {
    type,
    keySize,
    publicKey: (secret) => engine().scalarMultBase(sized(secret)),
    sharedSecret(secret, peerPublic) {
      const [scalar, u] = [sized(secret), sized(peerPublic)];
      const shared = unlessRefused(() => engine().scalarMult(scalar, u));
      if (shared?.reduce((bits, byte) => bits | byte)) return shared;
      throw new Fault('small-order-point', "The peer's public key has small order");
    },
  };
}
