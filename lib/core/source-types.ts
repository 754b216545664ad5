import type { Collection } from '../collection/collection.js';

// A Map and a Collection have both, where a Set or a Sequence has one.
type NotKeyed = { readonly get?: never } | { readonly size?: never };

/** Whatever `init` takes, other than a string, with values of type `V`. */
export type Source<V, K = unknown> =
  | Collection<V, K>
  | ReadonlyMap<K, V>
  | (Iterable<V> & object & NotKeyed)
  | Readonly<Record<string, V>>;

/** A keyed source, which gives its keys, or any other iterable of keys. */
export type KeySource<K> =
  | Collection<unknown, K>
  | ReadonlyMap<K, unknown>
  | (Iterable<K> & object)
  | (Readonly<Record<string, unknown>> & { readonly [Symbol.iterator]?: never });

export type ValueOf<S> = unknown extends S
  ? S
  : S extends ReadonlyMap<unknown, infer V>
    ? V
    : S extends Iterable<infer V>
      ? V
      : S[keyof S];

export type SourceKey<S> = S extends ReadonlyMap<infer K, unknown> | Collection<unknown, infer K>
  ? K
  : S extends Iterable<unknown>
    ? number
    : string;

/** The keys after `S` is merged in. With number keys the receiver may be a list, which keeps its own. */
export type MergedKey<K, S> = unknown extends S ? K : number extends K ? K : K | SourceKey<S>;

/** `S`, if its keys may go into a collection whose keys are `K`. */
export type KeysFitting<K, S> = S &
  (unknown extends S ? unknown : [MergedKey<K, S>] extends [K] ? unknown : never);

export type AnyCollection = Collection<unknown, unknown>;
export type KeyOf<D> = D extends Collection<unknown, infer K> ? K : never;

/** `D`, if it can take values of type `V`. */
export type Taking<D, V> = D &
  (unknown extends D ? unknown : [V] extends [ValueOf<D>] ? unknown : never);
