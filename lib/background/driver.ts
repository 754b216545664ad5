// The driver that runs a plan in slices, with its kernels on the thread pool.
import { Done, type Driver, type Plan } from '../algorithms/driver.js';
import { knownKeysOf } from '../algorithms/known-keys.js';
import { ownMemory } from '../engine/scratch.js';
import { sizes } from '../engine/thresholds.js';
import { Ordering, type SortKey } from '../rules/order.js';
import { compareCodeUnits } from '../rules/text-order.js';
import { pickToArray, typedArrayFor } from '../storage/arrays.js';
import { ChunkedList } from '../storage/chunked-list.js';
import type { Contents } from '../storage/contents.js';
import type { Rows } from '../storage/rows.js';
import type { Values } from '../storage/typed-arrays.js';
import { storageFor, type View } from '../storage/view.js';
import { HeapGuard } from '../support/heap.js';
import { newArray, sampleOf, type Fill } from '../support/long-arrays.js';
import { mergeSortInSlices } from './merge-sort.js';
import {
  groupNumbersOnPool,
  groupStringsOnPool,
  isWorthPooling,
  orderNumbersOnPool,
  orderStringsOnPool,
} from './pool.js';
import type { Slicer } from './slicer.js';

function* awaiting<R>(promise: Promise<R>): Plan<R> {
  return (yield promise) as R;
}

export async function runSliced<R>(plan: Plan<R>): Promise<R> {
  const steps = plan[Symbol.iterator]();
  let step = steps.next();
  while (!step.done) step = steps.next(await step.value);
  return step.value;
}

export function slicing(slicer: Slicer): Driver {
  const driver: Driver = {
    memory: ownMemory,
    each: (count, pass, start) => awaiting(slicer.each(count, pass, start)),

    *array<T>(method: string, count: number, fill: Fill<T>) {
      // V8 fills a new array at once, so a large one takes a slice of its own.
      const into = yield* awaiting(slicer.alone(count, () => newArray<T>(method, count)));
      const guard = new HeapGuard(method, count);
      yield* driver.each(count, (start, end) => {
        guard.keep(sampleOf(fill(start, end, into), end), 0, end - start);
      });
      return into;
    },

    pick: (rows, positions, start, end) =>
      pickInSlices(driver, rows, positions.subarray(start, end)),
    orderByComparison: (count, compare) => awaiting(mergeSortInSlices(slicer, count, compare)),

    orderNumbers(keys, count, direction) {
      if (isWorthPooling(count)) return awaiting(orderNumbersOnPool(slicer, keys, direction));
      const ordering = new Ordering(direction.descending, direction.missingFirst);
      const keyAt = (i: number): SortKey => ordering.sortKey(keys[i], slicer.method);
      return driver.orderByComparison(count, (a, b) => ordering.compare(keyAt(a), keyAt(b)));
    },

    *orderStrings(keys, count, descending) {
      const sign = descending ? -1 : 1;
      const compare = (a: number, b: number): number => sign * compareCodeUnits(keys[a], keys[b]);
      return (
        (yield* awaiting(orderStringsOnPool(slicer, keys, descending))) ??
        (yield* driver.orderByComparison(count, compare))
      );
    },

    groupNumbers: (keys, count) =>
      isWorthPooling(count) ? awaiting(groupNumbersOnPool(slicer, keys)) : new Done(undefined),
    groupStrings: (keys) => awaiting(groupStringsOnPool(slicer, keys)),
  };
  return driver;
}

function* pickInSlices<V, K>(
  driver: Driver,
  rows: Rows<V, K>,
  positions: Uint32Array,
): Plan<Contents<V, K>> {
  const count = positions.length;
  const bits = sizes.jobChunkBits;
  if (rows.isPlainList) {
    // A long list stays in chunks, since V8 fills a new array in one step.
    const chunks: V[][] = [];
    for (let start = 0; start === 0 || start < count; start += 1 << bits) {
      const end = Math.min(start + (1 << bits), count);
      yield* driver.each(1, () => void chunks.push(rows.valuesAt(positions, start, end)));
    }
    return chunks.length > 1 ? new ChunkedList(chunks, bits, count) : chunks[0];
  }
  const known = knownKeysOf(rows);
  if (known !== undefined) return (yield* known.pickInSteps(driver, positions)) as Contents<V, K>;
  const { values, keys } = rows as View<V, K>;
  const pickAll = <T>(from: Values<T>): Plan<T[]> =>
    driver.array<T>(rows.method, count, (start, end, into) =>
      pickToArray(from, positions, start, end, into),
    );
  const typed = typedArrayFor(values, count);
  if (typed === undefined)
    return storageFor(yield* pickAll(values), keys && (yield* pickAll<K>(keys)));
  yield* driver.each(count, (start, end) => void pickToArray(values, positions, start, end, typed));
  return storageFor(typed, undefined);
}
