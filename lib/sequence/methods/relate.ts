import { Lazy } from '../lazy.js';
import type { Mode } from '../types.js';

/** @family Sequence steps */
export class LazyRelateMethods<V, M extends Mode> extends Lazy<V, M> {}
