// Sequence and AsyncSequence share their methods. These types give each its own signatures.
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

export type Mode = 'sync' | 'async';

/** The sequence that a step gives. */
export type Chain<M extends Mode, V> = { sync: Sequence<V>; async: AsyncSequence<V> }[M];

/** What a terminal method gives. */
export type Outcome<M extends Mode, R> = { sync: R; async: Promise<R> }[M];

/** What a callback may give. */
export type Eventually<M extends Mode, R> = { sync: R; async: R | PromiseLike<R> }[M];

/** What a transform has given, once it is awaited. */
export type Mapped<M extends Mode, V, R, P> = {
  sync: Transformed<V, R, P>;
  async: Awaited<R> | AwaitedAt<V, P>;
}[M];

export type LazySelector<M extends Mode, V, Bound, P, I extends 0 = 0> = [
  Callback<V, number, Eventually<M, Bound>> | PathTo<V, P, Bound>,
][I];

export type LazyKeySelector<M extends Mode, V, Bound, P, I extends 0 = 0> = [
  Callback<V, number, Eventually<M, Bound>> | KeyPathTo<V, P, Bound>,
][I];

export type LazyOperation<M extends Mode, V, A> = (
  accumulator: A,
  value: V,
  position: number,
) => Eventually<M, A>;

export type LazySource<M extends Mode, V> = Source<V> | { sync: never; async: AsyncIterable<V> }[M];

export type ElementOf<S> = S extends AsyncIterable<infer T> ? T : ValueOf<S>;

/** The key that a selector of `S` gets. */
export type PositionOf<S> = S extends AsyncIterable<unknown> ? number : SourceKey<S>;

export type { SignalOptions };

/** The last argument of an AsyncSequence's terminal methods. */
export type RunOptions<M extends Mode> = { sync: never; async: SignalOptions }[M];
