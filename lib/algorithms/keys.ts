// The seam for keys. Whatever sorts, groups, joins, ranks, adds up or tests by a selector gets the
// selector's results here, from known-keys.ts where the rows know them, and otherwise from a loop.
import { kernels } from '../engine/engine.js';
import type { DenseNumbers, KeyList, NumberArray } from '../engine/kernels.js';
import { ownMemory, scratch } from '../engine/scratch.js';
import type { Criterion } from '../rules/comparators.js';
import { KeyIds, type Distinct } from '../rules/key-ids.js';
import type { Reader } from '../rules/selector-types.js';
import { identity, keyOfElement, partsOf } from '../rules/selectors.js';
import { afterSource } from '../rules/time/time-bucket.js';
import {
  ignoresElements,
  isPositional,
  positional,
  type Block,
  type Rows,
} from '../storage/rows.js';
import { typedArrayName, type TypedValues } from '../storage/typed-arrays.js';
import { viewOf } from '../storage/view.js';
import { util } from '../support/builtins.js';
import { keepShapes } from '../support/shapes.js';
import { labelOf, Template } from '../support/template.js';
import { andThen, blocking, Done, run, type Driver, type Plan } from './driver.js';
import type { Grouper } from './grouper.js';
import { knownKeysOf } from './known-keys.js';
import { feed, mapToArray, select, type Selection, type Sink } from './loops.js';
import { TupleIds } from './tuple-ids.js';
import { predicateOf, type KeyCondition } from './where.js';

/** The selector's results in a typed array, if the rows have them so. No element is visited. */
export function knownNumbersOf<V, K>(
  rows: Rows<V, K>,
  selector: Reader<V, K>,
): NumberArray | undefined {
  return selector === identity ? rows.numberArray?.() : rows.numbersOf?.(selector);
}

/** Gathers up to `end` or the first key that is not a number. */
const numberLoop = new Template(
  <V, K>(block: Block<V, K>, selector: Reader<V, K>, to: Keys<V, K>) => {
    const { values, keys, start, end, offset } = block;
    const { numbers } = to;
    // One way out, since a `return` that has never run keeps V8 from hoisting checks.
    let i = start | 0;
    let nonNumber: unknown;
    for (; i < end; i++) {
      const key = selector(values[i], keys.at(offset + i));
      if (typeof key !== 'number') {
        nonNumber = key;
        break;
      }
      numbers[offset + i] = key;
    }
    to.count = offset + i;
    to.nonNumber = nonNumber;
    return i < end;
  },
);

/**
 * One key for each of the rows. Those up to the first that is not a number have been read, in the
 * form that kernels take. The rest are read on demand, once: by `feed` or by `list`.
 */
export class Keys<V, K> {
  /** Read-only: it may be a typed array that the rows hold. */
  readonly numbers: Float64Array;
  /** How many keys `numbers` holds. */
  count = 0;
  /** The key at `count`. */
  nonNumber: unknown = undefined;
  private readonly known: NumberArray | undefined;
  private readonly selector: Reader<V, K>;

  constructor(
    readonly driver: Driver,
    readonly rows: Rows<V, K>,
    selector: Reader<V, K>,
    numbers?: Float64Array,
  ) {
    // Known numbers may be in scratch memory, which a job cannot hold.
    const known = (this.known =
      driver === blocking || selector === identity ? knownNumbersOf(rows, selector) : undefined);
    this.selector = rows.readerOf(selector);
    // Kernels read their keys more than once, so what a job or another thread sees change is copied.
    const isSteady =
      known !== undefined &&
      driver === blocking &&
      typedArrayName(known) === 'Float64Array' &&
      !util.types.isSharedArrayBuffer(known.buffer);
    this.numbers =
      numbers ?? (isSteady ? (known as Float64Array) : driver.memory.float64(rows.size));
    if (numbers !== undefined) this.count = rows.size;
  }

  get areNumbers(): boolean {
    return this.count === this.rows.size;
  }

  /** Reads on from `start`. Returns true at a key that is not a number. */
  readNumbers(start: number, end: number): boolean {
    const { rows, selector, known, numbers } = this;
    if (known === undefined) {
      const loop = rows.loopFor(numberLoop, selector);
      while (this.count < end)
        if (loop(rows.block(this.count, end, selector), selector, this)) return true;
      return false;
    }
    if (numbers !== known) numbers.set((known as TypedValues<number>).subarray(start, end), start);
    this.count = end;
    return false;
  }

  /** Hands `sink` the keys at `start…end`. Returns true if the sink stopped early. */
  feed(sink: Sink, start = 0, end = this.rows.size): boolean {
    const { numbers, count } = this;
    for (; start < end && start < count; start++) if (sink.add(numbers[start], start)) return true;
    if (start < end && start === count && sink.add(this.nonNumber, start++)) return true;
    return feed(this.rows, this.selector, sink, start, end);
  }

  /** Hands `grouper` the keys up to `end`, until it has `limit` groups. Returns true in that case. */
  group(grouper: Grouper, end: number, limit?: number): boolean {
    const { numbers, count } = this;
    while (grouper.reached < end && grouper.reached <= count)
      grouper.add(grouper.reached < count ? numbers[grouper.reached] : this.nonNumber);
    return grouper.addRows(this.rows, this.selector, end, limit);
  }

  /** Fills the places `start…end` of `into` with their keys. */
  list(start: number, end: number, into = new Array<unknown>(end)): unknown[] {
    const { numbers, count } = this;
    if (start <= count && count < end) into[count] = this.nonNumber;
    for (let i = start; i < end && i < count; i++) into[i] = numbers[i];
    return mapToArray(this.rows, this.selector, Math.max(start, count + 1), end, into);
  }

  /** Every key. */
  all(): Plan<KeyList> {
    if (this.areNumbers) return new Done(this.numbers);
    return this.driver.array<unknown>(this.rows.method, this.rows.size, (start, end, into) =>
      this.list(start, end, into),
    );
  }
}

export function keysOf<V, K>(rows: Rows<V, K>, selector: Reader<V, K>): Keys<V, K> {
  const keys = new Keys(blocking, rows, selector);
  keys.readNumbers(0, rows.size);
  return keys;
}

/** As `keysOf`, within a plan. */
export function readKeys<V, K>(
  driver: Driver,
  rows: Rows<V, K>,
  selector: Reader<V, K>,
): Plan<Keys<V, K>> {
  const keys = new Keys(driver, rows, selector);
  const reading = driver.each(rows.size, (start, end) => keys.readNumbers(start, end));
  return andThen(reading, () => new Done(keys));
}

/** Keys that sort as the criterion's do. They may be known ranks in place of the keys themselves. */
export function orderKeysOf<V, K>(
  driver: Driver,
  rows: Rows<V, K>,
  criterion: Criterion<V, K>,
  isPartial = false,
): Plan<Keys<V, K>> {
  return andThen(knownKeysOf(rows)?.ranks(driver, criterion, isPartial) ?? NO_RANKS, (ranks) =>
    ranks
      ? new Done(new Keys(driver, rows, keyOfElement, ranks))
      : readKeys(driver, rows, criterion.selector),
  );
}

const NO_RANKS = new Done(undefined);

/** The rows whose keys meet every condition. A later key is read only if the earlier ones pass. */
export function selectWhere<V, K>(
  rows: Rows<V, K>,
  conditions: readonly KeyCondition[],
): Selection {
  const first = rows.size > 0 ? rows.valueAt(0) : undefined;
  const readers = knownKeysOf(rows) ? conditions.map(({ keyOf }) => rows.readerOf(keyOf)) : [];
  if (!readers.some(isPositional))
    return select(rows, predicateOf(conditions, rows.size, first), true);
  // Conditions that come together are all paths, and a path ignores the key.
  const test = predicateOf(
    conditions.map((one, i) => ({ ...one, keyOf: readers[i] })),
    rows.size,
    first,
  );
  return select(
    rows,
    positional(labelOf(test), test, readers.every(ignoresElements)) as typeof test,
    true,
  );
}

/** The rows that meet all the conditions of at least one alternative. */
export function selectWhereAny<V, K>(
  rows: Rows<V, K>,
  alternatives: readonly (readonly KeyCondition[])[],
): Selection {
  const flags = scratch.uint32(rows.size).fill(0, 0, rows.size);
  for (const conditions of alternatives)
    scratch.within(() => {
      const { positions, count } = selectWhere(rows, conditions);
      for (let i = 0; i < count; i++) flags[positions[i]] = 1;
    });
  const positions = scratch.uint32(rows.size);
  return { positions, count: kernels.selectBetween(rows.size, flags, 1, 1, positions) };
}

/** Numbers that order as the selector's keys do, if the rows have them. */
export function orderNumbersOf<V, K>(
  rows: Rows<V, K>,
  selector: Reader<V, K>,
): DenseNumbers | undefined {
  return knownKeysOf(rows)?.orderNumbers(selector)?.numbers;
}

/** A reader that returns `then` of what `selector` returns. */
export function afterReader<V, K>(
  rows: Rows<V, K>,
  selector: Reader<V, K>,
  purpose: string,
  then: (value: unknown) => unknown,
): Reader<V, K> {
  const source = rows.readerOf(selector);
  const reader = afterSource(source, purpose, then, rows.size);
  return isPositional(source)
    ? (positional(
        labelOf(reader),
        reader as Reader<V, never> as Reader<V, number>,
        ignoresElements(source),
      ) as Reader<V, K>)
    : reader;
}

/** Every key at once. */
export function keyListOf<V, K>(rows: Rows<V, K>, selector: Reader<V, K>): KeyList {
  return run(keysOf(rows, selector).all());
}

/** The table that assigns an id to each distinct key, and the function whose results it takes. */
export function distinctFor<V, K>(
  rows: Rows<V, K>,
  selector: Reader<V, K>,
): [Distinct, Reader<V, K>] {
  const parts = partsOf(selector)?.map((part) => rows.readerOf(part) as Reader<V, unknown>);
  return parts === undefined
    ? [new KeyIds(rows.method, rows.size), rows.readerOf(selector)]
    : [new TupleIds(parts, rows.method, rows.size), identity];
}

keepShapes(new Keys({ ...blocking, memory: ownMemory }, viewOf([], ''), identity));
