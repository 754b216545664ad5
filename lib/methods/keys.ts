import type { Collection } from '../collection.js';
import { selectByKey } from '../storage/matching.js';
import { checkFunction, checkInteger } from '../values/checks.js';
import { badArgument } from '../values/errors.js';
import type { Transform, Transformed } from '../values/selector-types.js';
import { identity, keyOfElement, selectorOf } from '../values/selectors.js';
import { CollectionBase, derive, wrap } from './base.js';
import { associatedBy } from './groupings.js';
import { matched } from './selections.js';
import type { KeySource } from './source-types.js';
import { checkKey, checkKind, setFirstValue, setValue } from './writes.js';

/** @internal */
export function noSuchKey(key: unknown): Error {
  return badArgument('ERR_KOLLECT_NO_SUCH_KEY', 'getOrThrow', 'key', 'present', key);
}

/** @family Keys */
export class KeyMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Gives a keyed collection of the same values, under the keys that `transform` makes. The last
   * value of a repeated key wins.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).mapKeys((_, key) => key.toUpperCase()).toObject(); // => { A: 1, B: 2 }
   */
  mapKeys<G = never, const P = never>(
    transform: Transform<V, K, G, P>,
  ): Collection<V, Transformed<V, G, P>> {
    const keyOf = selectorOf<V, K, unknown>('mapKeys', 'transform', transform);
    return wrap(associatedBy(this, 'mapKeys', keyOf, undefined));
  }

  /**
   * Leaves out the elements whose keys are among `keys`: a keyed argument's keys, or any other's
   * values.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).minusKeys(['a', 'x']).toObject(); // => { b: 2 }
   * Collection.of('a', 'b', 'c').minusKeys([1]).toArray(); // => ['a', 'c']
   */
  minusKeys(keys: KeySource<K>): this {
    return derive(this, matched(this, 'minusKeys', 'keys', keys, false, selectByKey));
  }

  /**
   * Gives a keyed collection from each value to what `transform` makes of it. The last result for
   * a repeated value wins.
   *
   * @example
   * Collection.of('a', 'bb').associateWith('length').toObject(); // => { a: 1, bb: 2 }
   */
  associateWith<R = never, const P = never>(
    transform: Transform<V, K, R, P>,
  ): Collection<Transformed<V, R, P>, V> {
    const valueOf = selectorOf<V, K, unknown>('associateWith', 'transform', transform);
    // With `identity` the keys could be a borrowed column itself, which `transform` can write to.
    return wrap(associatedBy(this, 'associateWith', (value) => value, valueOf));
  }

  /**
   * Gives a keyed collection from each value to its key. The last key of a repeated value wins.
   *
   * @example
   * Collection.of('a', 'b', 'a').flip().toObject(); // => { a: 2, b: 1 }
   */
  flip(): Collection<K, V> {
    return wrap(associatedBy(this, 'flip', identity, keyOfElement));
  }

  /**
   * Gives the key at a position, or `undefined`. A negative one counts from the end, as in `at`.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).keyAt(-1); // => 'b'
   */
  keyAt(position: number): K | undefined {
    checkInteger('keyAt', 'position', position);
    const storage = this._storage;
    const index = position + (position < 0 ? storage.size : 0);
    if (index < 0 || index >= storage.size) return undefined;
    return storage.keys === undefined ? (index as K) : storage.keys[storage.slotAt(index)];
  }

  /**
   * Gives the value for a key, even if it is `undefined`, and `defaultValue` for an absent key.
   *
   * @example
   * const stock = Collection.init({ tea: undefined });
   * stock.getOrDefault('milk', 0); // => 0
   * stock.getOrDefault('tea', 0); // => undefined
   */
  getOrDefault<D>(key: K, defaultValue: D): V | D {
    const storage = this._storage;
    const slot = storage.slotOf(key, 'getOrDefault');
    return slot >= 0 ? storage.valueIn(slot) : defaultValue;
  }

  /**
   * Gives the value for a key, even if it is `undefined`, and throws for an absent key.
   *
   * @example
   * Collection.init({ tea: 3 }).getOrThrow('tea'); // => 3
   * Collection.init({ tea: 3 }).getOrThrow('milk'); // throws ERR_KOLLECT_NO_SUCH_KEY
   */
  getOrThrow(key: K): V {
    const storage = this._storage;
    const slot = storage.slotOf(key, 'getOrThrow');
    if (slot < 0) throw noSuchKey(key);
    return storage.valueIn(slot);
  }

  /**
   * Gives the value for a key, even if it is `undefined`. For an absent key it stores the result
   * of `create`, as `set` does, and gives that.
   *
   * @example
   * const lengths = Collection.init({ tea: 0 });
   * lengths.getOrPut('milk', (key) => key.length); // => 4
   * lengths.toObject(); // => { tea: 0, milk: 4 }
   */
  getOrPut(key: K, create: (key: K) => V): V {
    checkFunction('getOrPut', 'create', create);
    const storage = this._storage;
    const slot = storage.slotOf(key, 'getOrPut');
    if (slot >= 0) return storage.valueIn(slot);
    checkKey(this, 'getOrPut', key);
    const value = create(key);
    setValue(this, 'getOrPut', key, value);
    return value;
  }

  /**
   * Stores an entry at the front of a keyed collection, in constant time, amortised. A key that is
   * there already moves to the front.
   *
   * @example
   * Collection.init({ a: 1, b: 2 }).putFirst('b', 9).toPairs().toArray(); // => [['b', 9], ['a', 1]]
   */
  putFirst(key: K, value: V): this {
    checkKind('putFirst', 'the collection', this, 'keyed');
    setFirstValue(this, 'putFirst', key, value);
    return this;
  }
}
