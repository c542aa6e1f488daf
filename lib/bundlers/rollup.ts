import { createRequire } from 'node:module';
import { checkOptions, ownFile, PLUGIN_NAME, type PluginOptions } from './mapping.js';
import { type Context, isOwnFile, mapRequest, type ResolveOptions, supplyBuffer } from './rollup-hooks.js';

export interface RollupPlugin {
  name: string;
}

/** Our dependencies that are CommonJS and import npm packages named like Node's built-ins. */
const IMPORTS_POLYFILLS = /node_modules[\\/](readable-stream|safe-buffer)[\\/]/;
const CYCLIC_BY_DESIGN = /node_modules[\\/](readable-stream|node-forge)[\\/]/;

function resolveId(
  this: Context,
  options: PluginOptions,
  source: string,
  importer: string | undefined,
  how: ResolveOptions,
): ReturnType<Context['resolve']> | string | null {
  const entry = mapRequest(options, source, importer, how);
  if (entry) return this.resolve(entry, importer, how);
  if (!importer || !(isOwnFile(importer) || IMPORTS_POLYFILLS.test(importer))) return null;
  // Whatever `preferBuiltins` and `browser` are set to, we need the npm packages, in their browser form.
  const npmFile = { buffer: 'buffer/', events: 'events/', 'process/': 'process/browser.js' }[source];
  return npmFile ? createRequire(importer.replace('\0', '')).resolve(npmFile) : null;
}

/**
 * Maps `crypto` and `node:crypto` to crypto-anywhere. Rollup has no notion of a target, so leave the plugin out of a
 * server build, or list the two names in `external`, which wins.
 */
export default function cryptoAnywhere(given?: PluginOptions): RollupPlugin {
  const options = checkOptions(given);
  const plugin = {
    name: PLUGIN_NAME,
    resolveId: {
      order: 'pre',
      handler(this: Context, source: string, importer: string | undefined, how: ResolveOptions) {
        return resolveId.call(this, options, source, importer, how);
      },
    },
    transform: {
      order: 'post',
      handler(this: Context, code: string, id: string) {
        return options.buffer ? supplyBuffer(this, code, id, ownFile('esm/buffer.js')) : null;
      },
    },
    // The CommonJS plugin keeps the order in which such a package loads, so the warning says nothing to act on.
    onLog: (_level: string, { code, ids = [] }: { code?: string; ids?: string[] }) =>
      code !== 'CIRCULAR_DEPENDENCY' || !ids.every((id) => CYCLIC_BY_DESIGN.test(id)),
  };
  return plugin;
}
