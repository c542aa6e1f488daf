import binary from '../binaries/curves.js';
import { lazyKernel } from '../loader.js';
import { CurveInstance, type CurveExports, type Operation } from './instance.js';
import { CURVE25519 } from './layout.js';
import { verifier, type Verifier } from './verifier.js';

type Exports = CurveExports &
  Record<'ed25519Base' | 'ed25519Respond' | 'ed25519Prepare' | 'ed25519Verify' | 'x25519Base' | 'x25519', Operation>;

/** An `EdwardsEngine` and a `MontgomeryEngine`. */
export interface Curve25519Kernel {
  readonly memory: Uint8Array;
  multiplyBase(scalar: Uint8Array): Uint8Array;
  respond(nonce: Uint8Array, challenge: Uint8Array, scalar: Uint8Array): Uint8Array;
  verify: Verifier;
  scalarMultBase(scalar: Uint8Array): Uint8Array;
  scalarMult(scalar: Uint8Array, u: Uint8Array): Uint8Array;
}

export const curve25519Kernel = /* @__PURE__ */ lazyKernel(binary, (instantiate: () => Exports): Curve25519Kernel => {
  const exports = instantiate();
  const instance = new CurveInstance(exports, CURVE25519);
  const compute =
    (operation: Operation) =>
    (...inputs: Uint8Array[]): Uint8Array =>
      instance.run(operation, 32, inputs)!;
  return {
    memory: instance.memory,
    multiplyBase: compute(exports.ed25519Base),
    respond: compute(exports.ed25519Respond),
    verify: verifier(instance, exports.ed25519Prepare, exports.ed25519Verify),
    scalarMultBase: compute(exports.x25519Base),
    scalarMult: compute(exports.x25519),
  };
});
