// The keyed results behind the Group family and its `…To` forms. Each gives new storage.
import { blocking, run, type Driver, type Plan } from '../algorithms/driver.js';
import {
  groupKeys,
  groupRows,
  keyedByGroup,
  keyedByLast,
  keyedFrom,
  membersOf,
} from '../algorithms/group.js';
import { readKeys } from '../algorithms/keys.js';
import { feed, mapToArray } from '../algorithms/loops.js';
import type { Collection } from '../collection/collection.js';
import type { Groups } from '../engine/kernels.js';
import { sizes } from '../engine/thresholds.js';
import type { AnySelector, Callback } from '../rules/selector-types.js';
import { optionalSelectorOf, selectorOf } from '../rules/selectors.js';
import { Deferred } from '../storage/deferred.js';
import type { KeyedStorage } from '../storage/keyed-storage.js';
import type { Rows } from '../storage/rows.js';
import { viewOf, type View } from '../storage/view.js';
import { checkPair } from '../support/checks.js';
import { read, scan, wrap } from './access.js';
import type { CollectionBase } from './base.js';

/** Groups up to this size are picked in one step. */
const MAX_SHORT_GROUP = 256;

/** Keyed storage from each key to a collection of its elements, or of their `valueOf`. */
export function* groupedRows<V, K, R, G>(
  driver: Driver,
  rows: Rows<V, K>,
  keyOf: Callback<V, K, unknown>,
  valueOf: Callback<V, K, unknown> | undefined,
): Plan<KeyedStorage<Collection<R, K>, G>> {
  const { size, method, keys } = rows;
  const grouped = yield* groupKeys(driver, yield* readKeys(driver, rows, keyOf));
  const values =
    valueOf &&
    (yield* driver.array<unknown>(size, (start, end, into) =>
      mapToArray(rows, valueOf, start, end, into),
    ));
  const source = (values ? viewOf(values, method, keys) : rows) as Rows<R, K>;
  return yield* keyedByGroup(driver, grouped, method, (groups) => listsOf(driver, source, groups));
}

function* listsOf<V, K>(
  driver: Driver,
  rows: Rows<V, K>,
  groups: Groups,
): Plan<Collection<V, K>[]> {
  const { positions, starts } = yield* membersOf(driver, groups, rows.size);
  const bundleSize = groups.count >= sizes.minBundledGroups && rows.isPlainList ? sizes.bundle : 0;
  const long: number[] = [];
  const lists = yield* driver.array<Collection<V, K>>(
    groups.count,
    (start, end, into = new Array<Collection<V, K>>(end)) => {
      for (let id = start; id < end;) {
        const first = starts[id];
        const parts = [0];
        for (let next = id + 1; next <= end && starts[next] - first <= bundleSize; next++)
          parts.push(starts[next] - first);
        if (parts.length > 2) {
          const bundle = Deferred.bundle(
            rows.valuesAt(positions, first, starts[id + parts.length - 1]),
            parts,
          );
          for (let part = 0; part < parts.length - 1; part++) into[id++] = wrap<V, K>(bundle, part);
        } else if (starts[id + 1] - first > MAX_SHORT_GROUP) {
          long.push(id++);
        } else {
          into[id] = wrap(rows.pick(positions, first, starts[++id]));
        }
      }
      return into;
    },
  );
  for (const id of long)
    lists[id] = wrap(yield* driver.pick(rows, positions, starts[id], starts[id + 1]));
  return lists;
}

export function grouped<V, K, R, G>(
  collection: CollectionBase<V, K>,
  method: string,
  selector: AnySelector<V, K>,
  valueTransform: AnySelector<V, K> | undefined,
): KeyedStorage<Collection<R, K>, G> {
  const keyOf = selectorOf(method, 'selector', selector);
  const valueOf = optionalSelectorOf(method, 'valueTransform', valueTransform);
  return scan(collection, method, (rows) =>
    run(groupedRows<V, K, R, G>(blocking, rows, keyOf, valueOf)),
  );
}

export function associatedBy<V, K, R, G>(
  collection: CollectionBase<V, K>,
  method: string,
  selector: AnySelector<V, K>,
  valueTransform: AnySelector<V, K> | undefined,
): KeyedStorage<R, G> {
  const keyOf = selectorOf(method, 'selector', selector);
  const valueOf = optionalSelectorOf(method, 'valueTransform', valueTransform);
  return scan(collection, method, (rows) =>
    keyedByLast<unknown, G>(
      groupRows(rows, keyOf),
      valueOf ? viewOf(mapToArray(rows, valueOf), method) : rows,
    ),
  ) as KeyedStorage<R, G>;
}

class PairSplitter {
  readonly keys: unknown[];
  readonly values: unknown[];

  constructor(
    size: number,
    private readonly method: string,
    private readonly argument: string,
  ) {
    this.keys = new Array(size);
    this.values = new Array(size);
  }

  add(pair: unknown, position: number): void {
    checkPair(this.method, this.argument, pair);
    this.keys[position] = (pair as unknown[])[0];
    this.values[position] = (pair as unknown[])[1];
  }
}

/** The first and the second halves of the pair that `pairOf` gives for each element. */
export function splitPairs<V, K>(
  view: View<V, K>,
  argument: string,
  pairOf: Callback<V, K, unknown>,
): { keys: unknown[]; values: unknown[] } {
  const splitter = new PairSplitter(view.size, view.method, argument);
  feed(view, pairOf, splitter);
  return splitter;
}

export function associated<V, K, R, G>(
  collection: CollectionBase<V, K>,
  method: string,
  transform: AnySelector<V, K>,
): KeyedStorage<R, G> {
  const pairOf = selectorOf(method, 'transform', transform);
  const { keys, values } = read(collection, method, (view) =>
    splitPairs(view, 'the result of transform', pairOf),
  );
  return keyedFrom(method, keys as G[], values as R[]);
}
