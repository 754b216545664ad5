import { derive } from '../../core/access.js';
import { CollectionBase } from '../../core/base.js';
import { storageOf } from '../../core/state.js';
import { withIndex } from '../../indexes/build.js';
import { checkKind } from '../../operations/writes.js';
import type { Path } from '../../rules/selector-types.js';
import type { Storage } from '../../storage/storage.js';

export class IndexingMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Gives a list of the same elements that has read these fields once into columns. A method that is
   * given one of the paths then works from its column, with the same result. Do not change those fields
   * on the elements while the list is in use: `set` the row instead. See [the guide](../indexes.md).
   *
   * @example
   * const flights = Collection.of({ origin: 'SFO', delay: 5 }, { origin: 'LAX', delay: 9 }).indexedOn('origin', 'delay');
   * flights.where({ origin: 'SFO' }).sumBy('delay'); // => 5
   */
  indexedOn<const P extends string>(...paths: Path<V, P>[]): this;
  indexedOn(...paths: readonly unknown[]): this {
    checkKind('indexedOn', 'the collection', this, 'list');
    return derive(this, withIndex(storageOf(this), paths) as unknown as Storage<V, K>);
  }
}
