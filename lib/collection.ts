import { BackgroundMethods } from './background/background.js';
import { registerCollection } from './methods/base.js';
import { AggregateMethods } from './methods/aggregate.js';
import { CombineMethods } from './methods/combine.js';
import { CreateMethods } from './methods/create.js';
import { DestinationMethods } from './methods/destination.js';
import { EditMethods } from './methods/edit.js';
import { ExportMethods } from './methods/export.js';
import { FilterMethods } from './methods/filter.js';
import { FlowMethods } from './methods/flow.js';
import { FoldMethods } from './methods/fold.js';
import { GroupMethods } from './methods/group.js';
import { GroupingByMethods } from './methods/grouping-by.js';
import { IndexableMethods } from './methods/indexable.js';
import { JoinMethods } from './methods/join.js';
import { KeyMethods } from './methods/keys.js';
import { MembershipMethods } from './methods/membership.js';
import { PathMethods } from './methods/paths.js';
import { QueryMethods } from './methods/query.js';
import { RandomMethods } from './methods/random.js';
import { RankMethods } from './methods/rank.js';
import { ReadMethods } from './methods/read.js';
import { RearrangeMethods } from './methods/rearrange.js';
import { SearchMethods } from './methods/search.js';
import { ShapeMethods } from './methods/shape.js';
import { SharingMethods } from './methods/sharing.js';
import { SizeMethods } from './methods/size.js';
import { SliceMethods } from './methods/slice.js';
import { SortMethods } from './methods/sort.js';
import { SortedMethods } from './methods/sorted.js';
import { StatisticsMethods } from './methods/statistics.js';
import { TransformMethods } from './methods/transform.js';
import { ValidatedMethods } from './methods/validated.js';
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
    AggregateMethods<V, K>,
    AsSequenceMethods<V, K>,
    BackgroundMethods<V, K>,
    CombineMethods<V, K>,
    DestinationMethods<V, K>,
    EditMethods<V, K>,
    ExportMethods<V, K>,
    FilterMethods<V, K>,
    FlowMethods<V, K>,
    FoldMethods<V, K>,
    GroupMethods<V, K>,
    GroupingByMethods<V, K>,
    IndexableMethods<V, K>,
    JoinMethods<V, K>,
    KeyMethods<V, K>,
    MembershipMethods<V, K>,
    PathMethods<V, K>,
    QueryMethods<V, K>,
    RandomMethods<V, K>,
    RankMethods<V, K>,
    ReadMethods<V, K>,
    RearrangeMethods<V, K>,
    SearchMethods<V, K>,
    ShapeMethods<V, K>,
    SharingMethods<V, K>,
    SizeMethods<V, K>,
    SliceMethods<V, K>,
    SortMethods<V, K>,
    SortedMethods<V, K>,
    StatisticsMethods<V, K>,
    TransformMethods<V, K>,
    ValidatedMethods<V, K>,
    WindowMethods<V, K> {}

mixInto(Collection, [
  AggregateMethods,
  AsSequenceMethods,
  BackgroundMethods,
  CombineMethods,
  DestinationMethods,
  EditMethods,
  ExportMethods,
  FilterMethods,
  FlowMethods,
  FoldMethods,
  GroupMethods,
  GroupingByMethods,
  IndexableMethods,
  JoinMethods,
  KeyMethods,
  MembershipMethods,
  PathMethods,
  QueryMethods,
  RandomMethods,
  RankMethods,
  ReadMethods,
  RearrangeMethods,
  SearchMethods,
  ShapeMethods,
  SharingMethods,
  SizeMethods,
  SliceMethods,
  SortMethods,
  SortedMethods,
  StatisticsMethods,
  TransformMethods,
  ValidatedMethods,
  WindowMethods,
]);
registerCollection(Collection);
