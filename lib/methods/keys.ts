import { CollectionBase } from './base.js';

/** @family Keys */
export class KeyMethods<V, K> extends CollectionBase<V, K> {}
