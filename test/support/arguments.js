// Cases that put each kind of value in each place of a call.
import { attempt } from './outcome.js';
import { ANY_TYPE } from './samples.js';

/** What `call(value)` gives or throws for one value of each type, but for the types that `except` names. */
export function withAnyType(call, except = []) {
  const outcomes = {};
  for (const type of Object.keys(ANY_TYPE)) {
    if (!except.includes(type)) outcomes[type] = attempt(() => call(ANY_TYPE[type]));
  }
  return outcomes;
}

/** One case per argument. `good` maps their names to valid values, in order; `except` maps names to types left out. */
export function eachArgument(title, good, call, except = {}) {
  const cases = {};
  const names = Object.keys(good);
  for (const varied of names) {
    const argumentsWith = (value) => names.map((name) => (name === varied ? value : good[name]));
    cases[`${title}: ${varied} of any type`] = (crypto) =>
      withAnyType((value) => call(crypto, ...argumentsWith(value)), except[varied]);
  }
  return cases;
}

/** What `call(value)` gives or throws for each of the values. */
export const tryEach = (values, call) => values.map((value) => attempt(() => call(value)));
