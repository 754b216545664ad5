import { registerCollection } from './methods/base.js';
import { CreateMethods } from './methods/create.js';
import { DestinationMethods } from './methods/destination.js';
import { EditMethods } from './methods/edit.js';
import { ExportMethods } from './methods/export.js';
import { FilterMethods } from './methods/filter.js';
import { MembershipMethods } from './methods/membership.js';
import { ReadMethods } from './methods/read.js';
import { SharingMethods } from './methods/sharing.js';
import { SizeMethods } from './methods/size.js';
import { SliceMethods } from './methods/slice.js';
import { SortMethods } from './methods/sort.js';
import { SortedMethods } from './methods/sorted.js';
import { TransformMethods } from './methods/transform.js';
import { AggregateMethods } from './methods/aggregate.js';
import { CombineMethods } from './methods/combine.js';
import { FoldMethods } from './methods/fold.js';
import { GroupMethods } from './methods/group.js';
import { SearchMethods } from './methods/search.js';
import { WindowMethods } from './methods/window.js';
import { AsSequenceMethods } from './sequence/sequence.js';
import { mixInto } from './values/mix.js';

/**
 * A list (keys 0 to size - 1) or a keyed collection (any keys, in insertion order), with Kotlin's
 * collection methods and copy-on-write storage.
 *
 * @example
 * const people = [{ name: 'Ada', age: 36 }, { name: 'Alan', age: 41 }];
 * Collection.init(people).sortedByDescending('age').map('name').toArray(); // => ['Alan', 'Ada']
 */
export class Collection<out V, out K = number> extends CreateMethods<V, K> {}

export interface Collection<out V, out K = number>
  extends
    DestinationMethods<V, K>,
    AsSequenceMethods<V, K>,
    WindowMethods<V, K>,
    SearchMethods<V, K>,
    GroupMethods<V, K>,
    FoldMethods<V, K>,
    CombineMethods<V, K>,
    AggregateMethods<V, K>,
    EditMethods<V, K>,
    ExportMethods<V, K>,
    FilterMethods<V, K>,
    MembershipMethods<V, K>,
    ReadMethods<V, K>,
    SharingMethods<V, K>,
    SizeMethods<V, K>,
    SliceMethods<V, K>,
    SortMethods<V, K>,
    SortedMethods<V, K>,
    TransformMethods<V, K> {}

mixInto(Collection, [
  DestinationMethods,
  AsSequenceMethods,
  WindowMethods,
  SearchMethods,
  GroupMethods,
  FoldMethods,
  CombineMethods,
  AggregateMethods,
  EditMethods,
  ExportMethods,
  FilterMethods,
  MembershipMethods,
  ReadMethods,
  SharingMethods,
  SizeMethods,
  SliceMethods,
  SortMethods,
  SortedMethods,
  TransformMethods,
]);
registerCollection(Collection);
