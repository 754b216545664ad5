import type { Collection } from '../../collection.js';
import { listOf } from '../../methods/base.js';
import type { FlatMapped, Flattened } from '../../methods/flattened-types.js';
import { Flattener, isOpenedByFlatMap } from '../../methods/flattening.js';
import {
  checkBoolean,
  checkCount,
  checkFunction,
  checkOptions,
  checkPositive,
} from '../../values/checks.js';
import { checkListSize } from '../../values/limits.js';
import type { AnySelector, Callback, Transform } from '../../values/selector-types.js';
import { optionalSelectorOf, selectorOf } from '../../values/selectors.js';
import { ConcurrentFeed } from '../concurrent.js';
import { ArrayFeed, feedOf, isAsyncIterable } from '../feeds.js';
import { chain, Lazy, start, withPlan, type Yielding } from '../lazy.js';
import { SKIP, type Behaviour, type Visitor } from '../run.js';
import { visitorOf } from '../stages.js';
import type { Chain, LazyOperation, Mapped, Mode } from '../types.js';

type MapOptions<M extends Mode> = {
  sync: never;
  async: { readonly concurrency?: number | undefined };
}[M];
type Opened<M extends Mode, R> = M extends 'async'
  ? R extends AsyncIterable<infer T>
    ? T
    : FlatMapped<R>
  : FlatMapped<R>;

/** @family Sequence steps */
export class LazyTransformMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Gives what `transform` makes of each element. Streams. On an AsyncSequence, `concurrency` runs
   * that many calls at once and keeps their order; after a failure no new call starts.
   *
   * @example
   * Sequence.range(1, 3).map((n) => n * 10).toArray(); // => [10, 20]
   * await AsyncSequence.from([1, 2]).map(async (n) => n * 10, { concurrency: 2 }).toArray(); // => [10, 20]
   */
  map<R = never, const P = never>(
    transform: Transform<V, number, R, P>,
    options?: MapOptions<M>,
  ): Chain<M, Mapped<M, V, R, P>> {
    const callback = selectorOf('map', 'transform', transform as Visitor);
    checkOptions('map', 'options', options, this._isAsync ? ['concurrency'] : []);
    const { concurrency = 1 } = options ?? {};
    checkPositive('map', 'options.concurrency', concurrency);
    if (concurrency === 1) return chain(this, () => ({ callback }));
    return withPlan(this, { open: () => new ConcurrentFeed(start(this), callback, concurrency) });
  }

  /**
   * Does what `map` does, since a sequence's keys are its positions. Streams.
   *
   * @example
   * Sequence.from(['a', 'bb']).mapValues('length').toArray(); // => [1, 2]
   */
  mapValues<R = never, const P = never>(
    transform: Transform<V, number, R, P>,
  ): Chain<M, Mapped<M, V, R, P>> {
    const callback = selectorOf('mapValues', 'transform', transform as Visitor);
    return chain(this, () => ({ callback }));
  }

  /**
   * Gives the values of each iterable that `transform` makes, or on an AsyncSequence of each async
   * iterable too. Streams, within each of those as well.
   *
   * @example
   * Sequence.range(1).flatMap((n) => [n, -n]).take(3).toArray(); // => [1, -1, 2]
   */
  flatMap<R = never, const P = never>(
    transform: Transform<V, number, R, P>,
  ): Chain<M, Opened<M, Mapped<M, V, R, P>>> {
    const callback = selectorOf('flatMap', 'transform', transform as Visitor);
    return chain(this, (isAsync) => opening('flatMap', callback, isAsync));
  }

  /**
   * Opens arrays, typed arrays, Sets and Collections, `depth` levels down. Streams.
   *
   * @example
   * Sequence.from([[1], [2, 3]]).flatten().toArray(); // => [1, 2, 3]
   */
  flatten<D extends number = 1>(depth?: D): Chain<M, Flattened<V, D>>;
  flatten(depth = 1): unknown {
    if (depth !== Infinity) checkCount('flatten', 'depth', depth);
    const accept = (value: unknown): unknown => {
      const flattener = new Flattener('flatten', depth);
      flattener.add(value);
      return new ArrayFeed(flattener.values);
    };
    return chain(this, () => ({ accept }));
  }

  /**
   * Runs `action` on each element as it goes by. Streams.
   *
   * @example
   * const seen: number[] = [];
   * Sequence.range(1).onEach((n) => seen.push(n)).first((n) => n > 1); // => 2
   * seen; // => [1, 2]
   */
  onEach(action: Callback<V, number, unknown>): this {
    const callback = visitorOf('onEach', 'action', action);
    return chain(this, () => ({ callback, accept: (value) => value }));
  }

  /**
   * Gives the positions. Streams.
   *
   * @example
   * Sequence.from(['a', 'b']).keys().toArray(); // => [0, 1]
   */
  keys(): Chain<M, number> {
    return chain(this, () => ({ callback: (_, position) => position }));
  }

  /**
   * Gives the same elements. Streams.
   *
   * @example
   * Sequence.from(['a', 'b']).values().toArray(); // => ['a', 'b']
   */
  values(): this {
    return this;
  }

  /**
   * Gives `[position, value]` pairs. Streams.
   *
   * @example
   * Sequence.from(['a']).toPairs().toArray(); // => [[0, 'a']]
   */
  toPairs(): Chain<M, [number, V]> {
    return chain(this, () => ({ callback: (value, position) => [position, value] }));
  }

  /**
   * Cuts into Collections of `size` elements. The last may be shorter. Buffers one piece.
   *
   * @example
   * Sequence.range(1, 4).chunked(2, (chunk) => chunk.sum()).toArray(); // => [3, 3]
   */
  chunked(size: number): Chain<M, Collection<V>>;
  chunked<R = never, const P = never>(
    size: number,
    transform: Transform<Collection<V>, number, R, P>,
  ): Chain<M, Mapped<M, Collection<V>, R, P>>;
  chunked(size: number, transform?: AnySelector<never, number>): unknown {
    return windows(this, 'chunked', size, size, true, transform);
  }

  /**
   * Gives Collections of `size` elements, each `step` on from the one before. Buffers one window.
   *
   * @example
   * Sequence.range(1).windowed(2, 1, false, (window) => window.sum()).take(2).toArray(); // => [3, 5]
   */
  windowed(size: number, step?: number, partial?: boolean): Chain<M, Collection<V>>;
  windowed<R = never, const P = never>(
    size: number,
    step: number | undefined,
    partial: boolean | undefined,
    transform: Transform<Collection<V>, number, R, P>,
  ): Chain<M, Mapped<M, Collection<V>, R, P>>;
  windowed(
    size: number,
    step = 1,
    partial = false,
    transform?: AnySelector<never, number>,
  ): unknown {
    return windows(this, 'windowed', size, step, partial, transform);
  }

  /**
   * Gives `initial`, and then the accumulator after each element. Streams.
   *
   * @example
   * Sequence.range(1).runningFold(0, (total, n) => total + n).take(4).toArray(); // => [0, 1, 3, 6]
   */
  runningFold<A>(initial: A, op: LazyOperation<M, V, A>): Chain<M, A> {
    checkFunction('runningFold', 'op', op);
    return chain(this, () => {
      let accumulator = initial;
      return {
        lead: new ArrayFeed([initial]),
        callback: (value, position) => op(accumulator, value as V, position),
        accept: (_, result) => (accumulator = result as A),
      };
    });
  }
}

/** @internal */
export function opening(method: string, callback: Visitor, isAsync: boolean): Behaviour {
  return {
    callback,
    accept: (_, result) =>
      isOpenedByFlatMap(result) || (isAsync && isAsyncIterable(result))
        ? feedOf(method, result as Iterable<unknown>, isAsync)
        : result,
  };
}

function windows(
  sequence: Yielding<unknown>,
  method: string,
  size: number,
  step: number,
  partial: boolean,
  transform: AnySelector<never, number> | undefined,
): unknown {
  checkPositive(method, 'size', size);
  checkPositive(method, 'step', step);
  checkBoolean(method, 'partial', partial);
  const callback = optionalSelectorOf(method, 'transform', transform as Visitor | undefined);
  return chain(sequence, (isAsync) => {
    let held: unknown[] = [];
    const advance = (): Collection<unknown> => {
      const window = listOf(held);
      held = held.slice(step);
      return window;
    };
    function* shorterWindows(): Generator<unknown> {
      while (partial && held.length > 0) yield advance();
    }
    const cutting: Behaviour = {
      accept(value, _, position) {
        if (position % step >= size) return SKIP;
        checkListSize(method, held.push(value));
        return held.length === size ? advance() : SKIP;
      },
      flush: () => feedOf(method, shorterWindows(), isAsync),
    };
    return [cutting, { callback }];
  });
}
