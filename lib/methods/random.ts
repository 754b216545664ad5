import { CollectionBase } from './base.js';

/** @family Random */
export class RandomMethods<V, K> extends CollectionBase<V, K> {}
