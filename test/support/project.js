// Projects outside the checkout that have installed the packed tarball, as a user's has.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { fromRoot, root, writeFile } from '../../scripts/support/paths.js';
import { startRegistry } from './registry.js';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'crypto-anywhere-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** Gives `{ stdout, stderr }`. The settings that `npm test` hands down would point npm back at the checkout. */
export async function run(cwd, command, ...args) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_|_proxy$/i.test(name)));
  try {
    return await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

export const tool = (name) => fromRoot('node_modules/.bin', name);

let packing;

/** The path of the tarball, which is packed once. */
export function packedTarball() {
  packing ??= run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  return packing.then(({ stdout }) => join(scratch, stdout.trim().split('\n').at(-1)));
}

const INSTALLERS = {
  npm: ['npm', 'install', '--no-audit', '--no-fund', '--no-update-notifier', `--cache=${scratch}/npm-cache`],
  // Without hoisting, a package reaches only what it declares.
  pnpm: [
    tool('pnpm'),
    'add',
    '--config.hoist=false',
    '--config.update-notifier=false',
    `--store-dir=${scratch}/store`,
    `--config.cache-dir=${scratch}/pnpm-cache`,
  ],
};

let projects = 0;

/** Makes a project from a copy of the folder `template`, if given, and installs the tarball and `packages` into it. */
export async function createProject({ template, installer = 'npm', packages = [] } = {}) {
  const folder = join(scratch, `project-${projects++}`);
  mkdirSync(folder);
  if (template) cpSync(fromRoot(template), folder, { recursive: true });
  writeFile(join(folder, 'package.json'), '{ "name": "project", "private": true }');
  const [tarball, registry] = await Promise.all([packedTarball(), startRegistry()]);
  try {
    await run(
      folder,
      ...INSTALLERS[installer],
      '--ignore-scripts',
      `--registry=${registry.origin}`,
      tarball,
      ...packages,
    );
  } finally {
    registry.close();
  }
  return folder;
}
