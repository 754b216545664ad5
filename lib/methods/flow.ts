import { CollectionBase } from './base.js';

/** @family Flow */
export class FlowMethods<V, K> extends CollectionBase<V, K> {}
