// Ordering and grouping are each written once, as a plan: a generator that leaves every pass over the
// elements to a driver. The blocking driver runs a pass at once, and a background job's driver runs it in slices.
import { kernels } from '../engine/engine.js';
import type { Groups } from '../engine/kernels.js';
import { scratch, type Memory } from '../engine/scratch.js';
import type { Direction } from '../rules/order.js';
import type { Contents } from '../storage/contents.js';
import type { Rows } from '../storage/rows.js';
import { filled, type Fill } from '../support/long-arrays.js';
import { mergeSort, type RowComparison } from './merge-sort.js';

/** Work that returns an `R`. It yields a promise wherever its driver has to wait. */
export type Plan<R> = Iterable<Promise<unknown>, R, unknown>;

/** Works on the positions `start…end`, and returns true if the rest is not needed. */
export type Pass = (start: number, end: number) => boolean | void;

export interface Driver {
  readonly memory: Memory;
  /** Covers the positions from `start` up to `count`. Returns true if `pass` ended that early. */
  each(count: number, pass: Pass, start?: number): Plan<boolean>;
  array<T>(method: string, count: number, fill: Fill<T>): Plan<T[]>;
  /** New contents for the elements at `positions[start…end)`. */
  pick<V, K>(
    rows: Rows<V, K>,
    positions: Uint32Array,
    start: number,
    end: number,
  ): Plan<Contents<V, K>>;
  /** A stable sort of positions. It ends, with some permutation, whatever `compare` returns. */
  orderByComparison(count: number, compare: RowComparison): Plan<Uint32Array>;
  orderNumbers(keys: Float64Array, count: number, direction: Direction): Plan<Uint32Array>;
  orderStrings(keys: readonly string[], count: number, descending: boolean): Plan<Uint32Array>;
  /** These two return `undefined` where the driver has no kernel for the keys. */
  groupNumbers(keys: Float64Array, count: number): Plan<Groups | undefined>;
  groupStrings(keys: readonly string[], count: number): Plan<Groups | undefined>;
}

/** A plan with nothing left to do. It is its own iterator and result, and far cheaper than a generator. */
export class Done<R> implements Plan<R> {
  readonly done = true;

  constructor(readonly value: R) {}

  [Symbol.iterator](): this {
    return this;
  }

  next(): this {
    return this;
  }
}

export const blocking: Driver = {
  memory: scratch,
  each: (count, pass, start = 0) => new Done(pass(start, count) === true),
  array: (method, count, fill) => new Done(filled(method, count, fill)),
  pick: (rows, positions, start, end) => new Done(rows.pick(positions, start, end)),
  orderByComparison: (count, compare) => new Done(mergeSort(count, compare)),
  orderNumbers: (keys, count, direction) => new Done(kernels.orderNumbers(keys, count, direction)),
  orderStrings: (keys, count, descending) =>
    new Done(kernels.orderStrings(keys, count, descending)),
  groupNumbers: (keys, count) => new Done(kernels.groupNumbers(keys, count, count)),
  groupStrings: (keys, count) => new Done(kernels.groupStrings(keys, count, count)),
};

/** The result of a plan whose driver is `blocking`, which never waits. */
export function run<R>(plan: Plan<R>): R {
  return (plan instanceof Done ? plan : plan[Symbol.iterator]().next()).value as R;
}

/** One plan and then another. For a short list, making a generator costs as much as the work. */
export function andThen<A, B>(plan: Plan<A>, next: (result: A) => Plan<B>): Plan<B> {
  return plan instanceof Done ? next(plan.value as A) : afterwards(plan, next);
}

function* afterwards<A, B>(plan: Plan<A>, next: (result: A) => Plan<B>): Plan<B> {
  return yield* next(yield* plan);
}

/** Whether any of `values` fails `test`. */
export function someFail<T>(
  driver: Driver,
  values: T[],
  test: (value: T) => boolean,
): Plan<boolean> {
  return driver.each(values.length, (start, end) => {
    for (let i = start; i < end; i++) if (!test(values[i])) return true;
    return false;
  });
}
