// What `aggregate` hands to its callback, and the tallies that the answer stands for.
import { checkQuantile } from '../algorithms/quantiles.js';
import {
  ArrayTally,
  CountTally,
  DistinctTally,
  EndTally,
  FoldTally,
} from '../algorithms/tallies/elements.js';
import { LeaderTally, RankTally } from '../algorithms/tallies/leaders.js';
import { QuantileTally, SpreadTally, SumTally } from '../algorithms/tallies/numbers.js';
import type { Tally } from '../algorithms/tallies/tally.js';
import { criterionOf } from '../rules/comparators.js';
import type { OrderOptions } from '../rules/order-options.js';
import type { Operation, Reader } from '../rules/selector-types.js';
import { identity, keySelectorOf, selectorOf } from '../rules/selectors.js';
import { Spread, type VarianceOptions } from '../rules/spread.js';
import { ignoredArgument } from '../rules/suspicious-calls.js';
import { meanOf, sumOf } from '../rules/total.js';
import { checkCount, checkFunction, checkOptionalFunction } from '../support/checks.js';
import { describe, wrongType } from '../support/errors.js';
import { isArray, isObject, isPlainObject } from '../support/kinds.js';
import type { Measures } from './measure-types.js';

type AnyReader = Reader<unknown, unknown>;

/** Its arguments are checked once its name is known, so that an error can give that. */
class PendingMeasure {
  readonly #start: (method: string) => Tally;

  constructor(start: (method: string) => Tally) {
    this.#start = start;
  }

  static start(measure: unknown, name: string): Tally {
    if (isObject(measure) && #start in measure) return measure.#start(`aggregate: ${name}`);
    throw wrongType(
      'aggregate',
      `the measure ${describe(name)}`,
      'made by a method of the argument of measures, such as of.count()',
      measure,
    );
  }
}

const readerOf = (method: string, selector: unknown): AnyReader =>
  selectorOf(method, 'selector', selector as string);

const spreading =
  (figure: 'variance' | 'standardDeviation') =>
  (method: string, selector: unknown, options?: VarianceOptions): Tally => {
    const reader = readerOf(method, selector);
    const { isSample } = new Spread(method, options);
    return new SpreadTally(reader, method, isSample, figure);
  };

const leading =
  (greatest: boolean, gives: 'key' | 'element') =>
  (method: string, selector: unknown, order?: OrderOptions): Tally =>
    new LeaderTally(criterionOf(method, selector as string, order, greatest), gives);

const ranking =
  (descending: boolean) =>
  (method: string, count: number, selector: unknown, order?: OrderOptions): Tally => {
    checkCount(method, 'count', count);
    return new RankTally(criterionOf(method, selector as string, order, descending), count);
  };

/** Each checks the arguments of one measure, and starts its tally. */
export const tallyOf = {
  count(method: string, predicate?: AnyReader): Tally {
    checkOptionalFunction(method, 'predicate', predicate);
    return new CountTally(method, predicate);
  },
  countDistinct(method: string, selector: unknown): Tally {
    return new DistinctTally(keySelectorOf(method, 'selector', selector as string), method);
  },
  first: (method: string): Tally => new EndTally(method, false),
  last: (method: string): Tally => new EndTally(method, true),
  sum: (method: string, selector: unknown): Tally =>
    new SumTally(readerOf(method, selector), method, sumOf),
  average: (method: string, selector: unknown): Tally =>
    new SumTally(readerOf(method, selector), method, meanOf),
  median: (method: string, selector: unknown): Tally =>
    new QuantileTally(readerOf(method, selector), method, 0.5),
  quantile(method: string, selector: unknown, q: number): Tally {
    checkQuantile(method, q);
    return new QuantileTally(readerOf(method, selector), method, q);
  },
  variance: spreading('variance'),
  standardDeviation: spreading('standardDeviation'),
  min: leading(false, 'key'),
  max: leading(true, 'key'),
  minBy: leading(false, 'element'),
  maxBy: leading(true, 'element'),
  topBy: ranking(true),
  bottomBy: ranking(false),
  toArray: (method: string, selector?: unknown): Tally =>
    new ArrayTally(selector === undefined ? identity : readerOf(method, selector), method),
  fold(method: string, initial: () => unknown, op: unknown): Tally {
    checkFunction(method, 'initial', initial);
    checkFunction(method, 'op', op);
    return new FoldTally(method, initial, op as Operation<unknown, unknown, unknown>);
  },
} satisfies Record<keyof Measures<unknown, unknown>, unknown>;

type Start = (method: string, ...args: unknown[]) => Tally;

/** A measure takes neither a predicate nor a second path, and to ignore one would give a wrong number. */
function checkNoneIgnored(method: string, extras: unknown[]): void {
  const remedy =
    'For a condition, call filter first or return null from the selector. For several keys, pass a list of paths';
  if (typeof extras[0] === 'function' || typeof extras[0] === 'string' || isArray(extras[0]))
    throw ignoredArgument(
      method,
      typeof extras[0] === 'function' ? 'predicate' : 'a second selector',
      extras[0],
      remedy,
    );
}

const measureMakers = Object.freeze(
  Object.fromEntries(
    Object.entries(tallyOf as Record<string, Start>).map(([name, start]) => [
      name,
      (...args: unknown[]) =>
        new PendingMeasure(
          (method) => (
            checkNoneIgnored(method, args.slice(start.length - 1)),
            start(method, ...args)
          ),
        ),
    ]),
  ),
);

/** Calls `measures`, and gives a tally for each name in its answer. */
export function talliesOf(measures: unknown): Map<string, Tally> {
  checkFunction('aggregate', 'measures', measures);
  const named = (measures as (of: unknown) => unknown)(measureMakers);
  if (!isPlainObject(named) || Object.getOwnPropertySymbols(named).length > 0)
    throw wrongType(
      'aggregate',
      'the result of measures',
      'a plain object of named measures',
      named,
    );
  const tallies = new Map<string, Tally>();
  for (const name of Object.keys(named)) tallies.set(name, PendingMeasure.start(named[name], name));
  return tallies;
}
