import { once } from './once.js';

/** One algorithm in a table. */
export interface Named {
  readonly name: string;
  readonly aliases: readonly string[];
}

/** Look-up over a table of algorithms. */
export interface Registry<Row> {
  rows(): readonly Row[];
  /** By name or alias, in any letter case. */
  find(name: string): Row | undefined;
  /** Every name and alias, sorted. */
  names(): string[];
}

/** The rows and their index are built on first use. */
export function registry<Row extends Named>(makeRows: () => readonly Row[]): Registry<Row> {
  const rows = once(makeRows);
  const namesOf = (row: Row): string[] => [row.name, ...row.aliases];
  const index = once(() => new Map(rows().flatMap((row) => namesOf(row).map((name) => [name.toLowerCase(), row]))));
  return {
    rows,
    // Only ASCII letters fold: toLowerCase() alone would turn the Kelvin sign into a "k".
    find: (name) => index().get(name) ?? index().get(name.replace(/[A-Z]+/g, (upper) => upper.toLowerCase())),
    names: () => rows().flatMap(namesOf).sort(),
  };
}
