import { pathToFileURL } from 'node:url';
import { KEYS } from '../../test/fixtures/keys.js';
import { runCase } from '../../test/support/outcome.js';
import { fromRoot } from '../support/paths.js';
import { listCaseFiles } from '../support/reference-nodes.js';

const KEY_NAMES = new Map(Object.entries(KEYS).map(([name, { privateKey }]) => [privateKey, name]));

/** The module, telling `note` of each export that is read, and of each name or test key that a call starts with. */
function watched(crypto, note) {
  const noteArguments =
    (trap) =>
    (target, ...call) => {
      const [first] = call[trap === 'apply' ? 1 : 0];
      if (typeof first === 'string') note(`name ${(KEY_NAMES.get(first) ?? first).toLowerCase()}`);
      const result = Reflect[trap](target, ...call);
      if (typeof result === 'object' && result) note(`export ${Object.getPrototypeOf(result)?.constructor?.name}`);
      return result;
    };
  const traps = { apply: noteArguments('apply'), construct: noteArguments('construct') };
  return new Proxy(crypto, {
    get(target, name) {
      note(`export ${String(name)}`);
      return typeof target[name] === 'function' ? new Proxy(target[name], traps) : target[name];
    },
    set(target, name, value) {
      note(`set ${name}`);
      return Reflect.set(target, name, value);
    },
  });
}

/** Runs the recorded cases of an entry, and counts those that touch each export and each algorithm name. */
export async function gatherEvidence(entry) {
  const { default: crypto } = await import(entry);
  const counts = new Map();
  for (const { file } of listCaseFiles().filter((suite) => suite.entry === entry)) {
    for (const run of Object.values((await import(pathToFileURL(fromRoot(file)))).default)) {
      const touched = new Set();
      await runCase(() => run(watched(crypto, (mark) => touched.add(mark))), crypto);
      // A case that reads most of the exports lists them, and tests none.
      if ([...touched].filter((mark) => mark.startsWith('export')).length > 30) continue;
      if (touched.has('set DEFAULT_ENCODING')) touched.add('export DEFAULT_ENCODING');
      for (const mark of touched) counts.set(mark, (counts.get(mark) ?? 0) + 1);
    }
  }
  return {
    casesOf: (name) => counts.get(`export ${name}`) ?? 0,
    isTested: (name) => counts.has(`name ${name.toLowerCase()}`),
  };
}
