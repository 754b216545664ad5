// The plan that turns keys of any type into group ids.
import { isNative } from '../engine/engine.js';
import type { Groups, KeyList } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import { thresholds } from '../engine/thresholds.js';
import { KeyIds } from '../rules/key-ids.js';
import { KeySet } from '../rules/key-set.js';
import type { Reader } from '../rules/selector-types.js';
import { identity, partsOf } from '../rules/selectors.js';
import { bucketOf } from '../rules/time/time-bucket.js';
import { pickToArray } from '../storage/arrays.js';
import { KeyedStorage } from '../storage/keyed-storage.js';
import { ListStorage } from '../storage/list-storage.js';
import type { Rows } from '../storage/rows.js';
import { viewing, viewOf } from '../storage/view.js';
import { isObject, isString } from '../support/kinds.js';
import { checkKeyedSize, MAX_KEYED_SIZE } from '../support/limits.js';
import { andThen, blocking, Done, run, someFail, type Driver, type Plan } from './driver.js';
import { Grouper } from './grouper.js';
import { distinctFor, readKeys, type Keys } from './keys.js';
import { knownKeysOf } from './known-keys.js';
import type { Selection, Sink } from './loops.js';
import { groupsByPeriod } from './periods.js';

/** Rows grouped by key. A Grouper has kept each group's first key, and the others can find it. */
export type Grouped =
  | Grouper
  | (Groups & { readonly all: KeyList })
  | (Groups & { readonly keyAt: (position: number) => unknown });

/** `grouper` may have grouped the first of the keys already. */
export function groupKeys<V, K>(keys: Keys<V, K>, grouper?: Grouper): Plan<Grouped> {
  if (!keys.areNumbers) return groupThroughMap(keys, grouper);
  return andThen(keys.driver.groupNumbers(keys.numbers, keys.count), (groups) =>
    groups ? new Done(withKeys(groups, keys.numbers)) : groupThroughMap(keys, grouper),
  );
}

function withKeys({ ids, firsts, count }: Groups, all: KeyList): Grouped {
  return { ids, firsts, count, all };
}

/** `reader` goes by the position alone. */
export function withReader<V, K>({ ids, firsts, count }: Groups, reader: Reader<V, K>): Grouped {
  return { ids, firsts, count, keyAt: (position) => reader(undefined as V, position as K) };
}

/** V8's Map wins while there are few distinct strings, so it is tried first. */
function groupThroughMap<V, K>(keys: Keys<V, K>, begun?: Grouper): Plan<Grouped> {
  const { driver, rows } = keys;
  const grouper =
    begun ?? new Grouper(rows.size, new KeyIds(rows.method, rows.size), driver.memory);
  const feeding = driver.each(rows.size, (_, end) => keys.group(grouper, end, maxMapStrings()));
  return andThen(feeding, (hasMany) => (hasMany ? groupRest(keys, grouper) : new Done(grouper)));
}

/** After this many distinct keys, the kernel for strings may take over from a Grouper. */
export const maxMapStrings = (): number => (isNative ? thresholds.groupStrings : Infinity);

/** Every key, if `grouper` has stopped early enough, and at a string, for the kernel to be worth it. */
export function keysForKernel<V, K>(
  keys: Keys<V, K>,
  grouper: Grouper,
): Plan<unknown[] | undefined> {
  const isWorthIt = grouper.reached <= keys.rows.size / 2 && isString(grouper.distinct.keys.at(-1));
  return isWorthIt ? keysAfter(keys, grouper) : new Done(undefined);
}

/** Every key, of which `grouper` has had the first. */
export function keysAfter<V, K>(
  keys: Keys<V, K>,
  { reached, ids, distinct }: Grouper,
): Plan<unknown[]> {
  const { size, method } = keys.rows;
  return keys.driver.array(method, size, (start, end, into = new Array<unknown>(end)) => {
    for (; start < end && start < reached; start++) into[start] = distinct.keys[ids[start]];
    return keys.list(start, end, into);
  });
}

function* groupRest<V, K>(keys: Keys<V, K>, grouper: Grouper): Plan<Grouped> {
  const { driver } = keys;
  const { size, method } = keys.rows;
  const list = yield* keysForKernel(keys, grouper);
  if (list !== undefined) {
    const isMixed = yield* someFail(driver, list, isString);
    const groups = isMixed ? undefined : yield* driver.groupStrings(list as string[], size);
    if (groups !== undefined) return withKeys(groups, list);
    keys = yield* readKeys(driver, viewOf(list as V[], method), identity);
  }
  yield* driver.each(size, (_, end) => keys.group(grouper, end), grouper.reached);
  return grouper;
}

export function groupRows<V, K>(
  driver: Driver,
  rows: Rows<V, K>,
  selector: Reader<V, K>,
): Plan<Grouped> {
  const known = knownKeysOf(rows)?.groups(driver, selector);
  if (known !== undefined)
    return andThen(known, (groups) => new Done(withReader(groups, rows.readerOf(selector))));
  const bucket = driver === blocking ? bucketOf(selector) : undefined;
  if (bucket !== undefined) return new Done(groupsByPeriod(rows, bucket));
  if (partsOf(selector) === undefined) return andThen(readKeys(driver, rows, selector), groupKeys);
  const [distinct, reader] = distinctFor(rows, selector);
  const grouper = new Grouper(rows.size, distinct, driver.memory);
  const feeding = driver.each(rows.size, (_, end) => grouper.addRows(rows, reader, end));
  return andThen(feeding, () => new Done(grouper));
}

/** Each group's first key. */
export function distinctKeysOf(
  driver: Driver,
  groups: Grouped,
  method = 'Collection',
): Plan<unknown[]> {
  if (groups instanceof Grouper) return new Done(groups.distinct.keys);
  return driver.array(method, groups.count, (start, end, into) => {
    if ('all' in groups) return pickToArray<unknown>(groups.all, groups.firsts, start, end, into);
    into ??= new Array<unknown>(end);
    for (let id = start; id < end; id++) into[id] = groups.keyAt(groups.firsts[id]);
    return into;
  });
}

/** Keyed storage from each group's first key to its place in `values`. */
export function keyedByGroup<R, G>(
  groups: Grouped,
  values: R[],
  keys = run(distinctKeysOf(blocking, groups)),
): KeyedStorage<R, G> {
  return new KeyedStorage(keys as G[], values, (groups as Partial<Grouper>).distinct?.index);
}

/** Below this, a Map groups numbers as fast as the kernel, and leaves an index behind. */
const MIN_KERNEL_KEYS = 1024;

/** Keyed storage that takes over keys and values side by side. The last value of a repeated key wins. */
export function keyedFrom<V, K>(method: string, keys: K[], values: V[]): KeyedStorage<V, K> {
  const first = keys[0];
  const limit =
    typeof first === 'number' ? MIN_KERNEL_KEYS : isString(first) ? MAX_SET_STRINGS : Infinity;
  if (keys.length < limit) return KeyedStorage.merging(keys, values, method);
  return viewing(new ListStorage(keys), method, (view) => {
    const groups = run(groupRows(blocking, view, identity));
    const { ids, count } = groups;
    checkKeyedSize(method, count);
    if (count === keys.length) return new KeyedStorage(keys, values);
    const lasts = scratch.uint32(count);
    for (let i = 0; i < keys.length; i++) lasts[ids[i]] = i;
    const distinct = run(distinctKeysOf(blocking, groups, method));
    return keyedByGroup(groups, pickToArray(values, lasts, 0, count), distinct);
  });
}

/** The positions of each group's members, in order, at `positions[starts[id]…starts[id + 1])`. */
export interface Members {
  readonly positions: Uint32Array;
  readonly starts: Uint32Array;
}

export function* membersOf(driver: Driver, { ids, count }: Groups, size: number): Plan<Members> {
  const positions = driver.memory.uint32(size);
  // Sizes are counted at `id + 2`. Filling then advances `id + 1`, which leaves each start at `id`.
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

/** With no more strings than this, the kernel would seldom take over from V8's tables. */
const MAX_SET_STRINGS = 32_768;

/** Notes where each key first appears. */
class FirstPositions implements Sink, Selection {
  count = 0;

  constructor(
    readonly positions: Uint32Array,
    private readonly seen: KeySet,
  ) {}

  add(key: unknown, position: number): void {
    if (this.seen.add(key)) this.positions[this.count++] = position;
  }
}

/** The first element with each key. */
export function selectFirsts<V, K>(
  driver: Driver,
  rows: Rows<V, K>,
  selector: Reader<V, K>,
): Plan<Selection> {
  if (partsOf(selector) || rows.readerOf(selector) !== selector)
    return andThen(groupRows(driver, rows, selector), firstsOf);
  return andThen(readKeys(driver, rows, selector), (keys) => {
    // Numbers and many strings have kernels, and a Set has a limit.
    const { nonNumber: key } = keys;
    const limit = isString(key) ? MAX_SET_STRINGS : isObject(key) ? MAX_KEYED_SIZE : -1;
    if (rows.size > limit) return andThen(groupKeys(keys), firstsOf);
    const seen = new KeySet(rows.method, rows.size);
    const firsts = new FirstPositions(driver.memory.uint32(rows.size), seen);
    const feeding = driver.each(rows.size, (start, end) => keys.feed(firsts, start, end));
    return andThen(feeding, () => new Done(firsts));
  });
}

const firstsOf = ({ firsts, count }: Groups): Plan<Selection> =>
  new Done({ positions: firsts, count });
