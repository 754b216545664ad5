import { registerCollection } from '../operations/access.js';
import { mixInto } from '../support/mix.js';
import { AggregateMethods } from './methods/aggregate.js';
import { BackgroundMethods } from './methods/background.js';
import { ChunkAndZipMethods } from './methods/chunk-and-zip.js';
import { ConvertMethods } from './methods/convert.js';
import { CreateMethods } from './methods/create.js';
import { EditMethods } from './methods/edit.js';
import { FilterMethods } from './methods/filter.js';
import { FlowMethods } from './methods/flow.js';
import { FoldMethods } from './methods/fold.js';
import { GroupMethods } from './methods/group.js';
import { IntoMethods } from './methods/into.js';
import { JoinMethods } from './methods/join.js';
import { PathMethods } from './methods/paths.js';
import { RandomMethods } from './methods/random.js';
import { ReadMethods } from './methods/read.js';
import { SearchMethods } from './methods/search.js';
import { SetOperationMethods } from './methods/set-operations.js';
import { SharingMethods } from './methods/sharing.js';
import { SliceMethods } from './methods/slice.js';
import { SortMethods } from './methods/sort.js';
import { StatisticsMethods } from './methods/statistics.js';
import { TestMethods } from './methods/test.js';
import { TransformMethods } from './methods/transform.js';
import { ValidatedMethods } from './methods/validated.js';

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
    AggregateMethods<V, K>,
    BackgroundMethods<V, K>,
    ChunkAndZipMethods<V, K>,
    ConvertMethods<V, K>,
    EditMethods<V, K>,
    FilterMethods<V, K>,
    FlowMethods<V, K>,
    FoldMethods<V, K>,
    GroupMethods<V, K>,
    IntoMethods<V, K>,
    JoinMethods<V, K>,
    PathMethods<V, K>,
    RandomMethods<V, K>,
    ReadMethods<V, K>,
    SearchMethods<V, K>,
    SetOperationMethods<V, K>,
    SharingMethods<V, K>,
    SliceMethods<V, K>,
    SortMethods<V, K>,
    StatisticsMethods<V, K>,
    TestMethods<V, K>,
    TransformMethods<V, K>,
    ValidatedMethods<V, K> {}

mixInto(Collection, [
  AggregateMethods,
  BackgroundMethods,
  ChunkAndZipMethods,
  ConvertMethods,
  EditMethods,
  FilterMethods,
  FlowMethods,
  FoldMethods,
  GroupMethods,
  IntoMethods,
  JoinMethods,
  PathMethods,
  RandomMethods,
  ReadMethods,
  SearchMethods,
  SetOperationMethods,
  SharingMethods,
  SliceMethods,
  SortMethods,
  StatisticsMethods,
  TestMethods,
  TransformMethods,
  ValidatedMethods,
]);
registerCollection(Collection);
