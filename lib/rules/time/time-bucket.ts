import { labelled, labelOf, Template } from '../../support/template.js';
import type { Callback, PathTo, Reader, ValueAt } from '../selector-types.js';
import { selectorOf } from '../selectors.js';
import { instantOf } from './instants.js';
import { periodsOf, type Periods } from './periods.js';
import type { HavingTime, Instant, PeriodStart, TimeOptions, TimeUnit } from './time-types.js';

const METHOD = 'timeBucket';
const BUCKET = Symbol('bucket');

/** What a selector from `timeBucket` does, so that grouping can go by numbers and make a Date only for each group. @internal */
export interface Bucket {
  readonly selector: unknown;
  readonly source: Reader<unknown, unknown>;
  readonly periods: Periods;
  /** What `source` has returned as epoch milliseconds, or NaN if it is missing. */
  readonly timeOf: (value: unknown) => number;
  /** The start of the period of what `source` has returned, or NaN if that is missing. */
  readonly startOf: (value: unknown) => number;
}

/** @internal */
export function bucketOf(selector: Reader<never, never>): Bucket | undefined {
  const bucket = (selector as { [BUCKET]?: Bucket })[BUCKET];
  // A wrapper may have copied the property.
  return bucket?.selector === selector ? bucket : undefined;
}

/** @internal */
export const dateAt = (start: unknown): Date | undefined =>
  start === start ? new Date(start as number) : undefined;

const composed = new Template(
  <V, K, T>(source: Reader<V, K>, then: (value: unknown) => T): Callback<V, K, T> => {
    return (value, key) => then(source(value, key));
  },
);

/** `then` of what `source` returns, in code of its own once `size` elements have earned that. @internal */
export function afterSource<V, K, T>(
  source: Reader<V, K>,
  purpose: string,
  then: (value: unknown) => T,
  size: number,
): Callback<V, K, T> {
  const label = `${purpose} of ${labelOf(source)}`;
  return labelled(label, composed.copyFor(label, 0, size)(source, then));
}

/**
 * Creates a selector for grouping elements by hour, day, month or another period. The selector
 * returns the `Date` at which the element's period starts.
 *
 * The selected value can be a `Date`, epoch milliseconds or an ISO 8601 string. A string without an
 * offset is read as local time in `options.timeZone`. The selector returns `undefined` for a
 * missing value or `''`, and throws for a string in any other format. When the clocks go back, the
 * two occurrences of the repeated hour are separate periods.
 *
 * @family group
 * @example
 * const orders = Collection.of({ at: '2024-05-03T23:30Z', total: 5 }, { at: '2024-05-04T08:00Z', total: 2 });
 * const day = timeBucket('at', 'day', { timeZone: 'Europe/Oslo' });
 * orders.groupingBy(day).eachSum('total').toPairs().toArray(); // => [[new Date('2024-05-03T22:00Z'), 7]]
 */
export function timeBucket<
  V,
  K = unknown,
  T extends Instant | null | undefined = Instant | null | undefined,
>(
  selector: Callback<V, K, T>,
  unit: TimeUnit,
  options?: TimeOptions,
): Callback<V, K, PeriodStart<T>>;
export function timeBucket<V = unknown, const P extends string = string>(
  path: unknown extends V ? P : PathTo<V, P, Instant | null | undefined>,
  unit: TimeUnit,
  options?: TimeOptions,
): unknown extends V
  ? <W>(value: W & HavingTime<W, P>) => Date | undefined
  : (value: V) => PeriodStart<NoInfer<ValueAt<V, P>>>;
export function timeBucket(
  given: string | Reader<unknown, unknown>,
  unit: TimeUnit,
  options?: TimeOptions,
): unknown {
  const source = selectorOf(METHOD, 'selector', given);
  const periods = periodsOf(METHOD, unit, options);
  const timeOf = (value: unknown): number => instantOf(value, periods.zone, METHOD, 'each value');
  const startOf = (value: unknown): number => {
    const time = timeOf(value);
    return time === time ? periods.checkedStartOf(time, METHOD, 'each value') : NaN;
  };
  const selector = afterSource(source, METHOD, (value) => dateAt(startOf(value)), 1);
  return Object.assign(selector, {
    [BUCKET]: { selector, source, periods, timeOf, startOf } satisfies Bucket,
  });
}
