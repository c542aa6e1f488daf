import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports point one way: each folder of lib/ lists the others that it may import. */
const BELOW_NODE = ['formats', 'primitives', 'kernels'];
const LAYERS = {
  kernels: [],
  primitives: ['kernels'],
  formats: ['primitives', 'kernels'],
  tls: BELOW_NODE,
  node: BELOW_NODE,
  legacy: ['node', ...BELOW_NODE],
  streams: ['node', ...BELOW_NODE],
  libp2p: ['node', ...BELOW_NODE],
  forge: ['node', 'tls', ...BELOW_NODE],
  roots: [],
  bundlers: [],
};

const nodeCrypto = { regex: '^(node:)?crypto$', message: 'lib/ never leans on the module that it replaces.' };
const nodeModules = { regex: '^node:', message: 'Only the bundler plugins run on Node alone.' };
const kernelFiles = { regex: '/kernels/', allowTypeImports: true, message: "Use '#kernels', which no-wasm can swap." };
const nodeTypes = { regex: '^(buffer|readable-stream)', message: 'Buffers and streams come from node/support.' };
const nodeForge = { regex: '^node-forge', message: 'node-forge stays out of every other entry.' };
const restrict = (...patterns) => ({
  '@typescript-eslint/no-restricted-imports': ['error', { patterns: [nodeCrypto, kernelFiles, ...patterns] }],
});

function layerRules([layer, below]) {
  const above = Object.keys(LAYERS).filter((folder) => folder !== layer && !below.includes(folder));
  const message = 'Imports point one way; see docs/architecture.md.';
  return {
    files: [`lib/${layer}/**/*.ts`],
    rules: restrict(
      { regex: `^crypto-anywhere|^(\\.\\./)+((${above.join('|')})/|(index|buffer)\\.js$)`, message },
      ...(layer === 'bundlers' ? [] : [nodeModules]),
      ...(layer === 'node' ? [] : [nodeTypes]),
      ...(layer === 'forge' ? [] : [nodeForge]),
    ),
  };
}

export default typescript.config(
  { ignores: ['dist', 'build', 'coverage', '.cache', 'lib/kernels/binaries'] },
  js.configs.recommended,
  { files: ['**/*.{js,cjs,mjs}'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['**/*.{ts,cts,mts}'],
    extends: [typescript.configs.recommended],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  {
    files: ['lib/**/*.ts'],
    rules: {
      ...restrict(nodeModules, nodeForge),
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-globals': ['error', 'process', 'global', 'Buffer', 'window'],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  ...Object.entries(LAYERS).map(layerRules),
  // AssemblyScript's integer literals are exact to 64 bits.
  { files: ['lib/kernels/assembly/**'], rules: { 'no-loss-of-precision': 'off' } },
);
