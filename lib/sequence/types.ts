// Sequence and AsyncSequence share their methods. These types select each class's signatures.
import type { Source, SourceKey, ValueOf } from '../core/source-types.js';
import type {
  AwaitedAt,
  Callback,
  KeyPathTo,
  PathTo,
  Transformed,
} from '../rules/selector-types.js';
import type { SignalOptions } from '../support/abort.js';
import type { AsyncSequence } from './async-sequence.js';
import type { Sequence } from './sequence.js';

/**
 * Says which class a shared method signature belongs to: `'sync'` for Sequence, and `'async'` for
 * AsyncSequence.
 */
export type Mode = 'sync' | 'async';

/**
 * The return type of a chainable method, such as `map`: `Sequence<V>` on a Sequence, and
 * `AsyncSequence<V>` on an AsyncSequence.
 */
export type Chain<M extends Mode, V> = { sync: Sequence<V>; async: AsyncSequence<V> }[M];

/**
 * The return type of a method that computes a result, such as `toArray`: `R` on a Sequence, and
 * `Promise<R>` on an AsyncSequence.
 */
export type Outcome<M extends Mode, R> = { sync: R; async: Promise<R> }[M];

/**
 * The type that a callback may return: `R` on a Sequence, and `R` or a promise of `R` on an
 * AsyncSequence.
 */
export type Eventually<M extends Mode, R> = { sync: R; async: R | PromiseLike<R> }[M];

/**
 * The result type of a sequence's transform: the callback's return type `R`, or the type at the
 * path `P` in `V`. On an AsyncSequence, it is the awaited type.
 */
export type Mapped<M extends Mode, V, R, P> = {
  sync: Transformed<V, R, P>;
  async: Awaited<R> | AwaitedAt<V, P>;
}[M];

/**
 * A selector for a sequence's elements: a function or a path whose result must be of type `Bound`.
 * On an AsyncSequence, the function may be async.
 */
export type LazySelector<M extends Mode, V, Bound, P, I extends 0 = 0> = [
  Callback<V, number, Eventually<M, Bound>> | PathTo<V, P, Bound>,
][I];

/**
 * A selector of keys for a sequence's elements: a function, a path or an array of paths, whose
 * result must be of type `Bound`. On an AsyncSequence, the function may be async.
 */
export type LazyKeySelector<M extends Mode, V, Bound, P, I extends 0 = 0> = [
  Callback<V, number, Eventually<M, Bound>> | KeyPathTo<V, P, Bound>,
][I];

/**
 * The callback of a sequence's `fold` or `reduce`. It receives the accumulator, an element and its
 * position, and returns the next accumulator. On an AsyncSequence it may be async.
 */
export type LazyOperation<M extends Mode, V, A> = (
  accumulator: A,
  value: V,
  position: number,
) => Eventually<M, A>;

/**
 * The second input of a sequence method such as `plus`, `zip` or `innerJoin`: any {@link Source}.
 * An AsyncSequence also accepts an async iterable.
 */
export type LazySource<M extends Mode, V> = Source<V> | { sync: never; async: AsyncIterable<V> }[M];

/** The type of the values in the source `S`, which may be an async iterable. */
export type ElementOf<S> = S extends AsyncIterable<infer T> ? T : ValueOf<S>;

/**
 * The type of the key that a selector receives with each element of the source `S`. For an async
 * iterable, the key is the element's position.
 */
export type PositionOf<S> = S extends AsyncIterable<unknown> ? number : SourceKey<S>;

export type { SignalOptions };

/**
 * The options that an AsyncSequence's methods take as their last argument when they return a
 * promise. Pass `{ signal }` to be able to abort the iteration. A Sequence takes no such options.
 */
export type RunOptions<M extends Mode> = { sync: never; async: SignalOptions }[M];
