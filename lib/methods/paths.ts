import { CollectionBase } from './base.js';

/** @family Paths */
export class PathMethods<V, K> extends CollectionBase<V, K> {}
