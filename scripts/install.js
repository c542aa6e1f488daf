// Installs the dependencies if any is missing or not at its locked version, so that a fresh clone needs one command.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fromRoot, root } from './support/paths.js';

const readJson = (path) => JSON.parse(readFileSync(fromRoot(path), 'utf8'));
const { packages } = readJson('package-lock.json');
const { dependencies, devDependencies } = packages[''];

const isInstalled = (name) => {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(fromRoot(manifest)) && readJson(manifest).version === packages[`node_modules/${name}`].version;
};

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd: root, stdio: 'inherit' });
}
