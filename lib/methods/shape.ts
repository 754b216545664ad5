import type { Collection } from '../collection.js';
import { copyToArray } from '../storage/arrays.js';
import { gatherKeys } from '../storage/keys.js';
import { feed } from '../storage/scans.js';
import { checkCount, checkPair, checkPositive } from '../values/checks.js';
import { equal } from '../values/equality.js';
import type { JoinOptions } from '../values/join-options.js';
import { Joiner } from '../values/joiner.js';
import { isArray } from '../values/kinds.js';
import { checkHeapRoom } from '../values/heap.js';
import { checkListSize } from '../values/limits.js';
import type { Selector } from '../values/selector-types.js';
import { selectorOf } from '../values/selectors.js';
import { CollectionBase, listOf, read, wrap, type Holding } from './base.js';
import { checkKind } from './writes.js';

/** @family Shape */
export class ShapeMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Splits pairs into a list of their first values and a list of their second.
   *
   * @example
   * const [numbers, letters] = Collection.of(1, 2).zip(['a', 'b']).unzip();
   * [numbers.toArray(), letters.toArray()]; // => [[1, 2], ['a', 'b']]
   */
  unzip<T extends readonly [unknown, unknown]>(
    this: Holding<T>,
  ): [Collection<T[0]>, Collection<T[1]>] {
    return read(this, 'unzip', ({ values, size }) => {
      const [firsts, seconds] = [new Array<T[0]>(size), new Array<T[1]>(size)];
      for (let i = 0; i < size; i++) {
        const pair = values[i];
        // Tested here first, so that the words are put together only for an error.
        if (!isArray(pair) || pair.length !== 2)
          checkPair('unzip', `the value at position ${i}`, pair);
        firsts[i] = pair[0];
        seconds[i] = pair[1];
      }
      return [listOf(firsts), listOf(seconds)];
    });
  }

  /**
   * Cuts into a list of runs of neighbours with equal keys.
   *
   * @example
   * const runs = Collection.of(1, 3, 2, 5).chunkedBy((n) => n % 2);
   * runs.map((run) => run.toArray()).toArray(); // => [[1, 3], [2], [5]]
   */
  chunkedBy<const P = never>(selector: Selector<V, K, unknown, P>): Collection<Collection<V, K>> {
    const keyOf = selectorOf('chunkedBy', 'selector', selector);
    return read(this, 'chunkedBy', (view) => {
      const keys = gatherKeys(view, keyOf);
      const runs: Collection<V, K>[] = [];
      for (let start = 0, end = 1; end <= view.size; end++) {
        if (end < view.size && equal(keys[start], keys[end], 'chunkedBy')) continue;
        runs.push(wrap(view.storage.range(start, end)));
        start = end;
      }
      return listOf(runs);
    });
  }

  /**
   * Cuts into a list of `parts` pieces, whose sizes differ by at most one. The longer ones come
   * first. No piece is empty, so with too few elements there is one for each.
   *
   * @example
   * Collection.range(0, 5).splitInto(3).map((part) => part.toArray()).toArray(); // => [[0, 1], [2, 3], [4]]
   */
  splitInto(parts: number): Collection<Collection<V, K>> {
    checkPositive('splitInto', 'parts', parts);
    return read(this, 'splitInto', ({ storage, size }) => {
      parts = Math.min(parts, size);
      checkHeapRoom('splitInto', parts, 'collections');
      const startOf = (i: number): number =>
        i * Math.floor(size / parts) + Math.min(i, size % parts);
      const pieces = new Array<Collection<V, K>>(parts);
      for (let i = 0; i < parts; i++) pieces[i] = wrap(storage.range(startOf(i), startOf(i + 1)));
      return listOf(pieces);
    });
  }

  /**
   * Gives a list with `value` added at the end until there are `size` elements. A longer list keeps
   * all of its own. A keyed collection throws.
   *
   * @example
   * Collection.of(1, 2).padded(4, 0).toArray(); // => [1, 2, 0, 0]
   */
  padded<W = V>(size: number, value: W): Collection<V | W> {
    checkKind('padded', 'the collection', this, 'list');
    checkPaddedSize('padded', size);
    return read(this, 'padded', (view) => {
      const values: (V | W)[] = copyToArray(view.values, 0, view.size);
      return listOf(values.concat(repeated(value, Math.max(size - view.size, 0))));
    });
  }

  /**
   * Joins the values, or what `transform` makes of them, as `String` writes them. The `separator` is
   * `', '` by default. Past `limit` elements, `...` stands for the rest and `lastSeparator` is not
   * used.
   *
   * @example
   * Collection.of('a', 'b', 'c').joinToString({ lastSeparator: ' and ' }); // => 'a, b and c'
   * Collection.range(1, 9).joinToString({ prefix: '[', postfix: ']', limit: 2 }); // => '[1, 2, ...]'
   * Collection.of('ant', 'wasp').joinToString({ separator: '+', transform: 'length' }); // => '3+4'
   */
  joinToString<const P = never>(options?: JoinOptions<Selector<V, K, unknown, P>>): string {
    const joiner = new Joiner<V, K>('joinToString', options);
    return read(this, 'joinToString', (view) => {
      if (joiner.limit > 0) feed(view, joiner.transform, joiner);
      return joiner.finish(view.size > joiner.limit);
    });
  }
}

/** Doubles, because V8 makes a very long `new Array` a hash table, which takes seconds to fill. */
function repeated<T>(value: T, count: number): T[] {
  let copies = count === 0 ? [] : [value];
  while (copies.length < count) copies = copies.concat(copies.slice(0, count - copies.length));
  return copies;
}

/** @internal */
export function checkPaddedSize(method: string, size: number): void {
  checkCount(method, 'size', size);
  checkListSize(method, size);
}
