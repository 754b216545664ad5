import { CollectionBase } from './base.js';

/** @family Query */
export class QueryMethods<V, K> extends CollectionBase<V, K> {}
