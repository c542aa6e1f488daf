import { buildKernels } from './build/kernels.js';
import { buildModules } from './build/modules.js';

await buildKernels();
await buildModules();
