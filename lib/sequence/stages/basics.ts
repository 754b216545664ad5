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
import type { Use } from '../runtime/uses.js';

export function visitorOf(method: string, argument: string, callback: unknown): Visitor {
  checkFunction(method, argument, callback);
  return callback as Visitor;
}

export function testOf(sequence: Yielding<unknown>, method: string, predicate: unknown): Visitor {
  const test = visitorOf(method, 'predicate', predicate);
  return sequence._isAsync ? test : checkingFirst(method, test);
}

/** Returns a promise only if the feed has to wait. */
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

/** Returns a selector's saved result for an element, instead of running it again. */
export type SavedSelector = (value: unknown, position: number) => never;

/**
 * Collects every element and each selector's results. `use` passes them to the Collection's own
 * method, so that one implementation serves both.
 */
export function gathering<R>(
  method: string,
  selectors: readonly Visitor[],
  use: (list: Collection<never>, ...saved: SavedSelector[]) => R,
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
  const saved = columns.map(
    (column): SavedSelector =>
      (_, position) =>
        column.values[position],
  );
  return { stages, result: () => use(listOf(pile.values), ...saved) };
}

/** Like `gathering`, for an intermediate step: emits the elements of the list that `use` returns. */
export function buffering(
  method: string,
  selectors: readonly Visitor[],
  use: (list: Collection<never>, ...saved: SavedSelector[]) => Collection<unknown>,
): Behaviour[] {
  const { stages, result } = gathering(method, selectors, use);
  const last = { ...stages.pop(), flush: () => new ArrayFeed(result().asArray()) };
  return [...stages, last];
}

/** Emits each result of `selector` in place of its element. */
export function mapping(selector: Visitor, selectors: Use['selectors'] = [selector]): Behaviour {
  return { callback: selector, use: { selectors, passes: 'none' } };
}

/** Passes each result of `callback`, or each element, to `take`, and emits nothing. */
export function consuming(
  callback: Visitor | undefined,
  take: (result: unknown, position: number, value: unknown) => void,
): Behaviour {
  return { callback, consume: take };
}
