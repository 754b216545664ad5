import { LazyCollectMethods } from './methods/collect.js';
import { LazyCombineMethods } from './methods/combine.js';
import { LazyDestinationMethods } from './methods/destination.js';
import { LazyFoldMethods } from './methods/fold.js';
import { LazyOrderMethods } from './methods/order.js';
import { LazySearchMethods } from './methods/search.js';
import { LazySelectMethods } from './methods/select.js';
import { LazyTransformMethods } from './methods/transform.js';
import type { Mode } from './types.js';

/** The methods that Sequence and AsyncSequence share. */
export interface LazyMethods<V, M extends Mode>
  extends
    LazyCollectMethods<V, M>,
    LazyCombineMethods<V, M>,
    LazyDestinationMethods<V, M>,
    LazyFoldMethods<V, M>,
    LazyOrderMethods<V, M>,
    LazySearchMethods<V, M>,
    LazySelectMethods<V, M>,
    LazyTransformMethods<V, M> {}

/** @internal */
export const lazyFamilies = [
  LazyCollectMethods,
  LazyCombineMethods,
  LazyDestinationMethods,
  LazyFoldMethods,
  LazyOrderMethods,
  LazySearchMethods,
  LazySelectMethods,
  LazyTransformMethods,
];
