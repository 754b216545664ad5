import { LazyCollectMethods } from './methods/collect.js';
import { LazyCombineMethods } from './methods/combine.js';
import { LazyDestinationMethods } from './methods/destination.js';
import { LazyFlowMethods } from './methods/flow.js';
import { LazyFoldMethods } from './methods/fold.js';
import { LazyGroupingByMethods } from './methods/grouping-by.js';
import { LazyJoinMethods } from './methods/join.js';
import { LazyKeyMethods } from './methods/keys.js';
import { LazyOrderMethods } from './methods/order.js';
import { LazyPathMethods } from './methods/paths.js';
import { LazyQueryMethods } from './methods/query.js';
import { LazyRandomMethods } from './methods/random.js';
import { LazyRankMethods } from './methods/rank.js';
import { LazySearchMethods } from './methods/search.js';
import { LazySelectMethods } from './methods/select.js';
import { LazyShapeMethods } from './methods/shape.js';
import { LazyStatisticsMethods } from './methods/statistics.js';
import { LazyTransformMethods } from './methods/transform.js';
import { LazyValidatedMethods } from './methods/validated.js';
import type { Mode } from './types.js';

/** The methods that Sequence and AsyncSequence share. */
export interface LazyMethods<V, M extends Mode>
  extends
    LazyCollectMethods<V, M>,
    LazyCombineMethods<V, M>,
    LazyDestinationMethods<V, M>,
    LazyFlowMethods<V, M>,
    LazyFoldMethods<V, M>,
    LazyGroupingByMethods<V, M>,
    LazyJoinMethods<V, M>,
    LazyKeyMethods<V, M>,
    LazyOrderMethods<V, M>,
    LazyPathMethods<V, M>,
    LazyQueryMethods<V, M>,
    LazyRandomMethods<V, M>,
    LazyRankMethods<V, M>,
    LazySearchMethods<V, M>,
    LazySelectMethods<V, M>,
    LazyShapeMethods<V, M>,
    LazyStatisticsMethods<V, M>,
    LazyTransformMethods<V, M>,
    LazyValidatedMethods<V, M> {}

/** @internal */
export const lazyFamilies = [
  LazyCollectMethods,
  LazyCombineMethods,
  LazyDestinationMethods,
  LazyFlowMethods,
  LazyFoldMethods,
  LazyGroupingByMethods,
  LazyJoinMethods,
  LazyKeyMethods,
  LazyOrderMethods,
  LazyPathMethods,
  LazyQueryMethods,
  LazyRandomMethods,
  LazyRankMethods,
  LazySearchMethods,
  LazySelectMethods,
  LazyShapeMethods,
  LazyStatisticsMethods,
  LazyTransformMethods,
  LazyValidatedMethods,
];
