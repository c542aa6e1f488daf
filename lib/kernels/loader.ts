/** What every kernel exports beside its own functions. */
export interface KernelExports {
  /** Spelt out, as a project for Node has no types for WebAssembly. */
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
}

/** Reverses scripts/build/pack-binary.js. */
function unpack(text: string): Uint8Array<ArrayBuffer> {
  const binary = new Uint8Array(text.length);
  let length = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const rank = code < 124 ? code - 40 : (code - 123) * 84 + text.charCodeAt(++at) - 40;
    binary[length++] = rank - 3;
  }
  return binary.subarray(0, length);
}

/**
 * Makes the accessor of one kernel. Its first call compiles the binary and hands `wrap` a function that makes
 * instances. It gives undefined, for good, where WebAssembly or its SIMD is missing or forbidden by a content
 * security policy; callers then take the portable engine. `adapt` may first change the binary to suit the runtime.
 */
export function lazyKernel<Exports extends KernelExports, Kernel>(
  packed: string,
  wrap: (instantiate: () => Exports) => Kernel,
  adapt?: (binary: Uint8Array<ArrayBuffer>) => void,
): () => Kernel | undefined {
  let tried = false;
  let kernel: Kernel | undefined;
  return () => {
    if (tried) return kernel;
    tried = true;
    try {
      const binary = unpack(packed);
      adapt?.(binary);
      const module = new WebAssembly.Module(binary);
      kernel = wrap(() => new WebAssembly.Instance(module).exports as unknown as Exports);
    } catch {
      // Engines refuse in many ways (ReferenceError, CompileError, EvalError, RangeError), and all mean the same.
    }
    return kernel;
  };
}
