// The plan that turns keys of any type into group ids.
import { isNative } from '../engine/engine.js';
import type { Groups, KeyList } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import { thresholds } from '../engine/thresholds.js';
import { isComposite } from '../rules/equality.js';
import { KeyIndex } from '../rules/key-index.js';
import type { Reader } from '../rules/selector-types.js';
import { identity } from '../rules/selectors.js';
import { pickToArray } from '../storage/arrays.js';
import { KeyedStorage } from '../storage/keyed-storage.js';
import { ListStorage } from '../storage/list-storage.js';
import type { Rows } from '../storage/rows.js';
import { viewing, viewOf } from '../storage/view.js';
import { isObject, isString } from '../support/kinds.js';
import { checkKeyedSize, MAX_KEYED_SIZE } from '../support/limits.js';
import { andThen, blocking, Done, run, someFail, type Driver, type Plan } from './driver.js';
import { Grouper } from './grouper.js';
import { keysOf, readKeys, type Keys } from './keys.js';
import type { Selection, Sink } from './loops.js';

/** Rows grouped by key, in a driver's memory. A Grouper has kept the first keys, and a kernel not. */
export type Grouped = Grouper | (Groups & { readonly all: KeyList });

export function groupKeys<V, K>(keys: Keys<V, K>): Plan<Grouped> {
  if (!keys.areNumbers) return groupThroughMap(keys);
  return andThen(keys.driver.groupNumbers(keys.numbers, keys.count), (groups) =>
    groups ? new Done(withKeys(groups, keys.numbers)) : groupThroughMap(keys),
  );
}

function withKeys({ ids, firsts, count }: Groups, all: KeyList): Grouped {
  return { ids, firsts, count, all };
}

/** V8's Map wins while there are few distinct strings, so it has the first try. */
function groupThroughMap<V, K>(keys: Keys<V, K>): Plan<Grouped> {
  const { driver, rows } = keys;
  const limit = isNative ? thresholds.groupStrings : -1;
  const grouper = new Grouper(rows.size, rows.method, driver.memory, limit);
  const feeding = driver.each(rows.size, (start, end) => keys.feed(grouper, start, end));
  return andThen(feeding, (hasMany) => (hasMany ? groupRest(keys, grouper) : new Done(grouper)));
}

function* groupRest<V, K>(keys: Keys<V, K>, grouper: Grouper): Plan<Grouped> {
  const { driver } = keys;
  const { size, method } = keys.rows;
  const reached = grouper.firsts[grouper.count - 1] + 1;
  if (reached <= size / 2 && isString(grouper.keys.at(-1))) {
    const list = yield* driver.array(size, (start, end, into = new Array<unknown>(size)) => {
      for (; start < end && start < reached; start++)
        into[start] = grouper.keys[grouper.ids[start]];
      return keys.list(start, end, into);
    });
    const isMixed = yield* someFail(driver, list, isString);
    const groups = isMixed ? undefined : yield* driver.groupStrings(list as string[], size);
    if (groups !== undefined) return withKeys(groups, list);
    keys = yield* readKeys(driver, viewOf(list as V[], method), identity);
  }
  yield* driver.each(size, (start, end) => keys.feed(grouper, start, end), reached);
  return grouper;
}

export function groupRows<V, K>(rows: Rows<V, K>, selector: Reader<V, K>): Grouped {
  return run(groupKeys(keysOf(rows, selector)));
}

/** Each group's first key. */
export function distinctKeysOf(driver: Driver, groups: Grouped): Plan<unknown[]> {
  if (groups instanceof Grouper) return new Done(groups.keys);
  return driver.array(groups.count, (start, end, into) =>
    pickToArray<unknown>(groups.all, groups.firsts, start, end, into),
  );
}

/** Keyed storage from each group's first key to its place in `values`. */
export function keyedByGroup<R, G>(
  groups: Grouped,
  values: R[],
  keys = run(distinctKeysOf(blocking, groups)),
): KeyedStorage<R, G> {
  return new KeyedStorage(keys as G[], values, (groups as Partial<Grouper>).index);
}

/** Keyed storage from each group's first key to the last of its values. */
export function keyedByLast<V, G>(groups: Grouped, values: Rows<V, unknown>): KeyedStorage<V, G> {
  const { ids, count } = groups;
  checkKeyedSize(values.method, count);
  const lasts = scratch.uint32(count);
  for (let i = 0; i < values.size; i++) lasts[ids[i]] = i;
  return keyedByGroup(groups, values.valuesAt(lasts, 0, count));
}

/** Keyed storage from keys and values side by side. The last value of a repeated key wins. */
export function keyedFrom<V, K>(method: string, keys: K[], values: V[]): KeyedStorage<V, K> {
  return viewing(new ListStorage(keys), method, (view) =>
    keyedByLast(groupRows(view, identity), viewOf(values, method)),
  );
}

/** The positions of each group's members, in order, at `positions[starts[id]…starts[id + 1])`. */
export interface Members {
  readonly positions: Uint32Array;
  readonly starts: Uint32Array;
}

export function* membersOf(driver: Driver, { ids, count }: Groups, size: number): Plan<Members> {
  const positions = driver.memory.uint32(size);
  // Each start is counted two places on and used one place on, which leaves it in its own.
  const starts = driver.memory.uint32(count + 2);
  yield* driver.each(count + 2, (start, end) => void starts.fill(0, start, end));
  yield* driver.each(size, (start, end) => {
    for (let i = start; i < end; i++) starts[ids[i] + 2]++;
  });
  yield* driver.each(count, (start, end) => {
    for (let id = start; id < end; id++) starts[id + 2] += starts[id + 1];
  });
  yield* driver.each(size, (start, end) => {
    for (let i = start; i < end; i++) positions[starts[ids[i] + 1]++] = i;
  });
  return { positions, starts };
}

/** Notes where each key first appears. One Set look-up does for what needs no group ids. */
class FirstSightings implements Sink, Selection {
  count = 0;
  private readonly seen = new Set<unknown>();
  private readonly composites = new KeyIndex();

  constructor(
    readonly positions: Uint32Array,
    private readonly method: string,
  ) {}

  add(key: unknown, position: number): void {
    const isNew = isComposite(key)
      ? this.composites.claim(key, position, this.method) === position
      : this.seen.size < this.seen.add(key).size;
    if (isNew) this.positions[this.count++] = position;
  }
}

/** The first element with each key. */
export function selectFirsts<V, K>(keys: Keys<V, K>): Plan<Selection> {
  const { driver, rows } = keys;
  // Numbers and strings have kernels, and a Set has a limit.
  if (!isObject(keys.odd) || rows.size > MAX_KEYED_SIZE)
    return andThen(groupKeys(keys), ({ firsts, count }) => new Done({ positions: firsts, count }));
  const sightings = new FirstSightings(driver.memory.uint32(rows.size), rows.method);
  const feeding = driver.each(rows.size, (start, end) => keys.feed(sightings, start, end));
  return andThen(feeding, () => new Done(sightings));
}
