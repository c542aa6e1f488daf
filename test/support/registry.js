// An npm registry on loopback that serves this checkout's node_modules, so that installs are real yet need no network.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { fromRoot } from '../../scripts/support/paths.js';
import { listen } from './server.js';

const readJson = (path) => JSON.parse(readFileSync(fromRoot(path), 'utf8'));

export async function startRegistry() {
  const folders = Object.keys(readJson('package-lock.json').packages);
  const tarballs = new Map();

  function describeVersion(folder) {
    const manifest = readJson(`${folder}/package.json`);
    const path = `/${manifest.name}/-/${basename(folder)}-${manifest.version}.tgz`;
    const args = ['-czf', '-', '--exclude=node_modules', basename(folder)];
    if (!tarballs.has(path))
      tarballs.set(path, execFileSync('tar', args, { cwd: fromRoot(dirname(folder)), maxBuffer: 2 ** 28 }));
    const integrity = `sha512-${createHash('sha512').update(tarballs.get(path)).digest('base64')}`;
    return [manifest.version, { ...manifest, dist: { tarball: server.origin + path, integrity } }];
  }

  const server = await listen((request, response) => {
    const path = decodeURIComponent(request.url);
    if (tarballs.has(path)) return response.end(tarballs.get(path));
    const found = folders.filter((folder) => folder.endsWith(`node_modules${path}`) && existsSync(fromRoot(folder)));
    if (!found.length) return response.writeHead(404).end();
    const versions = found.map(describeVersion);
    const packument = {
      name: path.slice(1),
      'dist-tags': { latest: versions.at(-1)[0] },
      versions: Object.fromEntries(versions),
    };
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(packument));
  });
  return server;
}
