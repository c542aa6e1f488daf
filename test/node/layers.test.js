// A lint rule with a slip in its pattern would pass everything, so each kind of forbidden import is tried here.
import { assert } from 'chai';
import { ESLint } from 'eslint';
import { root } from '../../scripts/support/paths.js';

const FORBIDDEN = {
  'kernels/hash': ['../../primitives/bytes.js'],
  primitives: [
    '../formats/pem.js',
    '../kernels/index.js',
    '../buffer.js',
    '../index.js',
    'buffer',
    'crypto',
    'node:fs',
  ],
  'formats/keys': ['../../node/support/buffer.js', '../../tls/wire.js', 'readable-stream', 'crypto-anywhere'],
  tls: ['../node/support/buffer.js', '../forge/api.js', 'buffer', 'node-forge'],
  'node/hash': ['../../tls/wire.js', '../../legacy/api.js', 'node:crypto', 'node-forge'],
  legacy: ['../libp2p/api.js', '../index.js'],
  bundlers: ['node:crypto', '../node/module.js'],
};

describe('the lint rules of lib/', () => {
  const eslint = new ESLint({ cwd: root });
  async function brokenRules(folder, code) {
    const [{ messages }] = await eslint.lintText(code, { filePath: `lib/${folder}/sample.ts` });
    return messages.map(({ ruleId }) => ruleId);
  }

  for (const [folder, paths] of Object.entries(FORBIDDEN)) {
    it(`refuse imports that ${folder} may not make`, async () => {
      for (const path of paths) {
        const broken = await brokenRules(folder, `export * from '${path}';`);
        assert.include(broken, '@typescript-eslint/no-restricted-imports', path);
      }
    });
  }

  it('refuse the global Buffer', async () => {
    assert.deepEqual(await brokenRules('formats', 'Buffer.alloc(1);'), ['no-restricted-globals']);
  });

  it('allow an import from below', async () => {
    assert.isEmpty(await brokenRules('formats', "export * from '../primitives/bytes.js';"));
  });
});
