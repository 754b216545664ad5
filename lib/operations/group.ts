// The keyed results behind the Group family and its `…To` forms. Each returns new storage.
import { blocking, run, type Driver, type Plan } from '../algorithms/driver.js';
import {
  distinctKeysOf,
  groupRows,
  keyedByGroup,
  keyedFrom,
  membersOf,
  splitByGroup,
} from '../algorithms/group.js';
import { feed, mapToArray } from '../algorithms/loops.js';
import { mapTiny } from '../algorithms/tiny.js';
import type { Collection } from '../collection/collection.js';
import { read, scan, wrap } from '../core/access.js';
import { CollectionBase } from '../core/base.js';
import { isOwnCollection } from '../core/identity.js';
import { Bundle, shortArrayOf } from '../core/state.js';
import type { Groups } from '../engine/kernels.js';
import { sizes } from '../engine/thresholds.js';
import { KeyIds } from '../rules/key-ids.js';
import type { AnyKeySelector, AnySelector, Reader } from '../rules/selector-types.js';
import { keySelectorOf, optionalSelectorOf, selectorOf } from '../rules/selectors.js';
import type { Contents } from '../storage/contents.js';
import { KeyedStorage } from '../storage/keyed-storage.js';
import type { Rows } from '../storage/rows.js';
import { View, viewOf } from '../storage/view.js';
import { checkPair } from '../support/checks.js';
import { checkFits, HeapGuard } from '../support/heap.js';
import { checkKeyedSize } from '../support/limits.js';
import { newArray } from '../support/long-arrays.js';

/** Groups up to this size are picked in one step. */
const MAX_SHORT_GROUP = 256;

/** Keyed storage from each key to a collection of its elements, or of their `valueOf`. */
export function* groupedRows<V, K, R, G>(
  driver: Driver,
  rows: Rows<V, K>,
  keyOf: Reader<V, K>,
  valueOf: Reader<V, K> | undefined,
): Plan<KeyedStorage<Collection<R, K>, G>> {
  const { size, method, keys } = rows;
  const groups = yield* groupRows(driver, rows, keyOf);
  checkKeyedSize(method, groups.count);
  // The groups get their Collections later, but a result that could never be read throws now.
  checkFits(method, groups.count, 'collections', size);
  const values =
    valueOf &&
    (yield* driver.array<unknown>(method, size, (start, end, into) =>
      mapToArray(rows, valueOf, start, end, into),
    ));
  const source = (values ? viewOf(values, method, keys) : rows) as Rows<R, K>;
  const lists = yield* listsOf(driver, source, groups);
  return wrappedOnAccess(
    keyedByGroup<unknown, G>(groups, lists, yield* distinctKeysOf(driver, groups, method)),
  );
}

/** `keyed` holds each group's contents or bundle. A group gets its Collection when it is first asked for. */
function wrappedOnAccess<R, K, G>(
  keyed: KeyedStorage<unknown, G>,
): KeyedStorage<Collection<R, K>, G> {
  keyed.wrapGroup = toCollection;
  return keyed as KeyedStorage<Collection<R, K>, G>;
}

function toCollection(list: unknown, id: number): unknown {
  if (list instanceof Bundle) return wrap(list, id - list.firstGroup);
  return Array.isArray(list) || !isOwnCollection(list)
    ? wrap(list as Contents<unknown, unknown>)
    : list;
}

function* listsOf<V, K>(driver: Driver, rows: Rows<V, K>, groups: Groups): Plan<unknown[]> {
  const { positions, starts } = yield* membersOf(driver, groups, rows.size);
  const room = groups.count >= sizes.minBundledGroups && rows.isPlainList ? sizes.bundle : 0;
  const long: number[] = [];
  const lists = yield* driver.array(
    rows.method,
    groups.count,
    (start, end, into = new Array<unknown>(end)) => {
      for (let id = start, next; id < end; id = next) {
        const first = starts[id];
        for (next = id + 1; next < end && starts[next + 1] - first <= room;) next++;
        if (next > id + 1) {
          const parts = new Array<number>(next - id + 1);
          for (let part = 0; part < parts.length; part++) parts[part] = starts[id + part] - first;
          into.fill(new Bundle(rows.valuesAt(positions, first, starts[next]), parts, id), id, next);
        } else if (starts[next] - first > MAX_SHORT_GROUP) long.push(id);
        else into[id] = rows.pick(positions, first, starts[next]);
      }
      return into;
    },
  );
  for (const id of long)
    lists[id] = yield* driver.pick(rows, positions, starts[id], starts[id + 1]);
  return lists;
}

export function grouped<V, K, R, G>(
  collection: CollectionBase<V, K>,
  method: string,
  selector: AnyKeySelector<V, K>,
  valueTransform: AnySelector<V, K> | undefined,
): KeyedStorage<Collection<R, K>, G> {
  const keyOf = keySelectorOf(method, 'selector', selector);
  const valueOf = optionalSelectorOf(method, 'valueTransform', valueTransform);
  const tiny = shortArrayOf(collection, sizes.tiny);
  if (tiny !== undefined) {
    const distinct = new KeyIds(method, 0);
    const ids = new Array<number>(tiny.length);
    for (let i = 0; i < ids.length; i++) ids[i] = distinct.idOf(keyOf(tiny[i], i as K));
    const values = (valueOf ? mapTiny(tiny, valueOf) : tiny) as R[];
    const lists = splitByGroup(values, ids, ids.length, distinct.keys.length);
    return wrappedOnAccess(new KeyedStorage(distinct.keys as G[], lists, distinct.index));
  }
  return scan(collection, method, (rows) => {
    if (!rows.isPlainList || rows.size > sizes.maxSplitDirectly || valueOf)
      return run(groupedRows<V, K, R, G>(blocking, rows, keyOf, valueOf));
    const groups = run(groupRows(blocking, rows, keyOf));
    const lists = splitByGroup(
      rows instanceof View ? rows.values : rows.toArray(),
      groups.ids,
      rows.size,
      groups.count,
    );
    return wrappedOnAccess(keyedByGroup<unknown, G>(groups, lists));
  });
}

export function associatedBy<V, K, R, G>(
  collection: CollectionBase<V, K>,
  method: string,
  selector: AnyKeySelector<V, K>,
  valueTransform: AnySelector<V, K> | undefined,
): KeyedStorage<R, G> {
  const keyOf = keySelectorOf(method, 'selector', selector);
  const valueOf = optionalSelectorOf(method, 'valueTransform', valueTransform);
  return scan(collection, method, (rows) =>
    keyedFrom(
      method,
      mapToArray(rows, keyOf),
      valueOf ? mapToArray(rows, valueOf) : rows.toArray(),
    ),
  ) as KeyedStorage<R, G>;
}

class PairSplitter {
  readonly keys: unknown[];
  readonly values: unknown[];
  private readonly keyGuard: HeapGuard;
  private readonly valueGuard: HeapGuard;

  constructor(
    size: number,
    private readonly method: string,
    private readonly argument: string,
  ) {
    checkFits(method, 2 * size, 'elements');
    this.keys = newArray(method, size);
    this.values = newArray(method, size);
    this.keyGuard = new HeapGuard(method, 2 * size);
    this.valueGuard = new HeapGuard(method, 2 * size);
  }

  add(pair: unknown, position: number): void {
    checkPair(this.method, this.argument, pair);
    this.keys[position] = (pair as unknown[])[0];
    this.values[position] = (pair as unknown[])[1];
    this.keyGuard.keep(this.keys[position]);
    this.valueGuard.keep(this.values[position]);
  }
}

/** The first and the second halves of the pair that `pairOf` returns for each element. */
export function splitPairs<V, K>(
  view: View<V, K>,
  argument: string,
  pairOf: Reader<V, K>,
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
