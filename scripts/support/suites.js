import { fromRoot, listFiles, writeFile } from './paths.js';
import { listCaseFiles } from './reference-nodes.js';

export const matches = (filters) => (file) => !filters.length || filters.some((filter) => file.includes(filter));

/** Writes the module that loads what runs both on Node and in a browser: the replays and test/shared. */
export function writePortableSuite(filters) {
  const replays = listCaseFiles()
    .filter(({ file }) => matches(filters)(file))
    .map(
      ({ file, recording, entry }, i) => `
import crypto${i} from '${entry}';
import cases${i} from '../${file}';
import recording${i} from '../${recording}' with { type: 'json' };
replay('${file.slice('test/cases/'.length, -3)}', crypto${i}, cases${i}, recording${i});`,
    );
  const tests = listFiles('test/shared', '.test.js')
    .filter(matches(filters))
    .map((file) => `import '../${file}';`);
  const path = fromRoot('build/portable-suite.js');
  writeFile(path, ["import { replay } from '../test/support/replay.js';", ...tests, ...replays].join('\n'));
  return path;
}
