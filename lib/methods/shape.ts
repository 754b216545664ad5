import { CollectionBase } from './base.js';

/** @family Shape */
export class ShapeMethods<V, K> extends CollectionBase<V, K> {}
