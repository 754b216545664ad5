import type { PathTo } from '../selector-types.js';

/** The length of a period for `timeBucket` and `Collection.timeRange`. A week starts on Monday. */
export type TimeUnit = 'minute' | 'hour' | 'day' | 'week' | 'month' | 'quarter' | 'year';

/** The options of `timeBucket` and `Collection.timeRange`. */
export interface TimeOptions {
  /**
   * An IANA time zone name, such as `'Europe/Oslo'`. The default is `'UTC'`, regardless of the
   * system's time zone.
   */
  readonly timeZone?: string | undefined;
}

/**
 * A point in time: a Date, a number of milliseconds since the Unix epoch, or an ISO 8601 string.
 */
export type Instant = Date | number | string;

/**
 * The type that `timeBucket` returns for a time of type `T`: the Date at which the period starts,
 * or `undefined` if the time is missing. An empty string counts as missing, so the result for a
 * string can be `undefined`.
 */
export type PeriodStart<T> = T extends Date | number
  ? Date
  : T extends string
    ? Date | undefined
    : undefined;

/**
 * Requires the path `P` in `V` to lead to an {@link Instant}. If it does not, the compiler's error
 * lists the paths that do.
 */
export type HavingTime<V, P> = [P] extends [PathTo<V, P, Instant | null | undefined>]
  ? unknown
  : { 'must be one of these paths': PathTo<V, P, Instant | null | undefined> };
