import { checkFunction } from '../../values/checks.js';
import { checkComparator, signOf } from '../../values/comparators.js';
import { Leader } from '../../values/leader.js';
import type { OrderKey, OrderOptions } from '../../values/order-options.js';
import { orderingOf } from '../../values/order.js';
import type { Callback } from '../../values/selector-types.js';
import { selectorOf } from '../../values/selectors.js';
import { meanOf, sumOf, Total, type Summable } from '../../values/total.js';
import { finish, finishWith, finishWithAny, Lazy, type Ending, type Yielding } from '../lazy.js';
import type { Visitor } from '../run.js';
import { buffering, consuming, visitorOf } from '../stages.js';
import type {
  Eventually,
  LazyOperation,
  LazySelector,
  Mode,
  Outcome,
  RunOptions,
  SignalOptions,
} from '../types.js';

type LazyComparator<M extends Mode, V> = (
  a: V,
  b: V,
  positionA: number,
  positionB: number,
) => Eventually<M, number>;

/** @family Sequence results */
export class LazyFoldMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Accumulates from `initial`, first element to last. Streams.
   *
   * @example
   * Sequence.range(1, 5).fold(1, (product, n) => product * n); // => 24
   */
  fold<A>(initial: A, op: LazyOperation<M, V, A>, options?: RunOptions<M>): Outcome<M, A> {
    return finish(this, 'fold', options, () => folding('fold', op, [initial], false));
  }

  /**
   * Accumulates from `initial`, last element to first. Buffers everything.
   *
   * @example
   * Sequence.from(['a', 'b']).foldRight('>', (text, letter) => text + letter); // => '>ba'
   */
  foldRight<A>(initial: A, op: LazyOperation<M, V, A>, options?: RunOptions<M>): Outcome<M, A> {
    return finish(this, 'foldRight', options, () => folding('foldRight', op, [initial], true));
  }

  /**
   * Accumulates from the first element, or from `initial`. Streams.
   *
   * @example
   * Sequence.range(1, 5).reduce((product, n) => product * n); // => 24
   */
  reduce(op: LazyOperation<M, V, V>): Outcome<M, V | undefined>;
  reduce(
    op: LazyOperation<M, V, V>,
    options: RunOptions<M> & { signal: object | undefined },
  ): Outcome<M, V | undefined>;
  reduce<A>(op: LazyOperation<M, V, A>, initial: A, options?: RunOptions<M>): Outcome<M, A>;
  reduce(op: unknown, ...rest: unknown[]): unknown {
    return reducing(this, 'reduce', op, rest, false);
  }

  /**
   * Accumulates from the last element, or from `initial`, towards the first. Buffers everything.
   *
   * @example
   * Sequence.from(['a', 'b']).reduceRight((text, letter) => text + letter); // => 'ba'
   */
  reduceRight(op: LazyOperation<M, V, V>): Outcome<M, V | undefined>;
  reduceRight(
    op: LazyOperation<M, V, V>,
    options: RunOptions<M> & { signal: object | undefined },
  ): Outcome<M, V | undefined>;
  reduceRight<A>(op: LazyOperation<M, V, A>, initial: A, options?: RunOptions<M>): Outcome<M, A>;
  reduceRight(op: unknown, ...rest: unknown[]): unknown {
    return reducing(this, 'reduceRight', op, rest, true);
  }

  /**
   * Runs `action` on each element. Streams.
   *
   * @example
   * const seen: number[] = [];
   * Sequence.range(1, 3).forEach((n) => seen.push(n));
   * seen; // => [1, 2]
   */
  forEach(action: Callback<V, number, unknown>, options?: RunOptions<M>): Outcome<M, void> {
    return finish(this, 'forEach', options, () => ({
      stages: [consuming(visitorOf('forEach', 'action', action), () => undefined)],
      result: () => undefined,
    }));
  }

  /**
   * Adds the values, to the same bits as a Collection does. Streams.
   *
   * @example
   * Sequence.range(1, 5).sum(); // => 10
   */
  sum(this: Yielding<Summable<number>>, options?: RunOptions<M>): Outcome<M, number>;
  sum(this: Yielding<Summable<bigint>>, options?: RunOptions<M>): Outcome<M, bigint | 0>;
  sum(this: Yielding<unknown>, options?: SignalOptions): unknown {
    return finish(this, 'sum', options, () => totalling('sum', undefined, sumOf));
  }

  /**
   * Adds a number from each element. Streams.
   *
   * @example
   * Sequence.from(['a', 'bb']).sumBy('length'); // => 3
   */
  sumBy<const P = never>(
    selector: LazySelector<M, V, Summable<number>, P>,
    options?: RunOptions<M>,
  ): Outcome<M, number>;
  sumBy<const P = never>(
    selector: LazySelector<M, V, Summable<bigint>, P>,
    options?: RunOptions<M>,
  ): Outcome<M, bigint | 0>;
  sumBy(selector: unknown, options?: SignalOptions): unknown {
    return finish(this, 'sumBy', options, () =>
      totalling('sumBy', selectorOf('sumBy', 'selector', selector as Visitor), sumOf),
    );
  }

  /**
   * Gives the mean of the values, or `undefined` if there are none. Streams.
   *
   * @example
   * Sequence.range(1, 5).average(); // => 2.5
   */
  average(this: Yielding<Summable>, options?: RunOptions<M>): Outcome<M, number | undefined> {
    return finish(this, 'average', options, () => totalling('average', undefined, meanOf));
  }

  /**
   * Gives the least value, skipping missing ones. Streams.
   *
   * @example
   * Sequence.from([3, 1, 2]).min(); // => 1
   */
  min(
    this: Yielding<OrderKey>,
    order?: OrderOptions | RunOptions<M>,
    options?: RunOptions<M>,
  ): Outcome<M, NonNullable<V> | undefined> {
    return finishWith(this, 'min', order, options, (rules?: OrderOptions) =>
      leading('min', undefined, rules, false),
    );
  }

  /**
   * Gives the greatest value, skipping missing ones. Streams.
   *
   * @example
   * Sequence.from([1, 3, 2]).max(); // => 3
   */
  max(
    this: Yielding<OrderKey>,
    order?: OrderOptions | RunOptions<M>,
    options?: RunOptions<M>,
  ): Outcome<M, NonNullable<V> | undefined> {
    return finishWith(this, 'max', order, options, (rules?: OrderOptions) =>
      leading('max', undefined, rules, true),
    );
  }

  /**
   * Gives the first element with the least key. Streams.
   *
   * @example
   * Sequence.from(['pear', 'fig']).minBy('length'); // => 'fig'
   */
  minBy<const P = never>(
    selector: LazySelector<M, V, OrderKey, P>,
    order?: OrderOptions | RunOptions<M>,
    options?: RunOptions<M>,
  ): Outcome<M, V | undefined> {
    return finishWith(this, 'minBy', order, options, (rules?: OrderOptions) =>
      leading('minBy', selectorOf('minBy', 'selector', selector as Visitor), rules, false),
    );
  }

  /**
   * Gives the first element with the greatest key. Streams.
   *
   * @example
   * Sequence.from(['fig', 'pear']).maxBy('length'); // => 'pear'
   */
  maxBy<const P = never>(
    selector: LazySelector<M, V, OrderKey, P>,
    order?: OrderOptions | RunOptions<M>,
    options?: RunOptions<M>,
  ): Outcome<M, V | undefined> {
    return finishWith(this, 'maxBy', order, options, (rules?: OrderOptions) =>
      leading('maxBy', selectorOf('maxBy', 'selector', selector as Visitor), rules, true),
    );
  }

  /**
   * Gives the first of the elements that `comparator` puts first. Streams.
   *
   * @example
   * Sequence.from([-3, 2]).minWith((a, b) => a * a - b * b); // => 2
   */
  minWith(comparator: LazyComparator<M, V>, options?: RunOptions<M>): Outcome<M, V | undefined> {
    return finish(this, 'minWith', options, () => leadingWith('minWith', comparator, 1));
  }

  /**
   * Gives the first of the elements that `comparator` puts last. Streams.
   *
   * @example
   * Sequence.from([-3, 2]).maxWith((a, b) => a * a - b * b); // => -3
   */
  maxWith(comparator: LazyComparator<M, V>, options?: RunOptions<M>): Outcome<M, V | undefined> {
    return finish(this, 'maxWith', options, () => leadingWith('maxWith', comparator, -1));
  }
}

/** `initial` holds the starting value, or is empty if the first element visited is to be that. */
function folding(method: string, op: unknown, initial: unknown[], backwards: boolean): Ending {
  checkFunction(method, 'op', op);
  const apply = op as (accumulator: unknown, value: unknown, position: number) => unknown;
  let [accumulator] = initial;
  let last = 0;
  const reversal = buffering(method, [], (list) => ((last = list.size - 1), list.reversed()));
  const stage = consuming(
    (value, turn) =>
      turn === 0 && initial.length === 0
        ? value
        : apply(accumulator, value, backwards ? last - turn : turn),
    (result) => (accumulator = result),
  );
  return { stages: backwards ? [...reversal, stage] : [stage], result: () => accumulator };
}

function reducing(
  sequence: Yielding<unknown>,
  method: string,
  op: unknown,
  rest: unknown[],
  backwards: boolean,
): unknown {
  return finishWithAny(sequence, method, rest, (initial) =>
    folding(method, op, initial, backwards),
  );
}

/** @internal */
export function totalling(
  method: string,
  numberOf: Visitor | undefined,
  result: (total: Total) => unknown,
): Ending {
  const total = new Total(method);
  return {
    stages: [consuming(numberOf, (number, position) => total.add(number, position))],
    result: () => result(total),
  };
}

function leading(
  method: string,
  keyOf: Visitor | undefined,
  order: OrderOptions | undefined,
  greatest: boolean,
): Ending {
  const leader = new Leader(orderingOf(method, order, greatest), method);
  let best: unknown;
  const stage = consuming(keyOf, (key, position, value) => {
    leader.add(key, position);
    if (leader.position === position) best = value;
  });
  return { stages: [stage], result: () => best };
}

function leadingWith<V>(
  method: string,
  comparator: (a: V, b: V, positionA: number, positionB: number) => unknown,
  direction: 1 | -1,
): Ending {
  checkComparator(method, comparator);
  let best: V;
  let bestPosition = 0;
  const stage = consuming(
    (value, position) =>
      position === 0 ? direction : comparator(best, value as V, bestPosition, position),
    (result, position, value) => {
      if (signOf(method, result) * direction > 0) [best, bestPosition] = [value as V, position];
    },
  );
  return { stages: [stage], result: () => best };
}
