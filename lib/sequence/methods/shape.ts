import { Lazy } from '../lazy.js';
import type { Mode } from '../types.js';

/** @family Sequence steps */
export class LazyShapeMethods<V, M extends Mode> extends Lazy<V, M> {}
