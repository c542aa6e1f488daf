import { checkOptions, MAPPED_REQUESTS, mapRequest, ownFile, PLUGIN_NAME, type PluginOptions } from './mapping.js';

// The parts of esbuild that are used, written out so that these types need no esbuild.
interface Build {
  initialOptions: { platform?: string; inject?: string[] };
  onResolve(
    options: { filter: RegExp },
    resolve: (request: {
      path: string;
      resolveDir: string;
      kind: string;
    }) => { path: string; sideEffects: boolean } | undefined,
  ): void;
}

export interface EsbuildPlugin {
  name: string;
  setup(build: Build): void;
}

/** Maps `crypto` and `node:crypto` to crypto-anywhere, unless the platform is `node`. */
export default function cryptoAnywhere(given?: PluginOptions): EsbuildPlugin {
  const options = checkOptions(given);
  return {
    name: PLUGIN_NAME,
    setup(build) {
      const { initialOptions } = build;
      if (initialOptions.platform === 'node') return;
      if (options.buffer) initialOptions.inject = [...(initialOptions.inject ?? []), ownFile('esm/buffer.js')];
      build.onResolve({ filter: MAPPED_REQUESTS }, ({ path: request, resolveDir, kind }) => {
        const path = mapRequest(options, request, resolveDir, kind === 'require-call');
        return path ? { path, sideEffects: false } : undefined;
      });
    },
  };
}
