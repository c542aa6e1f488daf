// The real libp2p libraries. The old ones compile native addons when installed, so they are no dev dependencies: they
// come from npm on request, without their install scripts, and are kept in .cache.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot, writeFile } from './paths.js';

/** Gives the folder of the package that `spec`, a name and an exact version, stands for. */
export function installPeer(spec) {
  const cwd = fromRoot('.cache/libp2p', spec.replace('/', '-'));
  // npm writes the lockfile last.
  if (!existsSync(join(cwd, 'package-lock.json'))) {
    writeFile(join(cwd, 'package.json'), '{ "private": true }\n');
    const args = ['install', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error', spec];
    execFileSync('npm', args, { cwd, shell: process.platform === 'win32' });
  }
  return join(cwd, 'node_modules', spec.replace(/@[\d.]+$/, ''));
}
