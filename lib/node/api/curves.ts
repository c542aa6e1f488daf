import { CURVES } from '../../primitives/ec/table.js';
import { findExchange } from '../ecdh/curves.js';
import { defineECDH } from '../ecdh/ecdh.js';
import type * as types from '../ecdh/types.js';
import { MODERN } from '../support/dialect.js';

export type { ECDHKeyFormat } from '../ecdh/types.js';

export type ECDH = types.ECDH;
export const ECDH = /* @__PURE__ */ defineECDH(MODERN, findExchange);

export function createECDH(curve: string): ECDH {
  return new ECDH(curve);
}

export function getCurves(): string[] {
  return CURVES.names();
}
