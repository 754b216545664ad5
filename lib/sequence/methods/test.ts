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
   * Returns whether the sequence has no elements. Streams, and reads at most one element.
   *
   * @example
   * Sequence.from([]).isEmpty(); // => true
   */
  isEmpty(options?: RunOptions<M>): Outcome<M, boolean> {
    return finish(this, 'isEmpty', options, () => exists([], false));
  }

  /**
   * Returns whether the sequence has at least one element. Streams, and reads at most one element.
   *
   * @example
   * Sequence.range(0).isNotEmpty(); // => true
   */
  isNotEmpty(options?: RunOptions<M>): Outcome<M, boolean> {
    return finish(this, 'isNotEmpty', options, () => exists([], true));
  }

  /**
   * Returns whether every element matches `predicate`. Streams the elements, and stops at the first
   * element that does not match.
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
   * Returns whether at least one element matches `predicate`. Without a predicate, returns whether
   * the sequence has any elements. Streams the elements, and stops at the first match.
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
   * Returns whether no element matches `predicate`. Without a predicate, returns whether the
   * sequence is empty. Streams the elements, and stops at the first match.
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
   * Returns whether the sequence has an element at the position `key`. Streams the elements, and
   * stops at the requested position.
   *
   * @example
   * Sequence.range(0, 3).containsKey(3); // => false
   */
  containsKey(key: number, options?: RunOptions<M>): Outcome<M, boolean> {
    return finish(this, 'containsKey', options, () => exists([onlyAt(key)], true));
  }

  /**
   * Returns whether any element equals `value`. Streams the elements, and stops at the first match.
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
   * Returns whether the sequence contains every value of `other`. Buffers `other`, and reads the
   * sequence only until every value has been found.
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
   * Returns whether the sequence has an element at every position in `keys`. Buffers `keys`, and
   * reads the sequence only up to the highest position.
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
   * Returns whether the sequence contains every value in `values`. On a sequence, as on a list,
   * this is the same as `containsAll`. Buffers `values`, and reads the sequence only until every
   * value has been found.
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
   * Returns whether the sequence contains at least one of `values`. Buffers `values`, and reads the
   * sequence only up to the first match.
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
   * Returns whether `other` is a list or a sequence with deeply equal values in the same order.
   * Values are compared as in a Collection's `equals`. Streams both inputs, and stops at the first
   * difference.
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
