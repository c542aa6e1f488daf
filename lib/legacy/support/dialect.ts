import type { Dialect } from '../../node/support/dialect.js';

export const NODE_4: Dialect = { stringEncoding: 'latin1', defaultEncoding: 'buffer' };
