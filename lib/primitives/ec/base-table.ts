/** About as many multiplications as it takes for the table to repay its making. */
const USES_WITHOUT_TABLE = 16;
/** In bits. To noble, a window of one means no table; six is its default. */
const NO_WINDOW = 1;
const WINDOW = 6;

/**
 * Gives the base point for one multiplication. Left to itself, noble builds a table of multiples inside the first,
 * which on the larger curves holds a page for over 100 ms, although most pages need only a few.
 */
export function withLateTable<Point extends { precompute(window: number): unknown }>(base: Point): () => Point {
  let uses = 0;
  base.precompute(NO_WINDOW);
  return () => {
    if (uses++ === USES_WITHOUT_TABLE) base.precompute(WINDOW);
    return base;
  };
}
