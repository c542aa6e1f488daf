// The default export, which is also what `require()` gives.
import { createModuleObject, type ModuleObject } from '../node/support/module-object.js';
import * as api from './api.js';
import { NODE_4 } from './dialect.js';

/** Follows the property of the default export, which is the one to assign to. */
export let DEFAULT_ENCODING: string = 'buffer';

const defineModule = (): ModuleObject<typeof api> =>
  createModuleObject(api, {
    order: 'DEFAULT_ENCODING',
    hidden: '',
    accessors: {
      DEFAULT_ENCODING: {
        get: () => NODE_4.defaultEncoding,
        set(encoding: string) {
          DEFAULT_ENCODING = NODE_4.defaultEncoding = encoding;
        },
      },
    },
  });

export default /* @__PURE__ */ defineModule();
