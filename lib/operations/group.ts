// The keyed results behind the Group family and its `…To` forms. Each returns new storage.
import { blocking, run, type Driver, type Plan } from '../algorithms/driver.js';
import {
  distinctKeysOf,
  groupRows,
  keyedByGroup,
  keyedFrom,
  membersOf,
} from '../algorithms/group.js';
import { feed, mapToArray } from '../algorithms/loops.js';
import { mapTiny } from '../algorithms/tiny.js';
import type { Collection } from '../collection/collection.js';
import { read, scan, wrap } from '../core/access.js';
import { CollectionBase } from '../core/base.js';
import { isOwnCollection } from '../core/identity.js';
import { shortArrayOf, spanOf } from '../core/state.js';
import type { Groups } from '../engine/kernels.js';
import { sizes } from '../engine/thresholds.js';
import { KeyIds } from '../rules/key-ids.js';
import type { AnyKeySelector, AnySelector, Reader } from '../rules/selector-types.js';
import { keySelectorOf, optionalSelectorOf, selectorOf } from '../rules/selectors.js';
import { arrayKindOf } from '../storage/array-kind.js';
import { copyToArray } from '../storage/arrays.js';
import type { Contents } from '../storage/contents.js';
import { KeyedStorage } from '../storage/keyed-storage.js';
import type { Block, Rows } from '../storage/rows.js';
import { View, viewOf } from '../storage/view.js';
import { checkPair } from '../support/checks.js';
import { checkFits, HeapGuard } from '../support/heap.js';
import { checkKeyedSize } from '../support/limits.js';
import { newArray } from '../support/long-arrays.js';
import { Template } from '../support/template.js';

/** Keyed storage from each key to a collection of its elements, or of their `valueOf`. */
export function* groupedRows<V, K, R, G>(
  driver: Driver,
  rows: Rows<V, K>,
  keyOf: Reader<V, K>,
  valueOf: Reader<V, K> | undefined,
): Plan<KeyedStorage<Collection<R, K>, G>> {
  const { size, method } = rows;
  const groups = yield* groupRows(driver, rows, keyOf);
  checkKeyedSize(method, groups.count);
  // The groups get their Collections later, but a result that could never be read throws now.
  checkFits(method, groups.count, 'collections', size);
  const values =
    valueOf &&
    (yield* driver.array<unknown>(method, size, (start, end, into) =>
      mapToArray(rows, valueOf, start, end, into),
    ));
  const source = (values ? viewOf(values, method, rows.keys) : rows) as Rows<R, K>;
  const isMany = groups.count >= sizes.minBundledGroups;
  const spans = source.isPlainList && isMany ? new Int32Array(groups.count) : undefined;
  // A job cannot make a long group's array in slices that way.
  const isScattered = source.isPlainList && size > 0 && (isMany || driver === blocking);
  const lists = yield* (isScattered ? scattered : gathered)(driver, source, groups, spans);
  const distinct = yield* distinctKeysOf(driver, groups, method);
  return wrappedOnAccess(keyedByGroup<unknown, G>(groups, lists, distinct), spans);
}

/** `keyed` holds each group's contents, or its bundle if it has a span. A group gets its Collection when first asked for. */
function wrappedOnAccess<R, K, G>(
  keyed: KeyedStorage<unknown, G>,
  spans?: Int32Array,
): KeyedStorage<Collection<R, K>, G> {
  keyed.wrapGroup = (list, id) =>
    Array.isArray(list) || !isOwnCollection(list)
      ? wrap(list as Contents<unknown, unknown>, spans?.[id])
      : list;
  return keyed as KeyedStorage<Collection<R, K>, G>;
}

const scatterLoop = new Template(
  <V, K>(block: Block<V, K>, ids: Uint32Array, places: Uint32Array, arrays: V[][]) => {
    const { values, start, end, offset } = block;
    for (let i = start | 0; i < end; i++) {
      const at = 2 * ids[offset + i];
      arrays[places[at]][places[at + 1]++] = values[i];
    }
  },
);

/** An array for each group of a plain list, and its span if it shares that. It reads the elements in order, and writes out of order. */
function* scattered<V, K>(
  driver: Driver,
  rows: Rows<V, K>,
  { ids, count }: Groups,
  spans: Int32Array | undefined,
): Plan<unknown[]> {
  // For each group: its size, and later which of `arrays` it is in and its next place there.
  const places = driver.memory.uint32(2 * count).fill(0, 0, 2 * count);
  yield* driver.each(rows.size, (start, end) => {
    for (let i = start; i < end; i++) places[2 * ids[i]]++;
  });
  const arrays: V[][] = [];
  // A copy is the quickest array that can hold these values as they are. All of it is overwritten.
  const model = rows.block(0, rows.size).values;
  const lists = yield* driver.array(
    rows.method,
    count,
    (start, end, into = new Array<unknown>(end)) => {
      for (let first = start, next; first < end; first = next) {
        let length = places[2 * first];
        for (
          next = first + 1;
          spans && next < end && length + places[2 * next] <= sizes.bundle;
          next++
        )
          length += places[2 * next];
        const array =
          length <= model.length ? copyToArray(model, 0, length) : newArray<V>(rows.method, length);
        for (let id = first, place = 0; id < next; id++) {
          if (spans && next > first + 1) spans[id] = spanOf(place, places[2 * id]);
          into[id] = array;
          places[2 * id + 1] = place;
          place += places[2 * id];
          places[2 * id] = arrays.length;
        }
        arrays.push(array);
      }
      return into;
    },
  );
  yield* driver.each(rows.size, (start, end) => {
    for (let block; start < end; start = block.offset + block.end) {
      block = rows.block(start, end);
      scatterLoop.copyForKind(arrayKindOf(block.values))(block, ids, places, arrays);
    }
  });
  return lists;
}

/** Groups up to this size are picked in one step. */
const MAX_SHORT_GROUP = 256;

/** Contents for each group of any rows. It reads the elements out of order, and writes in order. */
function* gathered<V, K>(driver: Driver, rows: Rows<V, K>, groups: Groups): Plan<unknown[]> {
  const { positions, starts } = yield* membersOf(driver, groups, rows.size);
  const long: number[] = [];
  const lists = yield* driver.array(
    rows.method,
    groups.count,
    (start, end, into = new Array<unknown>(end)) => {
      for (let id = start; id < end; id++) {
        if (starts[id + 1] - starts[id] > MAX_SHORT_GROUP) long.push(id);
        else into[id] = rows.pick(positions, starts[id], starts[id + 1]);
      }
      return into;
    },
  );
  for (const id of long)
    lists[id] = yield* driver.pick(rows, positions, starts[id], starts[id + 1]);
  return lists;
}

/** An array for each of `count` groups of a short list, on which a plan would cost a tenth more. */
const splitLoop = new Template(
  <V>(values: ArrayLike<V>, ids: ArrayLike<number>, size: number, count: number) => {
    const left = new Array<number>(count);
    for (let id = 0; id < count; id++) left[id] = 0;
    for (let i = 0; i < size; i++) left[ids[i]]++;
    const lists = new Array<V[]>(count);
    for (let id = 0; id < count; id++) lists[id] = new Array<V>(left[id]);
    for (let i = size - 1; i >= 0; i--) lists[ids[i]][--left[ids[i]]] = values[i];
    return lists;
  },
);

export function grouped<V, K, R, G>(
  collection: CollectionBase<V, K>,
  method: string,
  selector: AnyKeySelector<V, K>,
  valueTransform: AnySelector<V, K> | undefined,
): KeyedStorage<Collection<R, K>, G> {
  const keyOf = keySelectorOf(method, 'selector', selector);
  const valueOf = optionalSelectorOf(method, 'valueTransform', valueTransform);
  const tiny = shortArrayOf(collection, sizes.tiny);
  if (tiny === undefined)
    return scan(collection, method, (rows) => {
      const isShort =
        rows instanceof View && rows.isPlainList && rows.size <= sizes.maxSplitDirectly;
      if (!isShort || valueOf) return run(groupedRows<V, K, R, G>(blocking, rows, keyOf, valueOf));
      const groups = run(groupRows(blocking, rows, keyOf));
      const split = splitLoop.copyForKind(arrayKindOf(rows.values));
      const lists = split(rows.values, groups.ids, rows.size, groups.count);
      return wrappedOnAccess(keyedByGroup<unknown, G>(groups, lists));
    });
  const distinct = new KeyIds(method, 0);
  const ids = new Array<number>(tiny.length);
  for (let i = 0; i < ids.length; i++) ids[i] = distinct.idOf(keyOf(tiny[i], i as K));
  const values = valueOf ? mapTiny(tiny, valueOf) : tiny;
  const lists = splitLoop.plain<unknown>(values, ids, ids.length, distinct.keys.length);
  return wrappedOnAccess(new KeyedStorage<unknown, G>(distinct.keys as G[], lists, distinct.index));
}

export function associatedBy<V, K, R, G>(
  collection: CollectionBase<V, K>,
  method: string,
  selector: AnyKeySelector<V, K>,
  valueTransform: AnySelector<V, K> | undefined,
): KeyedStorage<R, G> {
  const keyOf = keySelectorOf(method, 'selector', selector);
  const valueOf = optionalSelectorOf(method, 'valueTransform', valueTransform);
  return scan(collection, method, (rows) => {
    const keys = mapToArray(rows, keyOf) as G[];
    return keyedFrom(method, keys, (valueOf ? mapToArray(rows, valueOf) : rows.toArray()) as R[]);
  });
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
