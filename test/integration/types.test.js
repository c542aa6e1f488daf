// The packed tarball's declarations, in a project that has installed no types of its own.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { assert } from 'chai';
import { fromRoot, writeFile } from '../../scripts/support/paths.js';
import { createProject, run, tool } from '../support/project.js';

describe('the declarations', () => {
  let project;
  const read = (name) => readFileSync(join(project, name), 'utf8');

  /** Gives the names of the two samples, with this extension and written for us. */
  const samplesAs = (extension) =>
    ['node-code', 'entries'].map((name) => {
      const copy = `${name}-ours.${extension}`;
      writeFile(join(project, copy), read(`${name}.ts`).replaceAll("'node:crypto'", "'crypto-anywhere'"));
      return copy;
    });

  async function compile(files, options) {
    const compilerOptions = { strict: true, noEmit: true, target: 'es2022', skipLibCheck: false, ...options };
    writeFile(join(project, 'tsconfig.json'), JSON.stringify({ files, compilerOptions }));
    assert.deepEqual(await run(project, tool('tsc')), { stdout: '', stderr: '' });
  }

  before(async () => (project = await createProject({ template: 'test/fixtures/projects/typed' })));

  it('have a sample that imports every entry', () => {
    for (const path of Object.keys(JSON.parse(readFileSync(fromRoot('package.json'))).exports)) {
      assert.include(read('entries.ts'), `from 'crypto-anywhere${path.slice(1)}'`);
    }
  });

  it("take Node's typical code under node16, from ES modules and from CommonJS, without the DOM's types", () =>
    compile(['node-code.ts', ...samplesAs('mts'), ...samplesAs('cts')], { module: 'node16', lib: ['es2023'] }));

  it('take it under bundler, with them', () =>
    compile(samplesAs('ts'), { module: 'esnext', moduleResolution: 'bundler', exactOptionalPropertyTypes: true }));

  it("describe plugins that fit their bundlers' types", () => {
    const paths = Object.fromEntries(
      ['esbuild', 'rollup', 'webpack'].map((name) => [name, [fromRoot('node_modules', name)]]),
    );
    paths.vite = [fromRoot('node_modules/vite/dist/node/index.d.ts')];
    return compile(['plugins.mts'], { module: 'esnext', moduleResolution: 'bundler', skipLibCheck: true, paths });
  });
});
