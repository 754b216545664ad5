import { readKeys, readValues } from '../../methods/base.js';
import type { KeySource, Source } from '../../methods/source-types.js';
import { checkInteger, checkOptionalFunction } from '../../values/checks.js';
import { equal } from '../../values/equality.js';
import { KeyIndex } from '../../values/key-index.js';
import type { Predicate } from '../../values/selector-types.js';
import { identity } from '../../values/selectors.js';
import { finish, finishWith, Lazy, type Ending } from '../lazy.js';
import { SKIP, type Behaviour, type Visitor } from '../run.js';
import {
  consuming,
  delaying,
  filtering,
  firstOf,
  lastOf,
  locating,
  onlyAt,
  optionalFiltering,
  ranging,
  visitorOf,
} from '../stages.js';
import type { Eventually, Mode, Outcome, RunOptions } from '../types.js';

/** @family Sequence results */
export class LazySearchMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Counts the elements, or those that pass `predicate`. Streams.
   *
   * @example
   * Sequence.range(0, 9).count((n) => n > 6); // => 2
   */
  count(
    predicate?: Predicate<V, number> | RunOptions<M>,
    options?: RunOptions<M>,
  ): Outcome<M, number> {
    return finishWith(this, 'count', predicate, options, (test) => {
      let count = 0;
      return {
        stages: [...optionalFiltering('count', test), consuming(undefined, () => count++)],
        result: () => count,
      };
    });
  }

  /**
   * Tells whether there are no elements. Streams, and reads at most one.
   *
   * @example
   * Sequence.from([]).isEmpty(); // => true
   */
  isEmpty(options?: RunOptions<M>): Outcome<M, boolean> {
    return finish(this, 'isEmpty', options, () => exists([], false));
  }

  /**
   * Tells whether there is an element. Streams, and reads at most one.
   *
   * @example
   * Sequence.range(0).isNotEmpty(); // => true
   */
  isNotEmpty(options?: RunOptions<M>): Outcome<M, boolean> {
    return finish(this, 'isNotEmpty', options, () => exists([], true));
  }

  /**
   * Gives the value at an index, or else the result of `orElse`, or `undefined`. Streams up to it.
   *
   * @example
   * Sequence.range(10).get(2); // => 12
   */
  get<R = undefined>(
    key: number,
    orElse?: ((key: number) => Eventually<M, R>) | RunOptions<M>,
    options?: RunOptions<M>,
  ): Outcome<M, V | R> {
    return finishWith(this, 'get', orElse, options, (fallback?: (key: number) => unknown) => {
      checkOptionalFunction('get', 'orElse', fallback);
      return firstOf([onlyAt(key)], identity, () => fallback?.(key));
    });
  }

  /**
   * Gives the value at a position. Streams up to it; a negative one counts from the end and
   * buffers that many.
   *
   * @example
   * Sequence.range(0, 9).at(-2); // => 7
   */
  at(position: number, options?: RunOptions<M>): Outcome<M, V | undefined> {
    return finish(this, 'at', options, () => {
      checkInteger('at', 'position', position);
      // Holding one fewer back leaves the wanted element as the last to get through.
      return position < 0
        ? lastOf([delaying(-position - 1, false)])
        : firstOf([onlyAt(position)], identity, nothing);
    });
  }

  /**
   * Gives the first value, or the first that passes `predicate`. Streams up to it.
   *
   * @example
   * Sequence.range(1).first((n) => n * n > 50); // => 8
   */
  first<S extends V>(
    predicate: (value: V, position: number) => value is S,
    options?: RunOptions<M>,
  ): Outcome<M, S | undefined>;
  first(
    predicate?: Predicate<V, number> | RunOptions<M>,
    options?: RunOptions<M>,
  ): Outcome<M, V | undefined>;
  first(predicate?: Predicate<V, number> | RunOptions<M>, options?: RunOptions<M>): unknown {
    return finishWith(this, 'first', predicate, options, (test) =>
      firstOf(optionalFiltering('first', test), identity, nothing),
    );
  }

  /**
   * Gives the last value, or the last that passes `predicate`. Streams.
   *
   * @example
   * Sequence.range(0, 9).last((n) => n < 5); // => 4
   */
  last<S extends V>(
    predicate: (value: V, position: number) => value is S,
    options?: RunOptions<M>,
  ): Outcome<M, S | undefined>;
  last(
    predicate?: Predicate<V, number> | RunOptions<M>,
    options?: RunOptions<M>,
  ): Outcome<M, V | undefined>;
  last(predicate?: Predicate<V, number> | RunOptions<M>, options?: RunOptions<M>): unknown {
    return finishWith(this, 'last', predicate, options, (test) =>
      lastOf(optionalFiltering('last', test)),
    );
  }

  /**
   * Gives the only value, or the only one that passes `predicate`, or `undefined`. Streams up to a
   * second one.
   *
   * @example
   * Sequence.range(0, 9).single((n) => n > 7); // => 8
   */
  single<S extends V>(
    predicate: (value: V, position: number) => value is S,
    options?: RunOptions<M>,
  ): Outcome<M, S | undefined>;
  single(
    predicate?: Predicate<V, number> | RunOptions<M>,
    options?: RunOptions<M>,
  ): Outcome<M, V | undefined>;
  single(predicate?: Predicate<V, number> | RunOptions<M>, options?: RunOptions<M>): unknown {
    return finishWith(this, 'single', predicate, options, (test) =>
      lastOf([
        ...optionalFiltering('single', test),
        ranging(0, 2),
        { accept: (value, _, position) => (position === 0 ? value : undefined) },
      ]),
    );
  }

  /**
   * Tells whether every element passes `predicate`. Streams up to one that fails.
   *
   * @example
   * Sequence.range(0).all((n) => n < 5); // => false
   */
  all(predicate: Predicate<V, number>, options?: RunOptions<M>): Outcome<M, boolean> {
    return finish(this, 'all', options, () => exists([filtering('all', predicate, false)], false));
  }

  /**
   * Tells whether there is any element, or any that passes `predicate`. Streams up to it.
   *
   * @example
   * Sequence.range(0).any((n) => n > 5); // => true
   */
  any(
    predicate?: Predicate<V, number> | RunOptions<M>,
    options?: RunOptions<M>,
  ): Outcome<M, boolean> {
    return finishWith(this, 'any', predicate, options, (test) =>
      exists(optionalFiltering('any', test), true),
    );
  }

  /**
   * Tells whether there is no element, or none that passes `predicate`. Streams up to one.
   *
   * @example
   * Sequence.range(0, 3).none((n) => n > 5); // => true
   */
  none(
    predicate?: Predicate<V, number> | RunOptions<M>,
    options?: RunOptions<M>,
  ): Outcome<M, boolean> {
    return finishWith(this, 'none', predicate, options, (test) =>
      exists(optionalFiltering('none', test), false),
    );
  }

  /**
   * Tells whether there is an element at an index. Streams up to it.
   *
   * @example
   * Sequence.range(0, 3).containsKey(3); // => false
   */
  containsKey(key: number, options?: RunOptions<M>): Outcome<M, boolean> {
    return finish(this, 'containsKey', options, () => exists([onlyAt(key)], true));
  }

  /**
   * Tells whether any value equals `value`. Streams up to it.
   *
   * @example
   * Sequence.range(0).containsValue(5); // => true
   */
  containsValue(value: V, options?: RunOptions<M>): Outcome<M, boolean> {
    return finish(this, 'containsValue', options, () =>
      exists([locating(equalTo('containsValue', value))], true),
    );
  }

  /**
   * Tells whether it has every value of `other`. Streams up to the last one found, and buffers
   * `other`.
   *
   * @example
   * Sequence.range(0).containsAll([5, 2]); // => true
   */
  containsAll(other: Source<V>, options?: RunOptions<M>): Outcome<M, boolean> {
    return finish(this, 'containsAll', options, () =>
      seeking('containsAll', readValues('containsAll', 'other', other)),
    );
  }

  /**
   * Does what `containsAll` does, as on a list. Streams, and buffers `values`.
   *
   * @example
   * Sequence.range(0, 3).containsAllValues([5, 2]); // => false
   */
  containsAllValues(values: Source<V>, options?: RunOptions<M>): Outcome<M, boolean> {
    return finish(this, 'containsAllValues', options, () =>
      seeking('containsAllValues', readValues('containsAllValues', 'values', values)),
    );
  }

  /**
   * Tells whether there is an element at each index in `keys`. Streams up to the highest, and
   * buffers `keys`.
   *
   * @example
   * Sequence.range(0, 3).containsAllKeys([0, 2]); // => true
   */
  containsAllKeys(keys: KeySource<number>, options?: RunOptions<M>): Outcome<M, boolean> {
    return finish(this, 'containsAllKeys', options, () =>
      seeking('containsAllKeys', readKeys('containsAllKeys', keys), (_, position) => position),
    );
  }

  /**
   * Gives the first position of `value`, or -1. Streams up to it.
   *
   * @example
   * Sequence.range(10).indexOf(12); // => 2
   */
  indexOf(value: V, options?: RunOptions<M>): Outcome<M, number> {
    return finish(this, 'indexOf', options, () =>
      firstOf([locating(equalTo('indexOf', value))], identity, () => -1),
    );
  }

  /**
   * Gives the last position of `value`, or -1. Streams.
   *
   * @example
   * Sequence.from(['a', 'b', 'a']).lastIndexOf('a'); // => 2
   */
  lastIndexOf(value: V, options?: RunOptions<M>): Outcome<M, number> {
    return finish(this, 'lastIndexOf', options, () =>
      lastOf([locating(equalTo('lastIndexOf', value))], -1),
    );
  }

  /**
   * Gives the position of the first element that passes `predicate`, or -1. Streams up to it.
   *
   * @example
   * Sequence.range(10).indexOfFirst((n) => n > 10); // => 1
   */
  indexOfFirst(predicate: Predicate<V, number>, options?: RunOptions<M>): Outcome<M, number> {
    return finish(this, 'indexOfFirst', options, () =>
      firstOf([locating(visitorOf('indexOfFirst', 'predicate', predicate))], identity, () => -1),
    );
  }

  /**
   * Gives the position of the last element that passes `predicate`, or -1. Streams.
   *
   * @example
   * Sequence.range(0, 9).indexOfLast((n) => n < 5); // => 4
   */
  indexOfLast(predicate: Predicate<V, number>, options?: RunOptions<M>): Outcome<M, number> {
    return finish(this, 'indexOfLast', options, () =>
      lastOf([locating(visitorOf('indexOfLast', 'predicate', predicate))], -1),
    );
  }

  /**
   * Gives the first position of `value`, or `undefined`. Streams up to it.
   *
   * @example
   * Sequence.range(0, 3).keyOf(7); // => undefined
   */
  keyOf(value: V, options?: RunOptions<M>): Outcome<M, number | undefined> {
    return finish(this, 'keyOf', options, () =>
      firstOf([locating(equalTo('keyOf', value))], identity, nothing),
    );
  }
}

const nothing = (): undefined => undefined;

function equalTo(method: string, sought: unknown): Visitor {
  return (value) => equal(value, sought, method);
}

/** Gives `answer` if any element gets through `stages`, and its opposite otherwise. */
function exists(stages: Behaviour[], answer: boolean): Ending {
  return firstOf(
    stages,
    () => answer,
    () => !answer,
  );
}

function seeking(method: string, sought: readonly unknown[], callback?: Visitor): Ending {
  const index = new KeyIndex();
  let missing = 0;
  for (const value of sought) if (index.claim(value, missing, method) === missing) missing++;
  const accept: Behaviour['accept'] = (_, value, __, stage) => {
    if (index.get(value, method) < 0) return SKIP;
    index.set(value, -1, method);
    stage.done = --missing === 0;
    return SKIP;
  };
  return { stages: [{ callback, accept, done: missing === 0 }], result: () => missing === 0 };
}
