import type { Named } from '../registry.js';

export interface Curve extends Named {
  readonly oid?: string;
}
