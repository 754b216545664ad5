import type { KeySource, Source } from '../../core/source-types.js';
import { keysIn, valuesIn } from '../../core/sources.js';
import { isAsyncIterable } from '../../io/feeds.js';
import { sourceKindOf } from '../../operations/nested/deep-equality.js';
import { among } from '../../rules/conditions.js';
import type { Predicate } from '../../rules/selector-types.js';
import { finish, finishWith, Lazy, otherSource } from '../runtime/lazy.js';
import { filtering, optionalFiltering } from '../stages/filter.js';
import { isValue, locating } from '../stages/search.js';
import { onlyAt, slicing } from '../stages/slice.js';
import { comparing, exists, seeking } from '../stages/test.js';
import type { Mode, Outcome, RunOptions } from '../types.js';

export class LazyTestMethods<V, M extends Mode> extends Lazy<V, M> {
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
   * Tells whether every element passes `predicate`. Streams up to one that fails.
   *
   * @example
   * Sequence.range(0).all((n) => n < 5); // => false
   */
  all(predicate: Predicate<V, number>, options?: RunOptions<M>): Outcome<M, boolean> {
    return finish(this, 'all', options, () =>
      exists([filtering(this, 'all', predicate, false)], false),
    );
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
      exists(optionalFiltering(this, 'any', test), true),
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
      exists(optionalFiltering(this, 'none', test), false),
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
      exists([locating(isValue('containsValue', value))], true),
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
      seeking('containsAll', valuesIn('containsAll', 'other', other)),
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
      seeking('containsAllKeys', keysIn('containsAllKeys', keys), (_, position) => position),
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
      seeking('containsAllValues', valuesIn('containsAllValues', 'values', values)),
    );
  }

  /**
   * Ends in whether it has any of `values`. Streams up to the first one found, and buffers `values`.
   *
   * @example
   * Sequence.range(0).containsAny([-1, 5]); // => true
   */
  containsAny(values: Source<V>, options?: RunOptions<M>): Outcome<M, boolean> {
    return finish(this, 'containsAny', options, () => {
      const sought = valuesIn('containsAny', 'values', values);
      const callback = among('containsAny', sought);
      return exists([{ callback, keeps: true, done: sought.length === 0 }], true);
    });
  }

  /**
   * Ends in whether `other` is a list or a sequence of deeply equal values, as on a Collection.
   * Streams both, up to the first difference.
   *
   * @example
   * Sequence.range(1, 3).map((id) => ({ id })).equals([{ id: 1 }, { id: 2 }]); // => true
   * Sequence.range(0).equals(Sequence.range(0, 9)); // => false
   */
  equals(other: unknown, options?: RunOptions<M>): Outcome<M, boolean> {
    return finish(this, 'equals', options, () =>
      sourceKindOf(other) === 'list' || (this._isAsync && isAsyncIterable(other))
        ? comparing('equals', otherSource(this, 'equals', 'other', other)())
        : { stages: [slicing(0, 0)], result: () => false },
    );
  }
}
