// The building blocks of the lazy methods. Each call makes the state for one run.
import type { Collection } from '../collection.js';
import { listOf } from '../methods/base.js';
import { checkFunction } from '../values/checks.js';
import { KeyIndex } from '../values/key-index.js';
import { checkListSize } from '../values/limits.js';
import { ArrayFeed } from './feeds.js';
import type { Ending } from './lazy.js';
import { END, SKIP, WAIT, type Behaviour, type Feed, type Visitor } from './run.js';

export function visitorOf(method: string, argument: string, callback: unknown): Visitor {
  checkFunction(method, argument, callback);
  return callback as Visitor;
}

export function filtering(method: string, predicate: unknown, keeps = true): Behaviour {
  return { callback: visitorOf(method, 'predicate', predicate), keeps };
}

export function optionalFiltering(method: string, predicate: unknown): Behaviour[] {
  return predicate === undefined ? [] : [filtering(method, predicate)];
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

export function withoutRepeats(method: string, keyOf?: Visitor): Behaviour {
  const seen = new KeyIndex();
  let count = 0;
  return {
    callback: keyOf,
    accept: (value, key) => (seen.claim(key, count, method) === count ? (count++, value) : SKIP),
  };
}

/** Reads `other` whole at the first element, and then keeps what it has (`wanted`) or lacks. */
export function matching(
  method: string,
  open: () => Feed,
  wanted: boolean,
  byPosition = false,
): Behaviour {
  const side = open();
  const index = new KeyIndex();
  return {
    side,
    callback: (_, position) =>
      position === 0 && readAll(side, (value) => index.set(value, 0, method)),
    accept: (value, _, position) =>
      index.get(byPosition ? position : value, method) >= 0 === wanted ? value : SKIP,
  };
}

/** Gives a promise only if the feed has to wait. */
export function readAll(feed: Feed, take: (value: unknown) => void): Promise<void> | undefined {
  const readReady = (): boolean => {
    for (let value; (value = feed.next()) !== END; take(value)) if (value === WAIT) return false;
    return true;
  };
  const readRest = async (): Promise<void> => {
    do await feed.waiting;
    while (!readReady());
  };
  return readReady() ? undefined : readRest();
}

/** Looks up what a selector gave for an element, in place of running it again. */
export type Recalled = (value: unknown, position: number) => never;

/**
 * Keeps every element, and what each of `selectors` gives for it. `use` then hands them to the
 * Collection's own method, so that one definition serves both.
 */
export function gathering<R>(
  method: string,
  selectors: readonly Visitor[],
  use: (list: Collection<never>, ...recalled: Recalled[]) => R,
): { stages: Behaviour[]; result: () => R } {
  const values: never[] = [];
  const columns = selectors.map((): never[] => []);
  const stages = selectors.map((callback, i): Behaviour => ({
    callback,
    accept: (value, key) => (columns[i].push(key as never), value),
  }));
  stages.push({
    accept(value) {
      checkListSize(method, values.push(value as never));
      return SKIP;
    },
  });
  const recalled = columns.map(
    (column): Recalled =>
      (_, position) =>
        column[position],
  );
  return { stages, result: () => use(listOf(values), ...recalled) };
}

/** As `gathering`, for a step: the elements of the list that `use` gives go on. */
export function buffering(
  method: string,
  selectors: readonly Visitor[],
  use: (list: Collection<never>, ...recalled: Recalled[]) => Collection<unknown>,
): Behaviour[] {
  const { stages, result } = gathering(method, selectors, use);
  const last = { ...stages.pop(), flush: () => new ArrayFeed(result().asArray()) };
  return [...stages, last];
}

/** Ends at the first element that gets through `stages`. */
export function firstOf(
  stages: Behaviour[],
  found: (value: unknown) => unknown,
  absent: () => unknown,
): Ending {
  let result = absent;
  const accept: Behaviour['accept'] = (value, _, __, stage) => {
    result = () => found(value);
    stage.done = true;
    return SKIP;
  };
  return { stages: [...stages, { accept }], result: () => result() };
}

export function lastOf(stages: Behaviour[], absent?: unknown): Ending {
  let last = absent;
  return { stages: [...stages, { accept: (value) => ((last = value), SKIP) }], result: () => last };
}

/** Turns the elements that pass `test` into their positions. */
export function locating(test: Visitor): Behaviour {
  return { callback: test, accept: (_, passed, position) => (passed ? position : SKIP) };
}

/** Hands each result of `callback`, or each element, to `take`, and passes nothing on. */
export function consuming(
  callback: Visitor | undefined,
  take: (result: unknown, position: number, value: unknown) => void,
): Behaviour {
  return { callback, consume: take };
}
