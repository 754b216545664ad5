import { RangeFeed } from '../io/feeds.js';
import { feedOf } from '../io/streams/ownership.js';
import { progressionLength } from '../rules/progression.js';
import { checkExtra } from '../rules/suspicious-calls.js';
import { checkFunction } from '../support/checks.js';
import { wrongNumber, wrongType } from '../support/errors.js';
import { isIterable } from '../support/kinds.js';
import { mixInto } from '../support/mix.js';
import { families, type LazyMethods } from './families.js';
import { iteratorOf } from './runtime/drivers.js';
import { Lazy, start } from './runtime/lazy.js';

/**
 * A lazy list. Nothing is read until you iterate the sequence or call a method that returns a
 * result, such as `toArray`. Each element then goes through every step of the chain before the next
 * element is read.
 *
 * @family create
 */
export class Sequence<V> extends Lazy<V, 'sync'> {
  /**
   * Creates a sequence from an iterable, or from a function that returns an iterable. The function
   * is called again for each iteration. An iterator or a generator object can be read only once,
   * and a second iteration throws `ERR_KOLLECT_CONSUMED`. Streams the source without buffering it.
   *
   * @example
   * const letters = Sequence.from(function* () { yield* 'abc'; });
   * [letters.count(), letters.first()]; // => [3, 'a']
   */
  static from<V>(source: Iterable<V> | (() => Iterable<V>)): Sequence<V> {
    if (arguments.length > 1) checkExtra('Sequence.from', arguments, 1);
    const expected = 'an iterable, or a function that returns one';
    if (!isIterable(source) && typeof source !== 'function')
      throw wrongType('Sequence.from', 'source', expected, source);
    return new Sequence({
      open() {
        const iterable = isIterable(source) ? source : source();
        if (!isIterable(iterable))
          throw wrongType('Sequence.from', 'the result of source', 'an iterable', iterable);
        return feedOf('Sequence.from', iterable, false);
      },
    });
  }

  /**
   * Creates a sequence of the numbers from `start` up to, but not including, `end`, in steps of
   * `step` (1 by default). Without `end`, the sequence is infinite. Streams the numbers, computing
   * each when it is needed.
   *
   * @example
   * Sequence.range(0, Infinity, 5).take(3).toArray(); // => [0, 5, 10]
   */
  static range(start: number, end = Infinity, step = 1): Sequence<number> {
    if (typeof end !== 'number' || Number.isNaN(end))
      throw wrongNumber('Sequence.range', 'end', 'a number', end);
    const length = progressionLength('Sequence.range', start, end, step);
    return new Sequence({ open: () => new RangeFeed(start, step, length) });
  }

  /**
   * Creates a sequence that starts with `seed`, and computes each later value by calling `next`
   * with the previous value. The sequence ends at the first `undefined`. Streams the values,
   * computing each when it is needed.
   *
   * @example
   * Sequence.generate(1, (n) => (n < 8 ? n * 2 : undefined)).toArray(); // => [1, 2, 4, 8]
   */
  static generate<V>(seed: V | undefined, next: (value: V) => V | undefined): Sequence<V> {
    checkFunction('Sequence.generate', 'next', next);
    return Sequence.from(function* () {
      for (let value = seed; value !== undefined; value = next(value)) yield value;
    });
  }

  /**
   * Returns a new iterator over the elements, for `for…of`, spread or destructuring. Leaving the
   * loop early closes the source. Streams the elements without buffering them.
   *
   * @family convert
   * @example
   * const [first, second] = Sequence.range(1);
   * [first, second]; // => [1, 2]
   */
  [Symbol.iterator](): IterableIterator<V> {
    return iteratorOf(start(this));
  }

  /**
   * Returns a new iterator of `[position, value]` pairs. On an AsyncSequence, read the pairs with
   * `for await`. Streams the elements without buffering them.
   *
   * @family convert
   * @example
   * [...Sequence.from('ab').entries()]; // => [[0, 'a'], [1, 'b']]
   */
  entries(): IterableIterator<[number, V]> {
    return this.toPairs()[Symbol.iterator]();
  }
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Sequence<V> extends LazyMethods<V, 'sync'> {}

mixInto(Sequence, families);
Object.defineProperty(Sequence.prototype, '_isAsync', { value: false });
