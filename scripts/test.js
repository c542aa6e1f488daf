// npm test [-- --STAGE ...] [PART-OF-A-PATH ...]
import { listFiles } from './support/paths.js';
import { referenceNode, REFERENCES } from './support/reference-nodes.js';
import { bundleForBrowser, runKarma, runMocha } from './support/runners.js';
import { matches, writePortableSuite } from './support/suites.js';

const args = process.argv.slice(2);
const filters = args.filter((arg) => !arg.startsWith('--'));
const chosen = args.filter((arg) => arg.startsWith('--')).map((arg) => arg.slice(2));
const testsIn = (folder) => listFiles(folder, '.test.js').filter(matches(filters));

await import('./build.js');
const suite = writePortableSuite(filters);
let bundled;
const inBrowser = async (options) => {
  await (bundled ??= bundleForBrowser(suite));
  return runKarma(options);
};

const STAGES = {
  node: () => runMocha([suite, ...testsIn('test/node')]),
  'node-portable': () => runMocha([suite], { withoutWasm: true }),
  browser: () => inBrowser({}),
  'browser-portable': () => inBrowser({ withoutWasm: true }),
  integration: () => runMocha(testsIn('test/integration')),
};
const ON_REQUEST = {
  firefox: () => inBrowser({ firefox: true }),
  cross: () => runMocha(testsIn('test/cross'), { node: referenceNode(REFERENCES.node26.version) }),
};

const total = { passed: 0, failed: 0 };
for (const name of chosen.length ? chosen : Object.keys(STAGES)) {
  const stage = STAGES[name] ?? ON_REQUEST[name];
  if (!stage) throw new Error(`Unknown stage --${name}; there are: ${Object.keys({ ...STAGES, ...ON_REQUEST })}`);
  console.log(`== ${name}`);
  const { passed, failed } = await stage();
  total.passed += passed;
  total.failed += failed;
}
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exit(total.failed || !total.passed ? 1 : 0);
