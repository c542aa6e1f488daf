// node scripts/example.js playground|worker: builds that example, and serves it on loopback.
import { serveFolder } from '../test/support/server.js';
import { buildExample } from './support/examples.js';

const NAMES = ['playground', 'worker'];
const name = process.argv[2];
if (!NAMES.includes(name)) {
  console.error(`Usage: node scripts/example.js ${NAMES.join('|')}`);
  process.exit(1);
}

await import('./build.js');
const { origin } = await serveFolder(await buildExample(name));
console.log(`Open ${origin}/ in a browser. Ctrl-C stops the server.`);
