import type { Collection } from '../collection/collection.js';

// A Map and a Collection have both, where a Set or a Sequence has one.
type NotKeyed = { readonly get?: never } | { readonly size?: never };

/**
 * A source of values of type `V`: a Collection, a Map, another iterable or a plain object. These
 * are the inputs that `Collection.init` accepts, except for strings.
 */
export type Source<V, K = unknown> =
  | Collection<V, K>
  | ReadonlyMap<K, V>
  | (Iterable<V> & object & NotKeyed)
  | Readonly<Record<string, V>>;

/**
 * A source of keys of type `K`. A keyed collection, a Map or a plain object supplies its keys. Any
 * other iterable, including a list, supplies its values as the keys.
 */
export type KeySource<K> =
  | Collection<unknown, K>
  | ReadonlyMap<K, unknown>
  | (Iterable<K> & object)
  | (Readonly<Record<string, unknown>> & { readonly [Symbol.iterator]?: never });

/**
 * The type of the values in the source `S`, which is a Collection, a Map, another iterable or an
 * object.
 */
export type ValueOf<S> = unknown extends S
  ? S
  : S extends ReadonlyMap<unknown, infer V>
    ? V
    : S extends Iterable<infer V>
      ? V
      : S[keyof S];

/**
 * The type of the keys in the source `S`: the key type of a Map or a Collection, `number` for any
 * other iterable, and `string` for an object.
 */
export type SourceKey<S> = S extends ReadonlyMap<infer K, unknown> | Collection<unknown, infer K>
  ? K
  : S extends Iterable<unknown>
    ? number
    : string;

/**
 * The key type of a collection with keys `K` after the source `S` is merged into it. If `K` is
 * `number`, the collection may be a list, which keeps its own keys, so the type stays `K`.
 */
export type MergedKey<K, S> = unknown extends S ? K : number extends K ? K : K | SourceKey<S>;

/**
 * The source `S`, if its keys can be added to a collection with keys of type `K`. Otherwise it is
 * `never`, which makes the call a compile error.
 */
export type KeysFitting<K, S> = S &
  (unknown extends S ? unknown : [MergedKey<K, S>] extends [K] ? unknown : never);

/** A list or a keyed collection with values and keys of any type. */
export type AnyCollection = Collection<unknown, unknown>;
/** The key type of the collection `D`. */
export type KeyOf<D> = D extends Collection<unknown, infer K> ? K : never;

/**
 * The destination collection `D`, if it can hold values of type `V`. Otherwise it is `never`, which
 * makes the call a compile error.
 */
export type Taking<D, V> = D &
  (unknown extends D ? unknown : [V] extends [ValueOf<D>] ? unknown : never);
