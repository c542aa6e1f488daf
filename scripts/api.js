// Rewrites test/api/, the listing of every entry's public names and signatures.
import { listEntries } from './api/listing.js';
import { ENTRIES } from './build/entries.js';
import { buildKernels } from './build/kernels.js';
import { fromRoot, writeFile } from './support/paths.js';

await buildKernels();
for (const [i, lines] of listEntries(ENTRIES).entries()) {
  writeFile(fromRoot(`test/api/${ENTRIES[i].name}.txt`), `${lines.join('\n')}\n`);
}
