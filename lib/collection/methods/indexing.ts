import { derive } from '../../core/access.js';
import { CollectionBase } from '../../core/base.js';
import { storageOf } from '../../core/state.js';
import { withIndex } from '../../indexes/live-index.js';
import type { Path } from '../../rules/selector-types.js';
import { pathsIn } from '../../rules/selectors.js';
import { wrongType } from '../../support/errors.js';

export class IndexingMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Returns a new collection with the same elements, keys and order, and an index on the fields at
   * `paths`. The index stores each field in a column. When you pass an indexed path to a method
   * such as `where` or `sumBy`, the method reads the column instead of the elements, and returns
   * the same result.
   *
   * Writes made through the collection keep the index up to date. If you change an indexed field on
   * an element directly, `set` that element again. See [the guide](../indexes.md).
   *
   * @example
   * const flights = Collection.of({ origin: 'SFO', delay: 5 }, { origin: 'LAX', delay: 9 }).indexedOn('origin', 'delay');
   * flights.where({ origin: 'SFO' }).sumBy('delay'); // => 5
   */
  indexedOn<const P extends string>(...paths: Path<V, P>[]): this;
  indexedOn(...paths: readonly unknown[]): this {
    const source = storageOf(this);
    if (paths.length === 0 && source.index === undefined)
      throw wrongType('indexedOn', 'paths', 'at least one property path', paths);
    return derive(this, withIndex(source, pathsIn('indexedOn', 'paths', paths)));
  }
}
