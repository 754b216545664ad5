import { Joiner, type JoinOptions } from '../../rules/joiner.js';
import type { SignalOptions } from '../../support/abort.js';
import { chain, finish, finishWith, Lazy, type Yielding } from '../runtime/lazy.js';
import type { Visitor } from '../runtime/run.js';
import { gathering } from '../stages/basics.js';
import { gatheringEntries, gatheringSet, joiningToString } from '../stages/convert.js';
import type { Chain, LazySelector, Mode, Outcome, RunOptions } from '../types.js';

export class LazyConvertMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Returns the elements as an array. Buffers every element.
   *
   * @example
   * Sequence.range(1, 3).toArray(); // => [1, 2]
   */
  toArray(options?: RunOptions<M>): Outcome<M, V[]> {
    return finish(this, 'toArray', options, () =>
      gathering('toArray', [], (list) => list.asArray()),
    );
  }

  /**
   * Returns a Map from each position to the element at that position. Buffers every element.
   *
   * @example
   * Sequence.from(['a']).toMap(); // => new Map([[0, 'a']])
   */
  toMap(options?: RunOptions<M>): Outcome<M, Map<number, V>> {
    return finish(this, 'toMap', options, () => gatheringEntries('toMap', (list) => list.toMap()));
  }

  /**
   * Returns a Set of the distinct values. Buffers each distinct value.
   *
   * @example
   * Sequence.from([1, 2, 1]).toSet(); // => new Set([1, 2])
   */
  toSet(options?: RunOptions<M>): Outcome<M, Set<V>> {
    return finish(this, 'toSet', options, () => gatheringSet('toSet'));
  }

  /**
   * Returns a plain object whose property names are the positions and whose values are the
   * elements. Buffers every element.
   *
   * @example
   * Sequence.from(['a']).toObject(); // => { '0': 'a' }
   */
  toObject(options?: RunOptions<M>): Outcome<M, Record<string, V>> {
    return finish(this, 'toObject', options, () =>
      gatheringEntries('toObject', (list) => list.toObject()),
    );
  }

  /**
   * Returns the elements, which must be numbers, as a Float64Array. Buffers every element.
   *
   * @example
   * Sequence.range(1, 3).toFloat64Array(); // => new Float64Array([1, 2])
   */
  toFloat64Array(this: Yielding<number>, options?: RunOptions<M>): Outcome<M, Float64Array> {
    return finish(this, 'toFloat64Array', options, () =>
      gathering('toFloat64Array', [], (list) => list.toFloat64Array()),
    );
  }

  /**
   * Returns a sequence of `[position, value]` pairs. Streams the elements without buffering them.
   *
   * @example
   * Sequence.from(['a']).toPairs().toArray(); // => [[0, 'a']]
   */
  toPairs(): Chain<M, [number, V]> {
    return chain(this, () => ({ callback: (value, position) => [position, value] }));
  }

  /**
   * Returns a sequence of the elements' positions: 0, 1, 2 and so on. Streams the elements without
   * buffering them.
   *
   * @example
   * Sequence.from(['a', 'b']).keys().toArray(); // => [0, 1]
   */
  keys(): Chain<M, number> {
    return chain(this, () => ({ callback: (_, position) => position }));
  }

  /**
   * Returns this sequence, unchanged. Streams the elements without buffering them.
   *
   * @example
   * Sequence.from(['a', 'b']).values().toArray(); // => ['a', 'b']
   */
  values(): this {
    return this;
  }

  /**
   * Joins the elements into a string. Takes the same options as a Collection's `joinToString`.
   * Streams the elements into the string, and reads at most one element past `limit`.
   *
   * @example
   * Sequence.range(1).joinToString({ limit: 3 }); // => '1, 2, 3, ...'
   */
  joinToString<const P = never>(
    format?: JoinOptions<LazySelector<M, V, unknown, P>> | RunOptions<M>,
    options?: RunOptions<M>,
  ): Outcome<M, string>;
  joinToString(format?: unknown, options?: SignalOptions): unknown {
    return finishWith(this, 'joinToString', format, options, (given) =>
      joiningToString(new Joiner('joinToString', given as JoinOptions<Visitor> | undefined)),
    );
  }
}
