import { scratch } from '../engine/scratch.js';
import { ListStorage } from '../storage/list-storage.js';
import { findFirst, findLast } from '../storage/scans.js';
import type { Storage } from '../storage/storage.js';
import type { View } from '../storage/view.js';
import { checkCount, checkFunction, spanOf } from '../values/checks.js';
import { wrongType } from '../values/errors.js';
import { isObject } from '../values/kinds.js';
import { checkListSize } from '../values/limits.js';
import type { Predicate } from '../values/selector-types.js';
import { CollectionBase, deferredOf, derive, read, readSource, sizeOf } from './base.js';
import type { KeySource } from './source-types.js';

/** @family Select */
export class SliceMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Keeps the first `count` elements.
   *
   * @example
   * Collection.of(1, 2, 3).take(2).toArray(); // => [1, 2]
   */
  take(count: number): this {
    checkCount('take', 'count', count);
    return part(this, 'take', () => [0, count]);
  }

  /**
   * Keeps the last `count` elements.
   *
   * @example
   * Collection.of(1, 2, 3).takeLast(2).toArray(); // => [2, 3]
   */
  takeLast(count: number): this {
    checkCount('takeLast', 'count', count);
    return part(this, 'takeLast', (size) => [size - count, size]);
  }

  /**
   * Keeps the elements before the first that fails `predicate`.
   *
   * @example
   * Collection.of(1, 2, 9, 1).takeWhile((n) => n < 5).toArray(); // => [1, 2]
   */
  takeWhile(predicate: Predicate<V, K>): this {
    return scannedPart(this, 'takeWhile', (view: View<V, K>) => [
      0,
      endOfLeadingRun(view, predicate),
    ]);
  }

  /**
   * Keeps the elements after the last that fails `predicate`.
   *
   * @example
   * Collection.of(1, 9, 2, 3).takeLastWhile((n) => n < 5).toArray(); // => [2, 3]
   */
  takeLastWhile(predicate: Predicate<V, K>): this {
    return scannedPart(this, 'takeLastWhile', (view: View<V, K>) => [
      startOfTrailingRun(view, predicate),
      view.size,
    ]);
  }

  /**
   * Leaves out the first `count` elements.
   *
   * @example
   * Collection.of(1, 2, 3).drop(2).toArray(); // => [3]
   */
  drop(count: number): this {
    checkCount('drop', 'count', count);
    return part(this, 'drop', (size) => [count, size]);
  }

  /**
   * Leaves out the last `count` elements.
   *
   * @example
   * Collection.of(1, 2, 3).dropLast(2).toArray(); // => [1]
   */
  dropLast(count: number): this {
    checkCount('dropLast', 'count', count);
    return part(this, 'dropLast', (size) => [0, size - count]);
  }

  /**
   * Leaves out the elements before the first that fails `predicate`.
   *
   * @example
   * Collection.of(1, 2, 9, 1).dropWhile((n) => n < 5).toArray(); // => [9, 1]
   */
  dropWhile(predicate: Predicate<V, K>): this {
    return scannedPart(this, 'dropWhile', (view: View<V, K>) => [
      endOfLeadingRun(view, predicate),
      view.size,
    ]);
  }

  /**
   * Leaves out the elements after the last that fails `predicate`.
   *
   * @example
   * Collection.of(1, 9, 2, 3).dropLastWhile((n) => n < 5).toArray(); // => [1, 9]
   */
  dropLastWhile(predicate: Predicate<V, K>): this {
    return scannedPart(this, 'dropLastWhile', (view: View<V, K>) => [
      0,
      startOfTrailingRun(view, predicate),
    ]);
  }

  /**
   * Keeps the positions from `start` up to `end`, as Array's `slice` does. Given keys instead, it
   * keeps the elements with those keys, in the given order, and skips absent ones.
   *
   * @example
   * Collection.of('a', 'b', 'c').slice(-2).toArray(); // => ['b', 'c']
   * Collection.init({ a: 1, b: 2, c: 3 }).slice(['c', 'x', 'a']).toObject(); // => { c: 3, a: 1 }
   */
  slice(start?: number, end?: number): this;
  slice(keys: KeySource<K>): this;
  slice(start: number | KeySource<K> = 0, end?: number): this {
    if (isObject(start))
      return derive(
        this,
        read(this, 'slice', (view) => atKeys(view, start)),
      );
    if (typeof start !== 'number') throw wrongType('slice', 'start', 'a number, or keys', start);
    if (end !== undefined && typeof end !== 'number')
      throw wrongType('slice', 'end', 'a number', end);
    return part(this, 'slice', (size) => [
      fromEitherEnd(start, size),
      fromEitherEnd(end ?? size, size),
    ]);
  }

  /**
   * Copies the collection, or its first `count` elements. A whole copy shares owned storage, so
   * it takes constant time until one side writes.
   *
   * @example
   * const original = Collection.of(1, 2, 3);
   * original.copyOf().set(0, 9).toArray(); // => [9, 2, 3]
   * original.copyOf(2).toArray(); // => [1, 2]
   */
  copyOf(count?: number): this {
    if (count === undefined) return derive(this, this._storage.share('copyOf'));
    checkCount('copyOf', 'count', count);
    return part(this, 'copyOf', () => [0, count]);
  }

  /**
   * Copies the positions from `from` up to, but not including, `to`.
   *
   * @example
   * Collection.of('a', 'b', 'c').copyOfRange(1, 9).toArray(); // => ['b', 'c']
   */
  copyOfRange(from: number, to: number): this {
    checkCount('copyOfRange', 'from', from);
    checkCount('copyOfRange', 'to', to);
    return part(this, 'copyOfRange', (size) => spanOf('copyOfRange', size, from, to));
  }
}

type Bounds = [start: number, end: number];

/**
 * No callback runs here, so it needs no View, which would close the gaps at the front. That lets a
 * queue be read in batches between its removals.
 */
function part<V, K, C extends CollectionBase<V, K>>(
  collection: C,
  method: string,
  boundsOf: (size: number) => Bounds,
): C {
  const size = sizeOf(collection);
  checkListSize(method, size);
  const [start, end] = clamped(boundsOf(size), size);
  const lists = deferredOf(collection);
  if (lists === undefined) return derive(collection, collection._storage.range(start, end));
  const values = lists.build(collection._part, start, end);
  return derive(collection, new ListStorage(values) as unknown as Storage<V, K>);
}

function scannedPart<V, K, C extends CollectionBase<V, K>>(
  collection: C,
  method: string,
  boundsOf: (view: View<V, K>) => Bounds,
): C {
  return read(collection, method, (view) =>
    derive(collection, view.storage.range(...clamped(boundsOf(view), view.size))),
  );
}

function clamped([from, to]: Bounds, size: number): Bounds {
  const start = Math.min(Math.max(from, 0), size);
  return [start, Math.min(Math.max(to, start), size)];
}

function fromEitherEnd(position: number, size: number): number {
  const whole = Math.trunc(position) || 0;
  return whole < 0 ? size + whole : whole;
}

function endOfLeadingRun<V, K>(view: View<V, K>, predicate: Predicate<V, K>): number {
  checkFunction(view.method, 'predicate', predicate);
  const position = findFirst(view, predicate, false);
  return position < 0 ? view.size : position;
}

function startOfTrailingRun<V, K>(view: View<V, K>, predicate: Predicate<V, K>): number {
  checkFunction(view.method, 'predicate', predicate);
  return findLast(view, predicate, false) + 1;
}

function atKeys<V, K>(
  { storage, method, keys: ownKeys }: View<V, K>,
  keys: unknown,
): Storage<V, K> {
  return readSource(method, 'keys', keys, (source) => {
    const wanted = source.keys ?? source.values;
    const positions = scratch.uint32(source.size);
    // A list can repeat an element, but a keyed collection holds each key once.
    const taken = ownKeys === undefined ? undefined : new Set<number>();
    let count = 0;
    for (let i = 0; i < source.size; i++) {
      const slot = storage.slotOf(wanted[i] as K, method);
      if (slot < 0 || taken?.has(slot)) continue;
      taken?.add(slot);
      positions[count++] = slot;
    }
    return storage.pick(positions, count);
  });
}
