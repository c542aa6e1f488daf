// Secret conditions as masks, all ones or all zeros, so that nothing branches on them. Values are below 2^31.

export const maskIfZero = (value: number): number => (value - 1) >> 31;

export const maskIfLess = (a: number, b: number): number => (a - b) >> 31;

export const select = (mask: number, ifSet: number, ifClear: number): number => (mask & ifSet) | (~mask & ifClear);
