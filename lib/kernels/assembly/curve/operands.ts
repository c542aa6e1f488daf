// What the operations of all curves share.
import { addFixedMultiple, buildFixedTable, clearSum, multiplyPointVarTime } from './multiples';
import { GENERATOR, POINT_SIZE } from './state';

/** The public point of the current call. */
export const point = memory.data(<i32>POINT_SIZE);

let hasGeneratorTable = false;

function needGeneratorTable(): void {
  if (hasGeneratorTable) return;
  buildFixedTable(0, GENERATOR);
  hasGeneratorTable = true;
}

/** Sets the sum to a secret multiple of the generator. */
export function multiplyGenerator(scalar: usize): void {
  needGeneratorTable();
  clearSum();
  addFixedMultiple(0, scalar, true);
}

/** Sets the sum to u·G + v·Q, where Q is the point of a key's table, or with table 0 `point`. */
export function combineVarTime(u: usize, v: usize, table: i32): void {
  needGeneratorTable();
  clearSum();
  if (table) addFixedMultiple(table, v, false);
  else multiplyPointVarTime(point, v);
  addFixedMultiple(0, u, false);
}
