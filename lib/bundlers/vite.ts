import esbuildPlugin from './esbuild.js';
import { checkOptions, ownFile, PLUGIN_NAME, type PluginOptions } from './mapping.js';
import { type Context, resolveHook, supplyBuffer } from './rollup-hooks.js';

export interface VitePlugin {
  name: string;
}

/**
 * The dev server must reach us by package name, which leads to the pre-bundled copy: our own files import CommonJS,
 * which a browser cannot load. A pass that bundles takes the files.
 */
interface DevServer {
  root: string;
  cacheDir: string;
}

const packageEntry = ({ legacy }: PluginOptions): string => (legacy ? 'crypto-anywhere/legacy' : 'crypto-anywhere');
const BUFFER_ENTRY = 'crypto-anywhere/buffer';

function plugins(options: PluginOptions, devServer: () => DevServer | undefined): VitePlugin[] {
  const mapping = {
    name: PLUGIN_NAME,
    resolveId: resolveHook(options, () => {
      const server = devServer();
      return server && [packageEntry(options), `${server.root}/index.html`];
    }),
  };
  // A plugin of its own, as it must run after TypeScript and JSX are gone, yet before Vite reads the imports.
  const buffer = {
    name: `${PLUGIN_NAME}:buffer`,
    enforce: 'post',
    transform(this: Context, code: string, id: string, how?: { ssr?: boolean }) {
      const server = devServer();
      if (how?.ssr || (server && id.startsWith(server.cacheDir))) return null;
      return supplyBuffer(this, code, id, server ? BUFFER_ENTRY : ownFile('esm/buffer.js'));
    },
  };
  return options.buffer ? [mapping, buffer] : [mapping];
}

/** Maps `crypto` and `node:crypto` to crypto-anywhere in the client, its workers and its pre-bundled dependencies. */
export default function cryptoAnywhere(given?: PluginOptions): VitePlugin[] {
  const options = checkOptions(given);
  let server: DevServer | undefined;
  const bundling = (): VitePlugin[] => plugins(options, () => undefined);
  const configure = {
    name: `${PLUGIN_NAME}:config`,
    config(this: { meta?: { rolldownVersion?: string } } | undefined) {
      const include = [packageEntry(options), ...(options.buffer ? [BUFFER_ENTRY] : [])];
      const preBundler = this?.meta?.rolldownVersion
        ? { rolldownOptions: { plugins: bundling() } }
        : { esbuildOptions: { plugins: [esbuildPlugin(options)] } };
      return { optimizeDeps: { include, ...preBundler }, worker: { plugins: bundling } };
    },
    configResolved(config: DevServer & { command: string }) {
      server = config.command === 'serve' ? config : undefined;
    },
  };
  return [configure, ...plugins(options, () => server)];
}
