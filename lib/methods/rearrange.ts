import { CollectionBase } from './base.js';

/** @family Edit in place */
export class RearrangeMethods<V, K> extends CollectionBase<V, K> {}
