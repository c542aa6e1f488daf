// Finds the code samples in a Markdown page, and runs them as ES modules.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { fromRoot, writeFile } from '../../scripts/support/paths.js';

/** Every fenced block. A `label` may follow the language, as in "js before". */
export function fencedBlocks(page) {
  const text = readFileSync(fromRoot(page), 'utf8');
  return [...text.matchAll(/^( *)(`{3,}|~{3,})(\S*) *(.*)\r?\n([^]*?)^\1\2/gm)].map((match) => ({
    language: match[3],
    label: match[4],
    code: match[5],
    line: text.slice(0, match.index).split('\n').length,
  }));
}

/** The names that a module imports or declares at its top level. */
function declaredNames(code) {
  const names = [];
  function visit(node) {
    if (ts.isIdentifier(node)) names.push(node.text);
    const parts = [node.importClause, node.namedBindings, node.name, node.elements, node.declarationList?.declarations];
    for (const part of parts.flat()) if (part) visit(part);
  }
  ts.createSourceFile('sample.js', code, ts.ScriptTarget.Latest).statements.forEach(visit);
  return names;
}

export const scopes = [];

/** Runs a fresh copy of `code` with the members of `scope` in sight, and gives what it declares and exports. */
export async function runSample(code, scope = {}) {
  const declared = declaredNames(code);
  const given = Object.keys(scope).filter((name) => name !== 'default' && !declared.includes(name));
  const index = scopes.push(scope) - 1;
  // The file lies within the package, so it can import the package by name.
  const path = fromRoot(`build/samples/${index}.js`);
  const prelude = `import { scopes as $scopes } from '${import.meta.url}'; const { ${given} } = $scopes[${index}];`;
  writeFile(path, `${prelude} ${code}\nexport const $declared = { ${declared} };\n`);
  const { $declared, ...exported } = await import(pathToFileURL(path));
  return { ...exported, ...$declared };
}
