// The hooks that Rollup, Rolldown and Vite have in common.
import { dirname } from 'node:path';
import { isOwnFile, MAPPED_REQUESTS, mapRequest, type PluginOptions } from './mapping.js';

// The parts of their API that are used, written out so that these types need none of them.
export interface Context {
  resolve(source: string, importer?: string, options?: object): Promise<{ id: string } | null>;
  parse(code: string): { body: { type: string; directive?: string; end: number }[] };
}
interface ResolveOptions {
  kind?: string;
  ssr?: boolean;
  custom?: { 'node-resolve'?: { isRequire?: boolean } };
}

/** A `resolveId` hook. `redirect` may name another request to resolve in the place of the mapped file. */
export function resolveHook(
  options: PluginOptions,
  redirect?: () => [source: string, importer: string] | undefined,
): object {
  return {
    order: 'pre',
    filter: { id: MAPPED_REQUESTS },
    handler(this: Context, source: string, importer: string | undefined, how: ResolveOptions) {
      const isRequire = how.kind === 'require-call' || Boolean(how.custom?.['node-resolve']?.isRequire);
      const file = importer && !how.ssr && mapRequest(options, source, dirname(importer.replace('\0', '')), isRequire);
      if (!file) return null;
      // Resolved once more, so that the other plugins see the file: they read `sideEffects` and convert CommonJS.
      const [request, from] = redirect?.() ?? [file, importer];
      return this.resolve(request, from, how);
    },
  };
}

/** A bundler's own helpers, the files that make up Buffer, and files that are not code. */
const NEEDS_NO_BUFFER = /^\0|^rolldown:|node_modules[\\/](buffer|base64-js|ieee754)[\\/]|\.(json|css|html)($|\?)/;

/**
 * Makes a module that names `Buffer` set the global before its own code runs, so that the order of imports and chunks
 * cannot matter. No line moves.
 */
export function supplyBuffer(
  context: Context,
  code: string,
  id: string,
  from: string,
): { code: string; map: null } | null {
  if (!/\bBuffer\b/.test(code) || isOwnFile(id) || NEEDS_NO_BUFFER.test(id)) return null;
  const { body } = context.parse(code);
  const isCommonJs = !body.some(({ type }) => /^(Import|Export)/.test(type)) && /\b(require\(|exports\b)/.test(code);
  const path = JSON.stringify(from);
  const setGlobal = isCommonJs
    ? `;globalThis.Buffer ??= require(${path}).Buffer;`
    : `;import { Buffer as __cryptoAnywhereBuffer } from ${path};globalThis.Buffer ??= __cryptoAnywhereBuffer;`;
  const at = body.findLast(({ directive }) => directive)?.end ?? /^#!.*\n/.exec(code)?.[0].length ?? 0;
  return { code: code.slice(0, at) + setGlobal + code.slice(at), map: null };
}
