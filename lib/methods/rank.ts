import { CollectionBase } from './base.js';

/** @family Rank */
export class RankMethods<V, K> extends CollectionBase<V, K> {}
