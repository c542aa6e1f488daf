import { checkOptions, ownFile, PLUGIN_NAME, type PluginOptions } from './mapping.js';
import { type Context, resolveHook, supplyBuffer } from './rollup-hooks.js';

export interface RollupPlugin {
  name: string;
}

interface Log {
  code?: string;
  id?: string;
  ids?: string[];
}

/** Warnings about our dependencies that leave a user nothing to act on. */
function isHarmless({ code, id = '', ids = [] }: Log): boolean {
  // The CommonJS plugin keeps the order in which these load.
  if (code === 'CIRCULAR_DEPENDENCY')
    return ids.every((file) => /node_modules[\\/](readable-stream|node-forge)[\\/]/.test(file));
  // noble has prose comments that mention an annotation.
  return code === 'INVALID_ANNOTATION' && /node_modules[\\/]@noble[\\/]/.test(id);
}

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
    onLog: (_level: string, log: Log) => !isHarmless(log),
  };
  return plugin;
}
