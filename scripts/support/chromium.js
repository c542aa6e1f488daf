import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const isRoot = process.getuid?.() === 0;

export const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
  ...(isRoot ? ['--no-sandbox'] : []),
];

function onPath() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

function fromApt() {
  if (!isRoot) return undefined;
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  spawnSync('apt-get', ['update', '-qq'], options);
  spawnSync('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium'], options);
  return onPath();
}

/** The path of a Chromium, which is installed if need be. */
export function findChromium() {
  const path = process.env.CHROME_BIN || onPath() || fromApt();
  if (!path) throw new Error('No Chromium found. Install one (`apt-get install chromium`) or set CHROME_BIN.');
  return path;
}

/** A playwright-core Browser. */
export async function launchChromium(extraFlags = []) {
  const { chromium } = await import('playwright-core');
  const args = [...CHROMIUM_FLAGS, ...extraFlags];
  return chromium.launch({ executablePath: findChromium(), chromiumSandbox: !isRoot, args });
}
