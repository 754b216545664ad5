import { checkListSize } from '../../support/limits.js';
import { ArrayFeed } from '../runtime/feeds.js';
import { SKIP, type Behaviour, type Visitor } from '../runtime/run.js';

/** Holds passing elements back until a failing one, or the end, shows whether they were the last. */
export function trailingRun(method: string, callback: Visitor, keepsRun: boolean): Behaviour {
  let run: unknown[] = [];
  return {
    callback,
    accept(value, passed) {
      checkListSize(method, run.push(value));
      if (passed) return SKIP;
      const released = run;
      run = [];
      return keepsRun ? SKIP : new ArrayFeed(released);
    },
    flush: () => (keepsRun ? new ArrayFeed(run) : undefined),
  };
}

/** Passes on the positions from `start` up to `end`. */
export function ranging(start: number, end: number): Behaviour {
  return {
    done: start >= end,
    accept(value, _, position, stage) {
      stage.done = position + 1 >= end;
      return position >= start ? value : SKIP;
    },
  };
}

/** Reads nothing for a key that is no index. */
export function onlyAt(index: number): Behaviour {
  return Number.isInteger(index) && index >= 0 ? ranging(index, index + 1) : ranging(0, 0);
}

/** Holds the last `count` elements back. `keepsLast` passes on those, and otherwise all others. */
export function delaying(count: number, keepsLast: boolean): Behaviour {
  const ring: unknown[] = [];
  let oldest = 0;
  return {
    done: keepsLast && count === 0,
    accept(value) {
      if (count === 0) return value;
      if (ring.length < count) return (ring.push(value), SKIP);
      const released = ring[oldest];
      ring[oldest] = value;
      oldest = (oldest + 1) % count;
      return keepsLast ? SKIP : released;
    },
    flush: () =>
      keepsLast ? new ArrayFeed(ring.slice(oldest).concat(ring.slice(0, oldest))) : undefined,
  };
}
