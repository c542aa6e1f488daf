import { adoptAsBuffer, type Buffer } from '../node/support/buffer.js';
import { EMPTY } from '../primitives/bytes.js';
import { discard, type Engine } from './engine.js';
import { noteOutput, Scratch } from './memory.js';
import { type StreamOptions, watchAbort } from './options.js';
import { breathe, Pace } from './pace.js';
import { bufferLost, ignore, openSource, type Reader, requireChunk } from './source.js';

/** One source on its way through one engine. It moves only when asked for output, and reads one chunk ahead. */
export class Run {
  /** Rejects with the first failure, even while nobody waits for output. Fulfils once all output has been given. */
  readonly finished: Promise<void>;
  readonly #engine: Engine;
  readonly #reader: Reader;
  readonly #onProgress: StreamOptions['onProgress'];
  readonly #pace = new Pace();
  readonly #scratch = new Scratch();
  #resolve!: () => void;
  #reject!: (reason: unknown) => void;
  #unwatch = ignore;
  #ended = false;
  /** Rejects the call of `next()` that is under way. */
  #interrupt: (reason: unknown) => void = ignore;
  #ahead: ReturnType<Reader['read']> | undefined;
  /** What is left of the latest chunk, and its length when it came. */
  #rest: Uint8Array = EMPTY;
  #restLength = 0;
  #loaded = 0;

  constructor(engine: Engine, source: unknown, { onProgress, signal }: StreamOptions) {
    this.#engine = engine;
    try {
      this.#reader = openSource(source);
    } catch (error) {
      discard(engine);
      throw error;
    }
    this.#onProgress = onProgress;
    this.finished = new Promise((resolve, reject) => ([this.#resolve, this.#reject] = [resolve, reject]));
    this.finished.catch(ignore);
    this.#unwatch = watchAbort(signal, (reason) => this.fail(reason));
  }

  /** The next output, which is never empty; undefined after the last. One call at a time. */
  next(): Promise<Buffer | undefined> {
    if (this.#ended) return this.finished.then(() => undefined);
    // Not a race with `finished`, which would keep every output alive until the end.
    return new Promise((resolve, reject) => {
      this.#interrupt = reject;
      this.#advance().then(resolve, (error) => this.fail(error));
    });
  }

  /** Stops at once. The source is told why, but not waited for: it may be stuck. */
  fail(reason: unknown): void {
    if (this.#ended) return;
    this.#ended = true;
    this.#reject(reason);
    this.#interrupt(reason);
    discard(this.#engine);
    (async () => this.#reader.cancel?.(reason))().catch(ignore);
    this.#release();
  }

  #release(): void {
    this.#unwatch();
    this.#reader.release?.();
    this.#scratch.wipe();
    this.#rest = EMPTY;
  }

  /** After any wait, and after any call of the caller's code, the run may have failed. */
  async #advance(): Promise<Buffer | undefined> {
    for (;;) {
      await breathe();
      if (this.#ended) return;
      if (!this.#restLength) {
        const { done, value } = await (this.#ahead ?? this.#reader.read());
        this.#ahead = undefined;
        if (this.#ended) return;
        if (done) return this.#finish();
        this.#rest = requireChunk(value);
        this.#restLength = this.#rest.length;
        continue;
      }
      const piece = this.#takePiece();
      const output = await this.#pace.time(piece.length, () => (this.#ended ? EMPTY : this.#engine.update(piece)));
      this.#loaded += piece.length;
      this.#report();
      noteOutput(output.length);
      if (output.length) return adoptAsBuffer(output);
    }
  }

  /** A copy, as the source may fill the same memory again while this piece is worked on. */
  #takePiece(): Uint8Array {
    if (this.#rest.length !== this.#restLength) throw bufferLost();
    const piece = this.#scratch.join(this.#rest.subarray(0, this.#pace.size));
    this.#rest = this.#rest.subarray(piece.length);
    this.#restLength -= piece.length;
    if (!this.#restLength) (this.#ahead = this.#reader.read()).catch(ignore);
    return piece;
  }

  #report(): void {
    const [loaded, { total }, onProgress] = [this.#loaded, this.#reader, this.#onProgress];
    // A compressed response from another origin shows its Content-Length, but not its Content-Encoding.
    if (!this.#ended) onProgress?.({ loaded, total: total !== undefined && loaded <= total ? total : undefined });
  }

  #finish(): Buffer | undefined {
    if (!this.#loaded) this.#report();
    if (this.#ended) return;
    const output = this.#engine.final();
    this.#ended = true;
    this.#release();
    this.#resolve();
    return output.length ? adoptAsBuffer(output) : undefined;
  }
}
