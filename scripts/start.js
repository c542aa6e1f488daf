// Bundles examples/basic with webpack, runs the bundle with nothing of Node in reach, and compares it with Node.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import runNatively from '../examples/basic/program.cjs';
import { fromRoot } from './support/paths.js';
import { runWebpack } from './support/webpack.js';

await import('./build.js');
await runWebpack((await import('../webpack.config.js')).default);

const output = {};
const page = {
  document: { getElementById: () => output },
  crypto,
  TextEncoder,
  AbortController,
  AbortSignal,
  setTimeout,
};
runInNewContext(readFileSync(fromRoot('build/example/bundle.js'), 'utf8'), page);

const bundled = JSON.parse(output.textContent);
const shorten = (text) => (text.length > 100 ? `${text.slice(0, 70)}...${text.slice(-27)}` : text);
for (const [name, native] of Object.entries(runNatively())) {
  const same = bundled[name] === native;
  console.log(
    `${name}: ${same ? 'same' : 'DIFFERENT'}\n  bundle  ${shorten(bundled[name])}\n  Node    ${shorten(native)}`,
  );
  if (!same) process.exitCode = 1;
}
console.log(`\nTo run the same bundle in a browser, open ${pathToFileURL(fromRoot('examples/basic/index.html'))}`);
