import { CollectionBase } from './base.js';

/** @family Typed collections */
export class ValidatedMethods<V, K> extends CollectionBase<V, K> {}
