// Compiles each lib/kernels/assembly/NAME.ts to lib/kernels/binaries/NAME.ts. Subfolders hold shared sources.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fromRoot, root, writeFile } from '../support/paths.js';
import { packBinary } from './pack-binary.js';

const SOURCES = 'lib/kernels/assembly';
const FLAGS = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--noAssert', '--use', 'abort='];

function sourceWithImports(path, seen = new Set()) {
  if (seen.has(path)) return '';
  seen.add(path);
  const text = readFileSync(path, 'utf8');
  const imports = [...text.matchAll(/from '(\.[^']+)'/g)].map(([, name]) => join(dirname(path), `${name}.ts`));
  return text + imports.map((imported) => sourceWithImports(imported, seen)).join('');
}

/** ESLint and Prettier cannot parse decorators on functions, so sources write them as comments: `// @inline`. */
function readSource(name, folder) {
  const path = resolve(folder, name);
  return existsSync(path) ? readFileSync(path, 'utf8').replace(/^( *)\/\/ (@inline|@lazy)$/gm, '$1$2') : null;
}

/** A source may add compiler flags in a line such as `// asc: --initialMemory 2`. */
async function compile(file) {
  const text = sourceWithImports(fromRoot(file));
  const flags = [...FLAGS, ...(text.match(/^\/\/ asc: (.*)$/m)?.[1].split(' ') ?? [])];
  const { version } = JSON.parse(readFileSync(fromRoot('node_modules/assemblyscript/package.json')));
  const key = createHash('sha256')
    .update([version, ...flags, text].join('\n'))
    .digest('hex');
  const cached = fromRoot('.cache/kernels', `${key}.wasm`);
  if (existsSync(cached)) return readFileSync(cached);

  const asc = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main([file, '--baseDir', root, '--outFile', 'kernel.wasm', ...flags], {
    readFile: readSource,
    writeFile: (_name, contents) => void (binary = contents),
  });
  if (error) throw new Error(`${file} does not compile:\n${stderr}`);
  mkdirSync(dirname(cached), { recursive: true });
  writeFileSync(cached, binary);
  return binary;
}

export async function buildKernels() {
  for (const name of readdirSync(fromRoot(SOURCES)).filter((file) => file.endsWith('.ts'))) {
    const packed = packBinary(await compile(`${SOURCES}/${name}`));
    const module = `// Built from ${SOURCES}/${name}.\nexport default ${JSON.stringify(packed)} as string;\n`;
    writeFile(fromRoot('lib/kernels/binaries', name), module);
  }
}
