import esbuildPlugin from './esbuild.js';
import { checkOptions, ownFile, PLUGIN_NAME, type PluginOptions } from './mapping.js';
import { type Context, mapRequest, type ResolveOptions, supplyBuffer } from './rollup-hooks.js';

export interface VitePlugin {
  name: string;
}

const packageEntry = ({ legacy }: PluginOptions): string => (legacy ? 'crypto-anywhere/legacy' : 'crypto-anywhere');
const BUFFER_ENTRY = 'crypto-anywhere/buffer';

/**
 * The dev server must reach us by package name, which leads to the pre-bundled copy; our own files import CommonJS,
 * which a browser cannot load. A bundling pass takes the files.
 */
function hooks(options: PluginOptions, devServer: () => { root: string; cacheDir: string } | undefined): VitePlugin {
  const plugin = {
    name: PLUGIN_NAME,
    resolveId: {
      order: 'pre',
      handler(this: Context, source: string, importer: string | undefined, how: ResolveOptions) {
        const server = devServer();
        if (how.ssr) return null;
        if (server && source === BUFFER_ENTRY) return this.resolve(source, `${server.root}/index.html`, how);
        const entry = mapRequest(options, source, importer, how);
        if (!entry) return null;
        return server
          ? this.resolve(packageEntry(options), `${server.root}/index.html`, how)
          : this.resolve(entry, importer, how);
      },
    },
  };
  return plugin;
}

/** Apart from `hooks`, as it must run after TypeScript and JSX are gone, yet before Vite reads the imports. */
function bufferHook(options: PluginOptions, devServer: () => { cacheDir: string } | undefined): VitePlugin {
  const plugin = {
    name: `${PLUGIN_NAME}:buffer`,
    enforce: 'post',
    transform(this: Context, code: string, id: string, how?: { ssr?: boolean }) {
      const server = devServer();
      if (!options.buffer || how?.ssr || (server && id.startsWith(server.cacheDir))) return null;
      return supplyBuffer(this, code, id, server ? BUFFER_ENTRY : ownFile('esm/buffer.js'));
    },
  };
  return plugin;
}

/** Maps `crypto` and `node:crypto` to crypto-anywhere in the client, its workers and its pre-bundled dependencies. */
export default function cryptoAnywhere(given?: PluginOptions): VitePlugin[] {
  const options = checkOptions(given);
  let server: { root: string; cacheDir: string } | undefined;
  const bundling = (): VitePlugin[] => [hooks(options, () => undefined), bufferHook(options, () => undefined)];
  const configure = {
    name: `${PLUGIN_NAME}:config`,
    config(this: { meta?: { rolldownVersion?: string } } | undefined) {
      const include = [packageEntry(options), ...(options.buffer ? [BUFFER_ENTRY] : [])];
      const preBundler = this?.meta?.rolldownVersion
        ? { rolldownOptions: { plugins: bundling() } }
        : { esbuildOptions: { plugins: [esbuildPlugin(options)] } };
      return { optimizeDeps: { include, ...preBundler }, worker: { plugins: bundling } };
    },
    configResolved(config: { command: string; root: string; cacheDir: string }) {
      server = config.command === 'serve' ? config : undefined;
    },
  };
  return [configure, hooks(options, () => server), bufferHook(options, () => server)];
}
