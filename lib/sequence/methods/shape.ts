import type { Collection } from '../../collection.js';
import { checkPositive } from '../../values/checks.js';
import { listOf } from '../../methods/base.js';
import { checkPaddedSize } from '../../methods/shape.js';
import { equal } from '../../values/equality.js';
import type { JoinOptions } from '../../values/join-options.js';
import { Joiner } from '../../values/joiner.js';
import { checkListSize } from '../../values/limits.js';
import { selectorOf } from '../../values/selectors.js';
import { ArrayFeed, feedOf } from '../feeds.js';
import { chain, finish, finishWith, Lazy, type Ending, type Yielding } from '../lazy.js';
import { SKIP, type Behaviour, type Visitor } from '../run.js';
import { buffering, consuming, gathering } from '../stages.js';
import type { Chain, LazySelector, Mode, Outcome, RunOptions, SignalOptions } from '../types.js';

/** @family Sequence steps */
export class LazyShapeMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Ends in a list of the pairs' first values and a list of their second. Buffers everything.
   *
   * @family Sequence results
   * @example
   * Sequence.from(['a', 'b']).toPairs().unzip().map((half) => half.toArray()); // => [[0, 1], ['a', 'b']]
   */
  unzip<T extends readonly [unknown, unknown]>(
    this: Yielding<T>,
    options?: RunOptions<M>,
  ): Outcome<M, [Collection<T[0]>, Collection<T[1]>]> {
    return finish(this, 'unzip', options, () => gathering('unzip', [], (list) => list.unzip()));
  }

  /**
   * Cuts into Collections of neighbours with equal keys. Streams, and buffers one run.
   *
   * @example
   * Sequence.range(0).chunkedBy((n) => n < 3).first()?.toArray(); // => [0, 1, 2]
   */
  chunkedBy<const P = never>(selector: LazySelector<M, V, unknown, P>): Chain<M, Collection<V>> {
    const keyOf = selectorOf('chunkedBy', 'selector', selector as Visitor);
    return chain(this, () => runs('chunkedBy', keyOf));
  }

  /**
   * Cuts into at most `parts` Collections, whose sizes differ by at most one. Buffers everything.
   *
   * @example
   * Sequence.range(0, 5).splitInto(3).map('size').toArray(); // => [2, 2, 1]
   */
  splitInto(parts: number): Chain<M, Collection<V>> {
    checkPositive('splitInto', 'parts', parts);
    return chain(this, () => buffering('splitInto', [], (list) => list.splitInto(parts)));
  }

  /**
   * Goes on with `value` at the end until there have been `size` elements. Streams.
   *
   * @example
   * Sequence.range(1, 3).padded(4, 0).toArray(); // => [1, 2, 0, 0]
   */
  padded<W = V>(size: number, value: W): Chain<M, V | W> {
    checkPaddedSize('padded', size);
    return chain(this, () => {
      let count = 0;
      function* padding(): Generator<W> {
        for (; count < size; count++) yield value;
      }
      return {
        accept: (element) => (count++, element),
        flush: () => feedOf('padded', padding(), false),
      };
    });
  }

  /**
   * Ends in the values joined as text, with the options of a Collection's `joinToString`. Streams
   * into the result, and reads at most one element past `limit`.
   *
   * @family Sequence results
   * @example
   * Sequence.range(1).joinToString({ limit: 3 }); // => '1, 2, 3, ...'
   */
  joinToString<const P = never>(
    format?: JoinOptions<LazySelector<M, V, unknown, P>> | RunOptions<M>,
    options?: RunOptions<M>,
  ): Outcome<M, string>;
  joinToString(format?: unknown, options?: SignalOptions): unknown {
    return finishWith(this, 'joinToString', format, options, (given) =>
      joining(new Joiner('joinToString', given as JoinOptions<Visitor> | undefined)),
    );
  }
}

function runs(method: string, keyOf: Visitor): Behaviour {
  let run: unknown[] = [];
  let runKey: unknown;
  return {
    callback: keyOf,
    accept(value, key, position) {
      if (position > 0 && equal(runKey, key, method)) {
        checkListSize(method, run.push(value));
        return SKIP;
      }
      const ended = run;
      run = [value];
      runKey = key;
      return position > 0 ? listOf(ended) : SKIP;
    },
    flush: () => new ArrayFeed(run.length > 0 ? [listOf(run)] : []),
  };
}

function joining(joiner: Joiner<unknown, number>): Ending {
  let isCut = false;
  const limiting: Behaviour = {
    accept(value, _, position, stage) {
      isCut = stage.done = position >= joiner.limit;
      return isCut ? SKIP : value;
    },
  };
  return {
    stages: [limiting, consuming(joiner.transform, (text, position) => joiner.add(text, position))],
    result: () => joiner.finish(isCut),
  };
}
