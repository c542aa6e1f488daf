/**
 * Long work, written once for its synchronous and its callback form. It yields every few milliseconds at most, and
 * wipes its secrets in `finally`. Other calls may run between two steps, so no state may rest in shared kernel memory.
 */
export type Task<Result> = Generator<void, Result, void>;

/** How long `runInSlices` works before it lets the page run. */
const SLICE_MILLISECONDS = 10;

export function runToEnd<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** Resolves in a later task of the event loop. Messages are preferred to timers, which browsers slow down. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof MessageChannel !== 'function') return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}

/** Runs the task without freezing the page. It starts in a later turn, so the caller copies its inputs first. */
export async function runInSlices<Result>(task: Task<Result>): Promise<Result> {
  for (;;) {
    await nextTurn();
    const deadline = Date.now() + SLICE_MILLISECONDS;
    do {
      const step = task.next();
      if (step.done) return step.value;
    } while (Date.now() < deadline);
  }
}

interface Scheduler {
  postTask<Result>(start: () => Promise<Result>, options: { priority: 'background' }): Promise<Result>;
}

/**
 * For noble's asynchronous functions. They pause with `scheduler.yield()` where there is one, which resumes ahead of
 * every timer and message, unless it inherits a lower priority from the task that it runs in.
 */
export function behindOtherTasks<Result>(start: () => Promise<Result>): Promise<Result> {
  const { scheduler } = globalThis as { scheduler?: Partial<Scheduler> };
  return scheduler?.postTask?.(start, { priority: 'background' }) ?? start();
}
