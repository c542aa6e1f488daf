// What the four plugins share. Unlike the rest of lib/, this folder runs on Node, inside the bundler.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, normalize } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface PluginOptions {
  /** Map `crypto` to `crypto-anywhere/legacy`. */
  readonly legacy?: boolean;
  /** Also supply the `Buffer` global to code that expects it. */
  readonly buffer?: boolean;
}

export const PLUGIN_NAME = 'crypto-anywhere';
/** The requests that `mapRequest` may answer. */
export const MAPPED_REQUESTS = /^((node:)?crypto|buffer|events|process\/)$/;

/** The npm packages that stand in for Node's built-ins under readable-stream, in their browser form. */
const POLYFILLS: Record<string, string> = { buffer: 'buffer/', events: 'events/', 'process/': 'process/browser.js' };

/** Absolute, so that it resolves from any importer under any package manager's layout. */
export const ownFile = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export function checkOptions(options: unknown = {}): PluginOptions {
  if (typeof options !== 'object' || options === null) throw new TypeError(`${PLUGIN_NAME}: options must be an object`);
  for (const [name, value] of Object.entries(options)) {
    if (name !== 'legacy' && name !== 'buffer') {
      throw new TypeError(`${PLUGIN_NAME}: unknown option "${name}"; there are "legacy" and "buffer"`);
    }
    if (value !== undefined && typeof value !== 'boolean') {
      throw new TypeError(`${PLUGIN_NAME}: the option "${name}" must be true or false`);
    }
  }
  return options;
}

/** A package with `"browser": { "crypto": false }` has its own browser code, and should not be made to carry ours. */
function hasOwnMapping(request: string, folder: string): boolean {
  const manifest = join(folder, 'package.json');
  if (existsSync(manifest)) {
    const { name, browser } = JSON.parse(readFileSync(manifest, 'utf8').replace(/^\uFEFF/, ''));
    if (name || browser) return browser?.[request] === false;
  }
  return dirname(folder) !== folder && hasOwnMapping(request, dirname(folder));
}

/** `import` gets the ES module, which shakes; `require()` gets its default export, which can be written to. */
function entryFile({ legacy }: PluginOptions, isRequire: boolean): string {
  if (isRequire) return ownFile(legacy ? 'require/direct/legacy.cjs' : 'require/direct/index.cjs');
  return ownFile(legacy ? 'esm/legacy/index.js' : 'esm/index.js');
}

export const isOwnFile = (path: string): boolean => normalize(path).startsWith(ownFile(''));

/**
 * Our dependencies must get the npm packages whatever a bundler makes of built-in names. safe-buffer does not even
 * declare `buffer`, so pnpm's strict layout hides it.
 */
function polyfillFile(request: string, folder: string): string | undefined {
  if (!isOwnFile(folder) && !/node_modules[\\/](readable-stream|safe-buffer)($|[\\/])/.test(folder)) return undefined;
  try {
    return createRequire(join(folder, 'index.js')).resolve(POLYFILLS[request]);
  } catch {
    return request === 'buffer' ? createRequire(import.meta.url).resolve('buffer/') : undefined;
  }
}

/** The file that a request from a module in `folder` stands for, or undefined to leave it to the bundler. */
export function mapRequest(
  options: PluginOptions,
  request: string,
  folder: string,
  isRequire: boolean,
): string | undefined {
  if (!MAPPED_REQUESTS.test(request)) return undefined;
  if (request in POLYFILLS) return polyfillFile(request, folder);
  return hasOwnMapping(request, folder) ? undefined : entryFile(options, isRequire);
}
