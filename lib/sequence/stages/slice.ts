import { SKIP } from '../../io/feed.js';
import { ArrayFeed } from '../../io/feeds.js';
import { Pile } from '../../support/long-arrays.js';
import type { Behaviour, Visitor } from '../runtime/run.js';

/** Buffers matching elements until a non-match or the end shows whether they are the trailing run. */
export function trailingRun(method: string, callback: Visitor, keepsRun: boolean): Behaviour {
  let run = new Pile<unknown>(method);
  return {
    callback,
    accept(value, passed) {
      if (!passed && run.size === 0) return keepsRun ? SKIP : value;
      run.push(value);
      if (passed) return SKIP;
      const released = run;
      run = new Pile(method);
      return keepsRun ? SKIP : new ArrayFeed(released.values);
    },
    flush: () => (keepsRun ? new ArrayFeed(run.values) : undefined),
  };
}

/** Emits the elements at positions from `start` up to `end`. */
export function slicing(start: number, end: number): Behaviour {
  return {
    done: start >= end,
    accept(value, _, position, stage) {
      stage.done = position + 1 >= end;
      return position >= start ? value : SKIP;
    },
  };
}

/** Emits the element at `index`. An invalid index consumes no input. */
export function onlyAt(index: number): Behaviour {
  return Number.isInteger(index) && index >= 0 ? slicing(index, index + 1) : slicing(0, 0);
}

/** Buffers the last `count` elements. Emits those if `keepsLast`, and otherwise all the others. */
export function delaying(method: string, count: number, keepsLast: boolean): Behaviour {
  const pile = new Pile<unknown>(method);
  let oldest = 0;
  return {
    done: keepsLast && count === 0,
    accept(value) {
      if (count === 0) return value;
      if (pile.size < count) return (pile.push(value), SKIP);
      const ring = pile.values;
      const released = ring[oldest];
      ring[oldest] = value;
      oldest = (oldest + 1) % count;
      return keepsLast ? SKIP : released;
    },
    flush: () =>
      keepsLast
        ? new ArrayFeed(pile.values.slice(oldest).concat(pile.values.slice(0, oldest)))
        : undefined,
  };
}
