// Builds all of dist/. Tests and benchmarks need only the ES modules, which build.js makes much sooner.
import { buildCommonJs, buildScriptFile } from './build/bundles.js';
import { buildDeclarations } from './build/declarations.js';

await import('./build.js');
await buildCommonJs();
await buildScriptFile();
buildDeclarations();
