import { Lazy } from '../lazy.js';
import type { Mode } from '../types.js';

/** @family Sequence results */
export class LazyStatisticsMethods<V, M extends Mode> extends Lazy<V, M> {}
