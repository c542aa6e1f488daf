/**
 * The package's entries, by the name of their files in dist/require and dist/cjs. `required` is what `require()` gives:
 * the default export, or all exports. `mapped` entries are those that the plugins put in the place of `crypto`.
 * Plugins run on Node alone, and so have no CommonJS build.
 */
export const ENTRIES = [
  { name: 'index', module: 'index', required: 'default', mapped: true },
  { name: 'legacy', module: 'legacy/index', required: 'default', mapped: true },
  { name: 'buffer', module: 'buffer', required: 'all' },
  { name: 'streams', module: 'streams/index', required: 'all' },
  { name: 'libp2p', module: 'libp2p/index', required: 'default' },
  { name: 'forge', module: 'forge/index', required: 'default' },
  { name: 'roots', module: 'roots/index', required: 'default' },
  ...['webpack', 'vite', 'rollup', 'esbuild'].map((name) => ({
    name,
    module: `bundlers/${name}`,
    required: 'default',
    plugin: true,
  })),
];

/** A CommonJS file that stands for the entry, whose code is at `path`. */
export const requireStub = ({ required }, path) =>
  `module.exports = require('${path}')${required === 'default' ? '.default' : ''};\n`;
