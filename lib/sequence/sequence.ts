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
 * A lazy list. Nothing runs until a method asks for a result, and then each element goes through
 * every step before the next one is read.
 *
 * @family create
 */
export class Sequence<V> extends Lazy<V, 'sync'> {
  /**
   * Reads an iterable, or on each run the one that a function gives. An iterator or a generator
   * object can be read once, and a second run over it throws. Streams.
   *
   * @example
   * const letters = Sequence.from(function* () { yield* 'abc'; });
   * [letters.count(), letters.first()]; // => [3, 'a']
   */
  static from<V>(source: Iterable<V> | (() => Iterable<V>)): Sequence<V> {
    if (arguments.length > 1) checkExtra('Sequence.from', arguments, 1);
    const expected = 'an iterable, or a function that gives one';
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
   * Counts from `start` up to, but not including, `end`, and by default for ever. Streams.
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
   * Gives `seed`, and then what `next` makes of each value, until that is `undefined`. Streams.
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
   * Starts a run. Leaving the loop early closes the source. Streams.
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
   * Starts a run that gives `[position, value]` pairs. On an AsyncSequence, use `for await`. Streams.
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
