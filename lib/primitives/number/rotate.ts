/** Of a 32-bit word. `count` is taken modulo 32. */
export const rotateLeft = (word: number, count: number): number => (word << count) | (word >>> -count);
