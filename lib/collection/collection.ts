import { registerCollection } from '../core/access.js';
import { mixInto } from '../support/mix.js';
import * as families from './families.js';
import { CreateMethods } from './methods/create.js';

/**
 * An ordered collection with Kotlin's collection methods and copy-on-write storage. `V` is the type
 * of the values and `K` is the type of the keys.
 *
 * A collection is either a list, whose keys are 0 to `size - 1`, or a keyed collection, which holds
 * keys of any type in insertion order. Methods that select or reorder elements renumber a list and
 * keep the keys of a keyed collection.
 *
 * @example
 * const people = [{ name: 'Ada', age: 36 }, { name: 'Alan', age: 41 }];
 * Collection.init(people).sortedByDescending('age').map('name').toArray(); // => ['Alan', 'Ada']
 */
export class Collection<out V, out K = number> extends CreateMethods<V, K> {}

export interface Collection<out V, out K = number>
  extends
    families.AggregateMethods<V, K>,
    families.BackgroundMethods<V, K>,
    families.ChunkAndZipMethods<V, K>,
    families.ConvertMethods<V, K>,
    families.EditMethods<V, K>,
    families.FilterMethods<V, K>,
    families.FlowMethods<V, K>,
    families.FoldMethods<V, K>,
    families.GroupMethods<V, K>,
    families.IndexingMethods<V, K>,
    families.IntoMethods<V, K>,
    families.JoinMethods<V, K>,
    families.PathMethods<V, K>,
    families.RandomMethods<V, K>,
    families.ReadMethods<V, K>,
    families.SearchMethods<V, K>,
    families.SetOperationMethods<V, K>,
    families.SharingMethods<V, K>,
    families.SliceMethods<V, K>,
    families.SortMethods<V, K>,
    families.StatisticsMethods<V, K>,
    families.TestMethods<V, K>,
    families.TransformMethods<V, K>,
    families.ValidatedMethods<V, K> {}

mixInto(Collection, Object.values(families));
registerCollection(Collection);
