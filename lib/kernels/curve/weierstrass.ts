import binary from '../binaries/curves.js';
import { lazyKernel } from '../loader.js';
import { CurveInstance, type CurveExports, type Operation } from './instance.js';
import { P256, SECP256K1 } from './layout.js';
import { verifier, type Verifier } from './verifier.js';

type Exports = CurveExports &
  Record<'contains' | 'publicPoint' | 'sharedPoint' | 'ecdsaSign' | 'ecdsaPrepare' | 'ecdsaVerify', Operation>;

/** A `CurveEngine`. */
export interface WeierstrassKernel {
  readonly memory: Uint8Array;
  contains(point: Uint8Array): boolean;
  multiply(scalar: Uint8Array, point?: Uint8Array): Uint8Array | undefined;
  sign(secret: Uint8Array, nonce: Uint8Array, digest: Uint8Array): Uint8Array | undefined;
  verify: Verifier;
}

function weierstrassKernel(curve: number): () => WeierstrassKernel | undefined {
  return lazyKernel(binary, (instantiate: () => Exports): WeierstrassKernel => {
    const exports = instantiate();
    const instance = new CurveInstance(exports, curve);
    return {
      memory: instance.memory,
      contains: (point) => !!instance.run(exports.contains, 0, [point]),
      multiply: (scalar, point) =>
        point
          ? instance.run(exports.sharedPoint, 65, [point, scalar])
          : instance.run(exports.publicPoint, 65, [scalar]),
      sign: (secret, nonce, digest) => instance.run(exports.ecdsaSign, 64, [secret, nonce, digest]),
      verify: verifier(instance, exports.ecdsaPrepare, exports.ecdsaVerify),
    };
  });
}

export const p256Kernel = /* @__PURE__ */ weierstrassKernel(P256);
export const secp256k1Kernel = /* @__PURE__ */ weierstrassKernel(SECP256K1);
