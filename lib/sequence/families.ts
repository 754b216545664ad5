// The methods that Sequence and AsyncSequence share. A new family goes in both lists.
import { LazyAggregateMethods } from './methods/aggregate.js';
import { LazyChunkAndZipMethods } from './methods/chunk-and-zip.js';
import { LazyConvertMethods } from './methods/convert.js';
import { LazyFilterMethods } from './methods/filter.js';
import { LazyFlowMethods } from './methods/flow.js';
import { LazyFoldMethods } from './methods/fold.js';
import { LazyGroupMethods } from './methods/group.js';
import { LazyIntoMethods } from './methods/into.js';
import { LazyJoinMethods } from './methods/join.js';
import { LazyPathMethods } from './methods/paths.js';
import { LazyRandomMethods } from './methods/random.js';
import { LazyReadMethods } from './methods/read.js';
import { LazySearchMethods } from './methods/search.js';
import { LazySetOperationMethods } from './methods/set-operations.js';
import { LazySliceMethods } from './methods/slice.js';
import { LazySortMethods } from './methods/sort.js';
import { LazyStatisticsMethods } from './methods/statistics.js';
import { LazyTestMethods } from './methods/test.js';
import { LazyTransformMethods } from './methods/transform.js';
import { LazyValidatedMethods } from './methods/validated.js';
import type { Mode } from './types.js';

export interface LazyMethods<V, M extends Mode>
  extends
    LazyAggregateMethods<V, M>,
    LazyChunkAndZipMethods<V, M>,
    LazyConvertMethods<V, M>,
    LazyFilterMethods<V, M>,
    LazyFlowMethods<V, M>,
    LazyFoldMethods<V, M>,
    LazyGroupMethods<V, M>,
    LazyIntoMethods<V, M>,
    LazyJoinMethods<V, M>,
    LazyPathMethods<V, M>,
    LazyRandomMethods<V, M>,
    LazyReadMethods<V, M>,
    LazySearchMethods<V, M>,
    LazySetOperationMethods<V, M>,
    LazySliceMethods<V, M>,
    LazySortMethods<V, M>,
    LazyStatisticsMethods<V, M>,
    LazyTestMethods<V, M>,
    LazyTransformMethods<V, M>,
    LazyValidatedMethods<V, M> {}

/** @internal */
export const families = [
  LazyAggregateMethods,
  LazyChunkAndZipMethods,
  LazyConvertMethods,
  LazyFilterMethods,
  LazyFlowMethods,
  LazyFoldMethods,
  LazyGroupMethods,
  LazyIntoMethods,
  LazyJoinMethods,
  LazyPathMethods,
  LazyRandomMethods,
  LazyReadMethods,
  LazySearchMethods,
  LazySetOperationMethods,
  LazySliceMethods,
  LazySortMethods,
  LazyStatisticsMethods,
  LazyTestMethods,
  LazyTransformMethods,
  LazyValidatedMethods,
];
