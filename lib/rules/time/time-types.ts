import type { PathTo } from '../selector-types.js';

/** The length of a period. A week starts on Monday. */
export type TimeUnit = 'minute' | 'hour' | 'day' | 'week' | 'month' | 'quarter' | 'year';

/** The options of `timeBucket` and `Collection.timeRange`. */
export interface TimeOptions {
  /** An IANA name, such as `'Europe/Oslo'`. The default is `'UTC'`, whatever the machine's own zone. */
  readonly timeZone?: string | undefined;
}

/** A Date, epoch milliseconds, or an ISO 8601 string. */
export type Instant = Date | number | string;

/** What `timeBucket` returns for a value of type `T`. A string may be empty, and so missing. */
export type PeriodStart<T> = T extends Date | number
  ? Date
  : T extends string
    ? Date | undefined
    : undefined;

/** What a `V` must be for the path `P` to lead to a time. Where it cannot be, the error lists the fields that would. */
export type HavingTime<V, P> = [P] extends [PathTo<V, P, Instant | null | undefined>]
  ? unknown
  : { 'must be one of these paths': PathTo<V, P, Instant | null | undefined> };
