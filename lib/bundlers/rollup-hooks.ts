// The hooks that Rollup, Rolldown and Vite have in common.
import { dirname, normalize } from 'node:path';
import { CRYPTO_REQUEST, entryFile, hasOwnMapping, ownFile, type PluginOptions } from './mapping.js';

// The parts of their API that are used, written out so that these types need none of them.
export interface Context {
  resolve(source: string, importer?: string, options?: object): Promise<{ id: string } | null>;
  parse(code: string): { body: { type: string; directive?: string; end: number }[] };
}
export interface ResolveOptions {
  kind?: string;
  ssr?: boolean;
  custom?: { 'node-resolve'?: { isRequire?: boolean } };
}

/** The file that a request stands for, if it is one for `crypto`. */
export function mapRequest(
  options: PluginOptions,
  source: string,
  importer: string | undefined,
  how: ResolveOptions,
): string | undefined {
  if (!CRYPTO_REQUEST.test(source) || (importer && hasOwnMapping(source, dirname(importer.replace('\0', ''))))) return;
  return entryFile(options, how.kind === 'require-call' || Boolean(how.custom?.['node-resolve']?.isRequire));
}

export const isOwnFile = (id: string): boolean => normalize(id.replace('\0', '')).startsWith(ownFile(''));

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
  const suppliesIt = isOwnFile(id) || /node_modules[\\/](buffer|base64-js|ieee754)[\\/]/.test(id);
  if (suppliesIt || /\.(json|css|html)($|\?)/.test(id) || !/\bBuffer\b/.test(code)) return null;
  const { body } = context.parse(code);
  const isCommonJs = !body.some(({ type }) => /^(Import|Export)/.test(type)) && /\b(require\(|exports\b)/.test(code);
  const path = JSON.stringify(from);
  const setGlobal = isCommonJs
    ? `;globalThis.Buffer ??= require(${path}).Buffer;`
    : `;import { Buffer as __cryptoAnywhereBuffer } from ${path};globalThis.Buffer ??= __cryptoAnywhereBuffer;`;
  const at = body.findLast(({ directive }) => directive)?.end ?? /^#!.*\n/.exec(code)?.[0].length ?? 0;
  return { code: code.slice(0, at) + setGlobal + code.slice(at), map: null };
}
