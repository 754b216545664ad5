import { CollectionBase } from './base.js';

/** @family Join */
export class JoinMethods<V, K> extends CollectionBase<V, K> {}
