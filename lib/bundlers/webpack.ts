import { checkOptions, mapRequest, ownFile, PLUGIN_NAME, type PluginOptions } from './mapping.js';

// The parts of webpack 5 that are used, written out so that these types need no webpack.
interface Hook<Argument> {
  tap(name: string, handler: (argument: Argument) => undefined): void;
}
interface ResolveData {
  request: string;
  context: string;
  dependencyType: string;
}
interface Compiler {
  options: { externalsPresets: { node?: boolean } };
  hooks: { initialize: Hook<void>; normalModuleFactory: Hook<{ hooks: { beforeResolve: Hook<ResolveData> } }> };
  webpack: { ProvidePlugin: new (names: Record<string, string[]>) => { apply(compiler: Compiler): void } };
}

export interface WebpackPlugin {
  apply(compiler: unknown): void;
}

function install(compiler: Compiler, options: PluginOptions): undefined {
  if (compiler.options.externalsPresets.node) return;
  if (options.buffer)
    new compiler.webpack.ProvidePlugin({ Buffer: [ownFile('esm/buffer.js'), 'Buffer'] }).apply(compiler);
  compiler.hooks.normalModuleFactory.tap(PLUGIN_NAME, ({ hooks }) => {
    hooks.beforeResolve.tap(PLUGIN_NAME, (data) => {
      data.request = mapRequest(options, data.request, data.context, data.dependencyType !== 'esm') ?? data.request;
    });
  });
}

function cryptoAnywhere(given?: PluginOptions): WebpackPlugin {
  const options = checkOptions(given);
  // The target is only known once webpack has filled in its defaults.
  return {
    apply: (compiler: Compiler) => compiler.hooks.initialize.tap(PLUGIN_NAME, () => install(compiler, options)),
  };
}

/** Maps `crypto` and `node:crypto` to crypto-anywhere in browser builds. It works with or without `new`. */
export default cryptoAnywhere as typeof cryptoAnywhere & (new (options?: PluginOptions) => WebpackPlugin);
