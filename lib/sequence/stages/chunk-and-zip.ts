import type { Collection } from '../../collection/collection.js';
import { listOf } from '../../core/access.js';
import { SKIP } from '../../io/feed.js';
import { ArrayFeed, IteratorFeed } from '../../io/feeds.js';
import { equal } from '../../rules/equality.js';
import { lookAtKey } from '../../rules/key-warnings.js';
import { checkFirstResult } from '../../rules/predicates.js';
import type { AnySelector } from '../../rules/selector-types.js';
import { identity, optionalSelectorOf } from '../../rules/selectors.js';
import { checkBoolean, checkPositive } from '../../support/checks.js';
import { HeapGuard } from '../../support/heap.js';
import { checkListSize } from '../../support/limits.js';
import { Pile } from '../../support/long-arrays.js';
import { chain, type Yielding } from '../runtime/lazy.js';
import type { Behaviour, Visitor } from '../runtime/run.js';

/** Emits runs of neighbours. `continues` gets each result of `callback`, and says whether the run goes on. */
function cutting(
  method: string,
  callback: Visitor,
  continues: (result: unknown, position: number) => unknown,
): Behaviour {
  let run = new Pile<unknown>(method);
  return {
    callback,
    accept(value, result, position) {
      const ended = continues(result, position) || position === 0 ? undefined : run;
      if (ended !== undefined) run = new Pile(method);
      run.push(value);
      return ended ? listOf(ended.values) : SKIP;
    },
    flush: () => new ArrayFeed(run.size > 0 ? [listOf(run.values)] : []),
  };
}

export function cuttingRuns(method: string, keyOf: Visitor): Behaviour {
  let runKey: unknown;
  let hasCheckedKey = false;
  return cutting(method, keyOf, (key, position) => {
    hasCheckedKey ||= lookAtKey(key, method);
    if (position > 0 && equal(runKey, key, method)) return true;
    runKey = key;
    return false;
  });
}

export function cuttingWhile(
  predicate: (previous: unknown, next: unknown) => unknown,
  isAsync: boolean,
): Behaviour {
  let last: unknown;
  const callback: Visitor = (next, position) => {
    const previous = last;
    last = next;
    const result = position > 0 && predicate(previous, next);
    return position !== 1 || isAsync
      ? result
      : checkFirstResult('chunkedWhile', predicate, previous, result);
  };
  return cutting('chunkedWhile', callback, identity);
}

export function windowing(
  sequence: Yielding<unknown>,
  method: string,
  size: number,
  step: number,
  partial: boolean,
  transform: AnySelector<never, number> | undefined,
): unknown {
  checkPositive(method, 'size', size);
  checkPositive(method, 'step', step);
  checkBoolean(method, 'partial', partial);
  const callback = optionalSelectorOf(method, 'transform', transform as Visitor | undefined);
  return chain(sequence, () => {
    let held: unknown[] = [];
    const guard = new HeapGuard(method);
    const advance = (): Collection<unknown> => {
      const window = listOf(held);
      held = held.slice(step);
      return window;
    };
    function* shorterWindows(): Generator<unknown> {
      while (partial && held.length > 0) yield advance();
    }
    const sliding: Behaviour = {
      accept(value, _, position) {
        if (position % step >= size) return SKIP;
        // Later windows are no larger, so only the first is checked against the heap.
        if (position < size) guard.keep(value, held.length);
        checkListSize(method, held.push(value));
        return held.length === size ? advance() : SKIP;
      },
      flush: () => new IteratorFeed(shorterWindows()),
    };
    return [sliding, { callback }];
  });
}
