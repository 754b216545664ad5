import type { JoinKind } from '../../algorithms/join.js';
import { wrap } from '../../core/access.js';
import { isCollection } from '../../core/identity.js';
import { isRecordSource, storageFrom } from '../../core/sources.js';
import { isKeyed } from '../../core/state.js';
import { END, Feed, SKIP } from '../../io/feed.js';
import { keyOfValue } from '../../rules/defined-keys.js';
import { KeyIndex } from '../../rules/key-index.js';
import { warnOfTypes } from '../../rules/key-warnings.js';
import { isMissing } from '../../rules/order.js';
import { keySelectorOf } from '../../rules/selectors.js';
import { checkOptionalFunction } from '../../support/checks.js';
import { HeapGuard } from '../../support/heap.js';
import { isIterable, isMap } from '../../support/kinds.js';
import { checkListSize } from '../../support/limits.js';
import { Pile } from '../../support/long-arrays.js';
import { chain, otherSource, type Yielding } from '../runtime/lazy.js';
import { Run, type Behaviour, type Visitor } from '../runtime/run.js';
import { consuming, readAll } from './basics.js';

type Pair = [unknown, unknown];

class PairFeed extends Feed {
  private position = 0;

  constructor(
    private readonly left: unknown,
    private readonly rights: readonly unknown[],
  ) {
    super();
  }

  next(): unknown {
    return this.position < this.rights.length ? [this.left, this.rights[this.position++]] : END;
  }
}

/** Runs a side that emits nothing to its end. */
class DrainFeed extends Feed {
  constructor(private readonly side: Feed) {
    super();
  }

  next(): unknown {
    const outcome = this.side.next();
    this.waiting = this.side.waiting;
    return outcome;
  }
}

export function joining(
  sequence: Yielding<unknown>,
  method: JoinKind | 'crossJoin',
  other: unknown,
  leftSelector: unknown,
  rightSelector: unknown,
  transform: unknown,
): unknown {
  const leftKey = keySelectorOf(method, 'leftSelector', leftSelector as Visitor);
  const rightKey = keySelectorOf(method, 'rightSelector', rightSelector as Visitor);
  checkOptionalFunction(method, 'transform', transform);
  const combine = transform as ((...pair: Pair) => unknown) | undefined;
  const readOther = keyedSide(sequence, method, other, rightKey);
  const step = (): Behaviour[] => {
    const guard = new HeapGuard(method);
    const index = new KeyIndex(guard);
    const groups: unknown[][] = [];
    let firstRightKey: unknown, firstLeftKey: unknown;
    let hasMatched = false;
    // For a full join: each element of `other` with its group, and the groups that have matched.
    const all =
      method === 'fullJoin' ? new Pile<[id: number, element: unknown]>(method) : undefined;
    const matched: boolean[] = [];
    const indexing = readOther((key, element) => {
      const id = isMissing(keyOfValue(key, method)) ? -1 : index.claim(key, groups.length, method);
      all?.push([id, element]);
      if (id < 0) return;
      firstRightKey ??= key;
      if (all && id === groups.length) matched.push(false);
      guard.keep(element, id < groups.length ? groups[id].push(element) : groups.push([element]));
    });
    const pairing: Behaviour = {
      callback: leftKey,
      flush() {
        if (!hasMatched) warnOfTypes('join', method, firstLeftKey, firstRightKey);
        const rest = all?.values
          .filter(([id]) => id < 0 || !matched[id])
          .map(([, element]) => element);
        return rest && new PairFeed(undefined, rest);
      },
      accept(value, key) {
        const id = index.get(key, method);
        if (firstLeftKey === undefined && !isMissing(key)) firstLeftKey = key;
        hasMatched ||= id >= 0;
        if (id < 0) return method === 'leftJoin' || all ? [value, undefined] : SKIP;
        if (all) matched[id] = true;
        const rights = groups[id];
        return rights.length === 1 ? [value, rights[0]] : new PairFeed(value, rights);
      },
    };
    // A full join needs `other` even if the sequence is empty.
    const reading = all
      ? { ...indexing, flush: () => new DrainFeed(indexing.side as Feed) }
      : indexing;
    if (combine === undefined) return [reading, pairing];
    return [reading, pairing, { callback: (pair) => combine(...(pair as Pair)) }];
  };
  return chain(sequence, step, other);
}

/** Returns a factory for a stage that first passes each key and element of `other` to `take`. */
export function keyedSide(
  sequence: Yielding<unknown>,
  method: string,
  other: unknown,
  keyOf: Visitor,
): (take: (key: unknown, element: unknown) => void) => Behaviour {
  const entries = entriesOf(method, other);
  const open = otherSource(sequence, method, 'other', entries ?? other);
  const callback: Visitor = entries
    ? (entry) => keyOf((entry as Pair)[1], (entry as Pair)[0] as number)
    : keyOf;
  return (take) => {
    const taking = consuming(callback, (key, position, element) => {
      checkListSize(method, position + 1);
      take(key, entries ? (element as Pair)[1] : element);
    });
    const side = new Run(open(), [taking], sequence._isAsync);
    return {
      side,
      callback: (_, position) => position === 0 && readAll(side, () => undefined),
      accept: (value) => value,
    };
  };
}

/** The entries of a keyed `other`, whose selector needs its keys. */
function entriesOf(method: string, other: unknown): Iterable<Pair> | undefined {
  const isRecord = isRecordSource(other) && !isIterable(other);
  const source = isMap(other) || isRecord ? wrap(storageFrom(method, 'other', other)) : other;
  if (!isCollection(source) || !isKeyed(source)) return undefined;
  return { [Symbol.iterator]: () => source.entries() };
}
