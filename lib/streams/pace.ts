// Keeps the page alive, whether an algorithm does gigabytes a second or kilobytes.
import { nextTurn } from '../primitives/task.js';

const STEP_MILLISECONDS = 8;
const MIN_STEP = 256;
const MAX_STEP = 1 << 18;
const MAX_GROWTH = 4;

/** Shared by all calls, so that many of them at once hold the page no longer than one. */
let lastTurn = 0;
/** Calls ask for their turns one after another. Asked for at once, all of them would come before the page's timers. */
let latestTurn: Promise<void> | undefined;

/** Lets the page run if that is due. Awaiting a source is not enough: one with a chunk ready answers in a microtask. */
export async function breathe(): Promise<void> {
  if (Math.abs(Date.now() - lastTurn) < STEP_MILLISECONDS) return;
  await (latestTurn = latestTurn?.then(nextTurn) ?? nextTurn());
  lastTurn = Date.now();
}

/** Learns how many bytes an algorithm gets through in one step. */
export class Pace {
  size = MIN_STEP;

  async time<Result>(length: number, step: () => Result | Promise<Result>): Promise<Result> {
    const start = Date.now();
    const result = await step();
    const growth = Math.min(MAX_GROWTH, STEP_MILLISECONDS / (Math.abs(Date.now() - start) + 1));
    // A short step that was quick says nothing new.
    if (growth < 1 || length === this.size) {
      this.size = Math.min(MAX_STEP, Math.max(MIN_STEP, 2 ** Math.floor(Math.log2(length * growth))));
    }
    return result;
  }
}
