import { bytes, seededNumbers } from '../support/samples.js';

/** The choices that make one input. They depend on nothing but `seed` and `index`, so any input can be made again. */
export function choices(seed, index) {
  const next = seededNumbers(seededNumbers(seed)() ^ index);
  for (let i = 0; i < 4; i++) next(); // Neighbouring seeds start alike.
  const below = (limit) => Math.floor((next() / 2 ** 32) * limit);
  return {
    below,
    oneIn: (count) => below(count) === 0,
    pick: (items) => items[below(items.length)],
    bytes: (length) => bytes(length, next()),
    /** Mostly one, as a single change gets furthest into a parser. */
    few: () => (below(3) ? 1 : 2 + below(3)),
  };
}
