// Runs main-thread work in short slices. All jobs share one deadline, so the event loop runs as
// often with many jobs as with one.
import type { Pass } from '../algorithms/driver.js';
import { nextTurn, now } from '../support/builtins.js';

const SLICE_MILLISECONDS = 4;
/** A batch is sized to take about this long, whatever its callback costs. */
const BATCH_MILLISECONDS = 0.5;
const FIRST_BATCH = 16;
/** Caps a batch, in case its elements are slower than the earlier ones. */
const MAX_BATCH = 1024;
/** A step over more elements than this gets a slice of its own. */
export const MAX_SMALL_STEP = 16_384;

let deadline = 0;
let turn: Promise<void> | undefined;

/** Yields to the event loop, then starts a new slice. */
function nextSlice(): Promise<void> {
  return (turn ??= nextTurn().then(() => {
    turn = undefined;
    deadline = now() + SLICE_MILLISECONDS;
  }));
}

/** Paces one job. */
export class Slicer {
  /** Set from outside to make the job throw at its next batch. */
  interruption: Error | undefined = undefined;

  constructor(
    /** The public method's name, for error messages. */
    readonly method: string,
  ) {}

  /** Runs `batch` over the positions from `start` up to `count`. Returns true if it stopped early. */
  async each(count: number, batch: Pass, start = 0): Promise<boolean> {
    let size = FIRST_BATCH;
    let time = now();
    do {
      if (time > deadline) {
        await nextSlice();
        time = now();
      }
      this.check();
      const end = Math.min(start + size, count);
      if (start < end && batch(start, end) === true) return true;
      start = end;
      const began = time;
      time = now();
      const spent = time - began;
      size = spent > BATCH_MILLISECONDS ? Math.ceil(size / 2) : Math.min(2 * size, MAX_BATCH);
    } while (start < count);
    return false;
  }

  /** Runs a step that cannot be split, such as a large allocation, in a slice of its own. */
  async alone<R>(size: number, step: () => R): Promise<R> {
    if (size > MAX_SMALL_STEP) {
      await nextSlice();
      deadline = 0;
    }
    this.check();
    return step();
  }

  check(): void {
    if (this.interruption !== undefined) throw this.interruption;
  }
}
