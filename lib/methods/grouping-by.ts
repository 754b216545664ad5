import { CollectionBase } from './base.js';

/** @family Aggregate */
export class GroupingByMethods<V, K> extends CollectionBase<V, K> {}
