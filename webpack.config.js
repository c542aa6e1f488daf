// Bundles examples/basic. The `resolve` line is all that a webpack project needs.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

export default {
  resolve: { fallback: { crypto: require.resolve('crypto-anywhere') } },

  mode: 'production',
  context: import.meta.dirname,
  entry: './examples/basic/page.cjs',
  output: { path: `${import.meta.dirname}/build/example`, filename: 'bundle.js' },
  // webpack advises against any asset over 244 KiB before compression, which all of Node's crypto is.
  performance: false,
};
