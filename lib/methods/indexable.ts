import { CollectionBase } from './base.js';

/** @family Array-style access */
export class IndexableMethods<V, K> extends CollectionBase<V, K> {}
