import type { Collection } from '../../collection/collection.js';
import type { AnyCollection, KeyOf, Taking, ValueOf } from '../../core/source-types.js';
import { checkDestination } from '../../operations/writes.js';
import type { Callback, Predicate } from '../../rules/selector-types.js';
import { identity, selectorOf } from '../../rules/selectors.js';
import type { SignalOptions } from '../../support/abort.js';
import { finish, finishWith, Lazy } from '../runtime/lazy.js';
import type { Visitor } from '../runtime/run.js';
import { gathering } from '../stages/basics.js';
import { associating, associatingBy, grouping } from '../stages/group.js';
import { delivering, filteringInto, listing } from '../stages/into.js';
import { opening } from '../stages/transform.js';
import type {
  Eventually,
  LazyKeySelector,
  LazySelector,
  Mode,
  Outcome,
  RunOptions,
} from '../types.js';

export class LazyIntoMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Adds the elements that match `predicate` to `destination`, and returns `destination`. Buffers
   * the matching elements until the sequence ends.
   *
   * @example
   * Sequence.range(1, 4).filterTo(Collection.of(0), (n) => n > 2).toArray(); // => [0, 3]
   */
  filterTo<D extends Collection<unknown>>(
    destination: Taking<D, V>,
    predicate: Predicate<V, number>,
    options?: RunOptions<M>,
  ): Outcome<M, D> {
    return finish(this, 'filterTo', options, () =>
      filteringInto(this, destination, 'filterTo', predicate, true),
    );
  }

  /**
   * Adds the elements that do not match `predicate` to `destination`, and returns `destination`.
   * Buffers the elements to add until the sequence ends.
   *
   * @example
   * Sequence.range(1, 4).filterNotTo(Collection.of(0), (n) => n > 1).toArray(); // => [0, 1]
   */
  filterNotTo<D extends Collection<unknown>>(
    destination: Taking<D, V>,
    predicate: Predicate<V, number>,
    options?: RunOptions<M>,
  ): Outcome<M, D> {
    return finish(this, 'filterNotTo', options, () =>
      filteringInto(this, destination, 'filterNotTo', predicate, false),
    );
  }

  /**
   * Adds the result of `transform` for each element to `destination`, and returns `destination`.
   * Buffers the results until the sequence ends.
   *
   * @example
   * Sequence.range(1, 3).mapTo(Collection.of(0), (n) => n * 10).toArray(); // => [0, 10, 20]
   */
  mapTo<D extends Collection<unknown>, const P = never>(
    destination: D,
    transform: LazySelector<M, V, ValueOf<D>, P>,
    options?: RunOptions<M>,
  ): Outcome<M, D> {
    return finish(this, 'mapTo', options, () => {
      const callback = selectorOf('mapTo', 'transform', transform as Visitor);
      return delivering(destination, 'mapTo', listing('mapTo', { callback }));
    });
  }

  /**
   * Appends the values that `flatMap` would yield to the list `destination`, and returns
   * `destination`. Buffers the results until the sequence ends.
   *
   * @example
   * Sequence.range(1, 2).flatMapTo(Collection.of(0), (n) => [n, -n]).toArray(); // => [0, 1, -1]
   */
  flatMapTo<D extends Collection<unknown>, const P = never>(
    destination: D,
    transform: LazySelector<M, V, ValueOf<D> | (Iterable<ValueOf<D>> & object), P>,
    options?: RunOptions<M>,
  ): Outcome<M, D> {
    return finish(this, 'flatMapTo', options, () => {
      const callback = selectorOf('flatMapTo', 'transform', transform as Visitor);
      const ending = listing('flatMapTo', opening('flatMapTo', callback, this._isAsync));
      return delivering(destination, 'flatMapTo', ending, 'list');
    });
  }

  /**
   * Adds the entries that `associate` would return to the keyed collection `destination`, and
   * returns `destination`. Buffers the new entries until the sequence ends.
   *
   * @example
   * Sequence.from(['bb']).associateTo(Collection.init({ a: 1 }), (word) => [word, word.length]).size; // => 2
   */
  associateTo<D extends AnyCollection>(
    destination: D,
    transform: Callback<V, number, Eventually<M, readonly [KeyOf<D>, ValueOf<D>]>>,
    options?: RunOptions<M>,
  ): Outcome<M, D> {
    return finish(this, 'associateTo', options, () =>
      delivering(destination, 'associateTo', associating('associateTo', transform), 'keyed'),
    );
  }

  /**
   * Adds the entries that `associateBy` would return to the keyed collection `destination`, and
   * returns `destination`. Buffers the new entries until the sequence ends.
   *
   * @example
   * Sequence.from(['bee']).associateByTo(Collection.init({ a: 'ant' }), (word) => word[0]).get('b'); // => 'bee'
   */
  associateByTo<D extends AnyCollection, const P = never>(
    destination: Taking<D, V>,
    selector: LazyKeySelector<M, V, KeyOf<D>, P>,
    options?: RunOptions<M>,
  ): Outcome<M, D>;
  associateByTo<D extends AnyCollection, const P = never, const Q = never>(
    destination: D,
    selector: LazyKeySelector<M, V, KeyOf<D>, P>,
    valueTransform: LazySelector<M, V, ValueOf<D>, Q>,
    options?: RunOptions<M>,
  ): Outcome<M, D>;
  associateByTo(
    destination: AnyCollection,
    selector: unknown,
    valueTransform?: unknown,
    options?: SignalOptions,
  ): unknown {
    return finishWith(this, 'associateByTo', valueTransform, options, (transform) => {
      const ending = associatingBy('associateByTo', selector, transform);
      return delivering(destination, 'associateByTo', ending, 'keyed');
    });
  }

  /**
   * Adds the groups that `groupBy` would return to the keyed collection `destination`, and returns
   * `destination`. An existing group with the same key is extended. Buffers every value that goes
   * into a group until the sequence ends.
   *
   * @example
   * Sequence.from(['bee']).groupByTo(Collection.of('ant').groupBy('length'), 'length').get(3)?.size; // => 2
   */
  groupByTo<D extends Collection<AnyCollection, unknown>, const P = never>(
    destination: D & Taking<D, Collection<V>>,
    selector: LazyKeySelector<M, V, KeyOf<D>, P>,
    options?: RunOptions<M>,
  ): Outcome<M, D>;
  groupByTo<D extends Collection<AnyCollection, unknown>, const P = never, const Q = never>(
    destination: D,
    selector: LazyKeySelector<M, V, KeyOf<D>, P>,
    valueTransform: LazySelector<M, V, ValueOf<ValueOf<D>>, Q>,
    options?: RunOptions<M>,
  ): Outcome<M, D>;
  groupByTo(
    destination: AnyCollection,
    selector: unknown,
    valueTransform?: unknown,
    options?: SignalOptions,
  ): unknown {
    return finishWith(this, 'groupByTo', valueTransform, options, (transform) => {
      checkDestination('groupByTo', destination, 'keyed');
      return grouping('groupByTo', selector, transform, (list, key) =>
        list.groupByTo(destination as Collection<AnyCollection, unknown>, key),
      );
    });
  }

  /**
   * Returns the elements as a new list. With `destination`, adds the elements to that collection
   * and returns it instead. Buffers every element first, so a failure leaves `destination`
   * unchanged.
   *
   * @example
   * Sequence.range(1, 3).toCollection().sum(); // => 3
   * Sequence.range(1, 3).toCollection(Collection.of(0)).toArray(); // => [0, 1, 2]
   */
  toCollection(options?: RunOptions<M>): Outcome<M, Collection<V>>;
  toCollection<D extends Collection<unknown>>(
    destination: Taking<D, V>,
    options?: RunOptions<M>,
  ): Outcome<M, D>;
  toCollection(destination?: AnyCollection | SignalOptions, options?: SignalOptions): unknown {
    return finishWith(this, 'toCollection', destination, options, (target?: AnyCollection) =>
      target === undefined
        ? gathering('toCollection', [], identity)
        : delivering(target, 'toCollection', listing('toCollection')),
    );
  }
}
