// The measures that `aggregate` passes to its callback, and the tally behind each.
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
import { filterTiny, leaderTiny, totalTiny } from '../algorithms/tiny.js';
import { criterionOf } from '../rules/comparators.js';
import type { OrderOptions } from '../rules/order-options.js';
import type { Operation, Reader } from '../rules/selector-types.js';
import { identity, keySelectorOf, selectorOf } from '../rules/selectors.js';
import { Spread, type VarianceOptions } from '../rules/spread.js';
import { ignoredArgument } from '../rules/suspicious-calls.js';
import { meanOf, sumOf } from '../rules/total.js';
import { checkCount, checkFunction, checkOptionalFunction } from '../support/checks.js';
import { describe, withRemedy, wrongType } from '../support/errors.js';
import { isArray, isObject, isPlainObject } from '../support/kinds.js';
import type { Measures } from './measure-types.js';

type AnyReader = Reader<unknown, unknown>;

type Start<R> = (method: string, a: unknown, b: unknown, c: unknown) => R;

/** One of `of`'s methods. */
interface Kind {
  readonly tally: Start<Tally>;
  readonly ofTinyList: Start<unknown> | undefined;
}

/** A call of one of `of`'s methods. Its arguments are checked later, so that an error can name the statistic. */
class MeasureCall {
  readonly #kind: Kind;
  readonly #args: unknown[];
  /** The argument after the last that the measure takes. */
  readonly #extra: unknown;

  constructor(kind: Kind, args: unknown[], extra: unknown) {
    this.#kind = kind;
    this.#args = args;
    this.#extra = extra;
  }

  /** Starts the measure's tally, or takes the measure of `tiny` at once. */
  static apply<R>(measure: unknown, key: string, tiny?: Values): R {
    if (!isObject(measure) || !(#kind in measure)) {
      throw notAMeasure(
        'aggregate',
        key,
        measure,
        'afterwards, with mapValues on a grouped result',
      );
    }
    const method = `aggregate: ${key}`;
    const args = measure.#args;
    const extra = measure.#extra;
    // To ignore a predicate or a second path would give a wrong number.
    if (typeof extra === 'function') throw ignoredArgument(method, 'predicate', extra, REMEDY);
    if (typeof extra === 'string' || isArray(extra))
      throw ignoredArgument(method, 'an extra selector', extra, REMEDY);
    const start = (tiny ? measure.#kind.ofTinyList : measure.#kind.tally) as Start<R>;
    return start.call(tiny, method, args[0], args[1], args[2]);
  }

  static readonly needsTally = (measure: unknown): boolean =>
    !isObject(measure) || !(#kind in measure) || measure.#kind.ofTinyList === undefined;
}

const REMEDY =
  'To skip elements, call filter first or return null from the selector. For several keys, pass a list of paths';

const readerOf = (method: string, selector: unknown): AnyReader =>
  selectorOf(method, 'selector', selector as string);

const spreading =
  (statistic: 'variance' | 'standardDeviation') =>
  (method: string, selector: unknown, options?: VarianceOptions): Tally => {
    const reader = readerOf(method, selector);
    const { isSample } = new Spread(method, options);
    return new SpreadTally(reader, method, isSample, statistic);
  };

const leading =
  (greatest: boolean, keeps: 'key' | 'element') =>
  (method: string, selector: unknown, order?: OrderOptions): Tally =>
    new LeaderTally(criterionOf(method, selector as string, order, greatest), keeps);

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

type Values = readonly unknown[];

const leaderIn = (greatest: boolean, keeps: 'key' | 'element') =>
  function (this: Values, method: string, selector: string, order?: OrderOptions): unknown {
    return leaderTiny(this, criterionOf(method, selector, order, greatest), keeps);
  };

/** The commonest measures of a tiny list, which is `this`. A tally would take longer to make than to run. */
const ofTinyList = {
  count(this: Values, method: string, predicate?: AnyReader): number {
    checkOptionalFunction(method, 'predicate', predicate);
    return (predicate ? filterTiny(this, predicate, true, method) : this).length;
  },
  sum(this: Values, method: string, selector: unknown): unknown {
    return sumOf(totalTiny(this, readerOf(method, selector), method));
  },
  average(this: Values, method: string, selector: unknown): unknown {
    return meanOf(totalTiny(this, readerOf(method, selector), method));
  },
  min: leaderIn(false, 'key'),
  max: leaderIn(true, 'key'),
  minBy: leaderIn(false, 'element'),
  maxBy: leaderIn(true, 'element'),
};

const measureMakers = Object.freeze(
  Object.fromEntries(
    Object.entries(tallyOf).map(([name, tally]) => {
      const kind = { tally, ofTinyList: (ofTinyList as Record<string, unknown>)[name] } as Kind;
      const arity = tally.length - 1;
      return [name, (...args: unknown[]) => new MeasureCall(kind, args, args[arity])];
    }),
  ),
);

/** Calls `measures`, and checks that it returns a plain object. */
/** Arithmetic on measures is the usual cause, so the error says `where` it belongs. */
export function notAMeasure(method: string, name: string, value: unknown, where: string): Error {
  const expected = 'the result of a call such as of.count()';
  return withRemedy(
    wrongType(method, `the measure ${describe(name)}`, expected, value),
    `Such a call returns a placeholder, not a number. Compute ratios ${where}`,
  );
}

export function namedMeasuresOf(
  measures: unknown,
  method = 'aggregate',
  makers: object = measureMakers,
): Record<string, unknown> {
  checkFunction(method, 'measures', measures);
  const named = (measures as (of: unknown) => unknown)(makers);
  if (isPlainObject(named) && Object.getOwnPropertySymbols(named).length === 0) return named;
  throw wrongType(
    method,
    'the result of measures',
    'a plain object of measures, such as { count: of.count() }',
    named,
  );
}

export function talliesOf(named: Record<string, unknown>): Map<string, Tally> {
  return new Map(Object.keys(named).map((key) => [key, MeasureCall.apply(named[key], key)]));
}

/** The statistics of a tiny list, unless one of the measures needs a tally. */
export function aggregateTiny(values: Values, named: Record<string, unknown>): object | undefined {
  const results = { ...named };
  for (const key in results) if (MeasureCall.needsTally(results[key])) return undefined;
  for (const key in results) results[key] = MeasureCall.apply(results[key], key, values);
  return results;
}
