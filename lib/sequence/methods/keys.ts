import { Lazy } from '../lazy.js';
import type { Mode } from '../types.js';

/** @family Sequence results */
export class LazyKeyMethods<V, M extends Mode> extends Lazy<V, M> {}
