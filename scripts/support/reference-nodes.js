// The real Node builds that decide what is right. They come from npm and are kept in .cache.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot, listFiles } from './paths.js';

/** By folder under test/cases: the Node that records it and the entry that replays it. */
export const REFERENCES = {
  node26: { version: '26.10.0', entry: 'crypto-anywhere' },
  node18: { version: '18.20.8', entry: 'crypto-anywhere' },
  node4: { version: '4.9.1', entry: 'crypto-anywhere/legacy' },
};

export function listCaseFiles() {
  return Object.entries(REFERENCES).flatMap(([folder, reference]) =>
    listFiles(`test/cases/${folder}`, '.js').map((file) => ({
      ...reference,
      file,
      recording: file.replace('/cases/', '/recordings/').replace(/\.js$/, '.json'),
    })),
  );
}

export function referenceNode(version) {
  const folder = fromRoot('.cache/node', version);
  const binary = join(folder, 'package/bin', process.platform === 'win32' ? 'node.exe' : 'node');
  if (existsSync(binary)) return binary;
  const platform = { win32: 'win', darwin: process.arch === 'arm64' ? 'bin-darwin' : 'darwin' }[process.platform];
  const name = `node-${platform ?? process.platform}-${process.arch}@${version}`;
  mkdirSync(folder, { recursive: true });
  const options = { cwd: folder, encoding: 'utf8', shell: process.platform === 'win32' };
  const tarball = execFileSync('npm', ['pack', '--silent', name], options).trim();
  execFileSync('tar', ['xzf', tarball], options);
  rmSync(join(folder, tarball));
  return binary;
}
