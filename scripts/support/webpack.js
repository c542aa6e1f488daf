import { promisify } from 'node:util';

/** Builds with webpack, and takes a warning for an error. */
export async function runWebpack(config) {
  const { default: webpack } = await import('webpack');
  const stats = await promisify(webpack)(config);
  if (stats.hasErrors() || stats.hasWarnings()) throw new Error(stats.toString('errors-warnings'));
}
