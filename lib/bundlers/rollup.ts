import { checkOptions, ownFile, PLUGIN_NAME, type PluginOptions } from './mapping.js';
import { type Context, resolveHook, supplyBuffer } from './rollup-hooks.js';

export interface RollupPlugin {
  name: string;
}

const CYCLIC_BY_DESIGN = /node_modules[\\/](readable-stream|node-forge)[\\/]/;

/**
 * Maps `crypto` and `node:crypto` to crypto-anywhere. Rollup has no notion of a target, so leave the plugin out of a
 * server build, or list the two names in `external`, which wins.
 */
export default function cryptoAnywhere(given?: PluginOptions): RollupPlugin {
  const options = checkOptions(given);
  const plugin = {
    name: PLUGIN_NAME,
    resolveId: resolveHook(options),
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
