export * from './entry.js';
export { AsyncSequence, Sequence } from './sequence/classes.js';

// Every type that a public signature names, which a dependent package needs to emit its declarations.
export type { Grouping } from './collection/methods/aggregate.js';
export type { Background, Built } from './collection/methods/background.js';
export type { Indexable } from './collection/methods/convert.js';
export type { PlainObject } from './collection/methods/create.js';
export type { Narrowing, Subclass, Without } from './collection/methods/filter.js';
export type { Keying } from './collection/methods/into.js';
export type { RightSelector } from './collection/methods/join.js';
export type { StorageInfo } from './collection/methods/sharing.js';
export type { KeyedBy } from './collection/methods/sort.js';
export type { Validated } from './collection/methods/validated.js';
export type { EngineInfo } from './engine/engine.js';
export type { Holding, Listed } from './core/base.js';
export type { FlatMapped, Flattened } from './operations/flattened-types.js';
export type { Condition } from './operations/flow.js';
export type { ListIterator } from './operations/list-iterator.js';
export type {
  Figures,
  Given,
  Measure,
  Measures,
  Measuring,
  NamedMeasures,
  Settled,
  Uninferred,
} from './operations/measure-types.js';
export type {
  ArrayIfListed,
  Plain,
  Resolver,
  WithLeaves,
} from './operations/nested/nested-types.js';
export type {
  AnyPath,
  FoundAt,
  ReadablePath,
  StorableAt,
  WritablePath,
} from './operations/nested/path-types.js';
export type { Selected } from './operations/select-types.js';
export type { BinarySearchOptions } from './operations/search.js';
export type {
  AnyCollection,
  KeyOf,
  KeySource,
  KeysFitting,
  MergedKey,
  Source,
  SourceKey,
  Taking,
  ValueOf,
} from './core/source-types.js';
export type { Diff } from './operations/diff.js';
export type {
  Frame,
  WindowMeasures,
  WindowOrder,
  WindowSpec,
} from './operations/over/over-types.js';
export type { Page, PageOptions } from './operations/page.js';
export type {
  Alternatives,
  AnyAlternative,
  Class,
  Criteria,
  Instances,
  Operand,
} from './operations/where/where-types.js';
export type {
  Comparator,
  HavingPaths,
  KeyComparator,
  PathComparator,
  Paths,
  ThenBy,
} from './rules/comparators.js';
export type { JoinOptions } from './rules/joiner.js';
export type { Operator } from './rules/operators.js';
export type { KeyTypes, OrderKey, OrderOptions } from './rules/order-options.js';
export type { Random, SampleOptions } from './rules/random.js';
export type { IsUntyped, Narrowed, Schema } from './rules/schema-types.js';
export type {
  AwaitedAt,
  Callback,
  KeyPath,
  KeyPathTo,
  KeySelector,
  KeyTransform,
  KnownPath,
  Lookup,
  NameTo,
  Operation,
  Path,
  PathTo,
  Predicate,
  Selector,
  SharedSelector,
  Transform,
  Transformed,
  ValueAt,
} from './rules/selector-types.js';
export type {
  HavingTime,
  Instant,
  PeriodStart,
  TimeOptions,
  TimeUnit,
} from './rules/time/time-types.js';
export type { VarianceOptions } from './rules/spread.js';
export type { Summable } from './rules/total.js';
export type { AnyIterable } from './sequence/async-sequence.js';
export type { Extreme, LazyGrouping, LazyMeasuring } from './sequence/methods/aggregate.js';
export type { LazyRightSelector } from './sequence/methods/join.js';
export type { LazyComparator, Statistic } from './sequence/methods/statistics.js';
export type { MapOptions, Opened } from './sequence/methods/transform.js';
export type { Yielding } from './sequence/runtime/lazy.js';
export type { JsonLinesOptions, TextError, TextOptions, TextSource } from './io/text/text-types.js';
export type { Destination, WriteOptions } from './io/writing/write-types.js';
export type {
  Chain,
  ElementOf,
  Eventually,
  LazyKeySelector,
  LazyOperation,
  LazySelector,
  LazySource,
  Mapped,
  Mode,
  Outcome,
  PositionOf,
  RunOptions,
} from './sequence/types.js';
export type { SharedToken } from './storage/shared-token.js';
export type { SignalOptions } from './support/abort.js';
export type { ErrorCode, KollectError } from './support/errors.js';
