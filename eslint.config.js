import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const ENTRIES = ['legacy', 'streams', 'libp2p', 'forge', 'roots', 'bundlers'];

/** Imports point one way: each layer lists the folders above or beside it, which it may not import. */
const FORBIDDEN_FOLDERS = {
  kernels: ['primitives', 'formats', 'node', 'tls', ...ENTRIES],
  primitives: ['formats', 'node', 'tls', ...ENTRIES],
  formats: ['node', 'tls', ...ENTRIES],
  tls: ['node', ...ENTRIES],
  node: ['tls', ...ENTRIES],
};

const nodeCrypto = { regex: '^(node:)?crypto$', message: 'lib/ never leans on the module that it replaces.' };
const kernelFiles = { regex: '/kernels/', allowTypeImports: true, message: "Use '#kernels', which no-wasm can swap." };
const nodeTypes = { regex: '^(buffer|readable-stream)', message: 'Buffers and streams stay in node/ and above.' };
const restrict = (...patterns) => ({
  '@typescript-eslint/no-restricted-imports': ['error', { patterns: [nodeCrypto, kernelFiles, ...patterns] }],
});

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
      ...restrict(),
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-globals': ['error', 'process', 'global', 'Buffer', 'window'],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
    },
  },
  ...Object.entries(FORBIDDEN_FOLDERS).map(([layer, folders]) => ({
    files: [`lib/${layer}/**/*.ts`],
    rules: restrict(
      { regex: `^(\\.\\./)+(${folders.join('|')})/`, message: 'Imports point one way; see docs/architecture.md.' },
      ...(layer === 'node' ? [] : [nodeTypes]),
    ),
  })),
  // AssemblyScript's integer literals are exact to 64 bits.
  { files: ['lib/kernels/assembly/**'], rules: { 'no-loss-of-precision': 'off' } },
);
