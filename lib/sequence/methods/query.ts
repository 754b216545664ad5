import { readValues } from '../../methods/base.js';
import { DeepComparison, sourceKindOf } from '../../methods/deep-equality.js';
import type { Class, Criteria, Instances, Operand } from '../../methods/query-types.js';
import type { Source } from '../../methods/source-types.js';
import { conditionsOf, predicateOf } from '../../methods/where.js';
import { among } from '../../values/conditions.js';
import { instanceTestOf, isNotNull } from '../../values/instances.js';
import { KeyIndex } from '../../values/key-index.js';
import type { Operator } from '../../values/operators.js';
import type { Callback, Path, Transform } from '../../values/selector-types.js';
import { optionalSelectorOf, selectorOf } from '../../values/selectors.js';
import { ArrayFeed, isAsyncIterable, pull } from '../feeds.js';
import { FUSE_AFTER } from '../fused.js';
import { chain, finish, Lazy, otherSource, type Ending } from '../lazy.js';
import { END, SKIP, type Behaviour, type Feed, type Visitor } from '../run.js';
import { firstOf, ranging } from '../stages.js';
import type { Chain, LazySelector, Mapped, Mode, Outcome, RunOptions } from '../types.js';

/** @family Sequence steps */
export class LazyQueryMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Keeps the elements that match `criteria`, or whose key passes one test, as on a Collection.
   * Streams. The values for `in` and `not in` are read at once.
   *
   * @example
   * Sequence.from(['ant', 'wasp']).where({ length: 4 }).toArray(); // => ['wasp']
   * Sequence.range(1).where((n) => n * n, '>', 50).first(); // => 8
   */
  where<C>(criteria: Criteria<V, C>): this;
  where<O extends Operator, R>(
    selector: Callback<V, number, R>,
    operator: O,
    value: Operand<Mapped<M, V, R, never>, O>,
  ): this;
  where<O extends Operator, const P = never>(
    path: Path<V, P>,
    operator: O,
    value: Operand<Mapped<M, V, never, P>, O>,
  ): this;
  where(...args: unknown[]): this {
    const conditions = conditionsOf(args);
    return chain(this, (isAsync) =>
      isAsync
        ? conditions.map(({ keyOf, test }): Behaviour => ({
            callback: keyOf,
            accept: (value, key) => (test(key) ? value : SKIP),
          }))
        : { callback: predicateOf(conditions, FUSE_AFTER), keeps: true },
    );
  }

  /**
   * Leaves out `null` and `undefined`. Streams.
   *
   * @example
   * Sequence.from([0, null, 2]).filterNotNull().toArray(); // => [0, 2]
   */
  filterNotNull(): Chain<M, NonNullable<V>> {
    return chain(this, () => withoutNulls);
  }

  /**
   * Keeps the instances of a class, or the primitives that `String`, `Number` and the like stand
   * for. Streams.
   *
   * @example
   * Sequence.from([1, 'a']).filterIsInstance(Number).toArray(); // => [1]
   */
  filterIsInstance<C extends Class>(type: C): Chain<M, Instances<V, C>> {
    const callback = instanceTestOf('filterIsInstance', type);
    return chain(this, () => ({ callback, keeps: true }));
  }

  /**
   * Gives what `transform` makes of each element, without `null` and `undefined`. Streams.
   *
   * @example
   * Sequence.from(['a1', 'b']).mapNotNull((word) => /\d/.exec(word)?.[0]).toArray(); // => ['1']
   */
  mapNotNull<R = never, const P = never>(
    transform: Transform<V, number, R, P>,
  ): Chain<M, NonNullable<Mapped<M, V, R, P>>> {
    const callback = selectorOf('mapNotNull', 'transform', transform as Visitor);
    return chain(this, () => [{ callback }, withoutNulls]);
  }

  /**
   * Keeps each element whose value, or whose key from `selector`, has come before. Streams, and
   * remembers each distinct key.
   *
   * @example
   * Sequence.range(1).duplicates((n) => n % 3).first(); // => 4
   */
  duplicates<const P = never>(selector?: LazySelector<M, V, unknown, P>): this {
    const callback = optionalSelectorOf('duplicates', 'selector', selector as Visitor | undefined);
    return chain(this, () => {
      const seen = new KeyIndex();
      return {
        callback,
        accept: (value, key, position) =>
          seen.claim(key, position, 'duplicates') === position ? SKIP : value,
      };
    });
  }

  /**
   * Ends in whether it has any of `values`. Streams up to the first one found, and buffers `values`.
   *
   * @family Sequence results
   * @example
   * Sequence.range(0).containsAny([-1, 5]); // => true
   */
  containsAny(values: Source<V>, options?: RunOptions<M>): Outcome<M, boolean> {
    return finish(this, 'containsAny', options, () => {
      const sought = readValues('containsAny', 'values', values);
      const callback = among('containsAny', sought);
      return firstOf(
        [{ callback, keeps: true, done: sought.length === 0 }],
        () => true,
        () => false,
      );
    });
  }

  /**
   * Ends in whether `other` is a list or a sequence of deeply equal values, as on a Collection.
   * Streams both, up to the first difference.
   *
   * @family Sequence results
   * @example
   * Sequence.range(1, 3).map((id) => ({ id })).equals([{ id: 1 }, { id: 2 }]); // => true
   * Sequence.range(0).equals(Sequence.range(0, 9)); // => false
   */
  equals(other: unknown, options?: RunOptions<M>): Outcome<M, boolean> {
    return finish(this, 'equals', options, () =>
      sourceKindOf(other) === 'list' || (this._isAsync && isAsyncIterable(other))
        ? comparing('equals', otherSource(this, 'equals', 'other', other)())
        : { stages: [ranging(0, 0)], result: () => false },
    );
  }
}

const withoutNulls: Behaviour = { callback: isNotNull, keeps: true };

/** Follows the last element, so that the other side is asked for one more. */
const AFTER_LAST = Symbol('after last');

function comparing(method: string, side: Feed): Ending {
  let same = true;
  const inStep: Behaviour = {
    side,
    callback: () => pull(side),
    accept(value, pulled, _, stage) {
      const [other] = pulled as [unknown];
      // Nothing is remembered between elements: a source may hand out one object again and again.
      same = value === AFTER_LAST ? other === END : new DeepComparison(method).values(value, other);
      stage.done = !same;
      return SKIP;
    },
  };
  return { stages: [{ flush: () => new ArrayFeed([AFTER_LAST]) }, inStep], result: () => same };
}
