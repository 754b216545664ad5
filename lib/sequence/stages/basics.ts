// The building blocks of the lazy methods. Each call makes the state for one run.
import type { Collection } from '../../collection/collection.js';
import { listOf } from '../../core/access.js';
import { END, SKIP, WAIT, type Feed } from '../../io/feed.js';
import { ArrayFeed } from '../../io/feeds.js';
import { checkingFirst } from '../../rules/predicates.js';
import { checkFunction } from '../../support/checks.js';
import { Pile } from '../../support/long-arrays.js';
import type { Yielding } from '../runtime/lazy.js';
import type { Behaviour, Visitor } from '../runtime/run.js';

export function visitorOf(method: string, argument: string, callback: unknown): Visitor {
  checkFunction(method, argument, callback);
  return callback as Visitor;
}

export function testOf(sequence: Yielding<unknown>, method: string, predicate: unknown): Visitor {
  const test = visitorOf(method, 'predicate', predicate);
  return sequence._isAsync ? test : checkingFirst(method, test);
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
  const pile = new Pile<never>(method);
  const columns = selectors.map(() => new Pile<never>(method));
  const stages = selectors.map((callback, i): Behaviour => ({
    callback,
    accept: (value, key) => (columns[i].push(key as never), value),
  }));
  stages.push({
    accept(value) {
      pile.push(value as never);
      return SKIP;
    },
  });
  const recalled = columns.map(
    (column): Recalled =>
      (_, position) =>
        column.values[position],
  );
  return { stages, result: () => use(listOf(pile.values), ...recalled) };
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

/** Hands each result of `callback`, or each element, to `take`, and passes nothing on. */
export function consuming(
  callback: Visitor | undefined,
  take: (result: unknown, position: number, value: unknown) => void,
): Behaviour {
  return { callback, consume: take };
}
