import { CollectionBase } from './base.js';

/** @family Statistics */
export class StatisticsMethods<V, K> extends CollectionBase<V, K> {}
