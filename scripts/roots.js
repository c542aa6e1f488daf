// Writes lib/roots/index.ts. The source is the reference Node build from npm, which carries the roots that Mozilla's
// NSS trusts for TLS servers and no others. To renew the list, raise that version and run this again.
import { execFileSync } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromRoot, writeFile } from './support/paths.js';
import { referenceNode, REFERENCES } from './support/reference-nodes.js';

const { version } = REFERENCES.node26;
const node = referenceNode(version);
const roots = JSON.parse(execFileSync(node, ['-p', 'JSON.stringify(tls.rootCertificates)'], { env: {} }));

// The changelog runs from new to old, so the first mention is the update that this build holds.
const changelog = readFileSync(join(node, '../../CHANGELOG.md'), 'utf8');
const update = /update root certificates to (NSS [\d.]+)/.exec(changelog);
if (!update) throw new Error(`The changelog of Node ${version} names no update of the root certificates`);
const [, date] = [...changelog.slice(0, update.index).matchAll(/^## (\d{4}-\d\d-\d\d), Version/gm)].at(-1);

function entry(pem) {
  const certificate = new X509Certificate(pem);
  const { CN, OU, O } = certificate.toLegacyObject().subject;
  return `  // ${[CN ?? OU ?? O].flat().join(', ')}\n  \`${certificate}\`,\n`;
}

writeFile(
  fromRoot('lib/roots/index.ts'),
  `/*! Mozilla's root certificates for TLS servers: ${update[1]}, as Node has shipped them since ${date}.
 * This list is under the Mozilla Public License 2.0: https://mozilla.org/MPL/2.0/ */
// Written by scripts/roots.js from Node ${version}. Do not edit.

/** One PEM string for each root, to pass as \`caStore\`. */
const roots: string[] = [
${roots.map(entry).join('')}];

export default roots;
`,
);
console.log(`lib/roots/index.ts: ${roots.length} roots of ${update[1]} (${date})`);
