/**
 * The classes that `defineKey` has been given, under any names. Add to it with `declare module
 * 'kollect'`, and their instances compile as sort keys.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface KeyTypes {}

/** A value that has a place in the order. `undefined`, `null`, NaN and invalid Dates are missing. */
export type OrderKey =
  | boolean
  | number
  | bigint
  | Date
  | string
  | null
  | undefined
  | readonly OrderKey[]
  // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents
  | KeyTypes[keyof KeyTypes];

/** How strings compare, and where missing keys go. */
export interface OrderOptions {
  /** Reads runs of ASCII digits as numbers, so that `'a2'` comes before `'a10'`. */
  readonly natural?: boolean | undefined;
  /** Compares strings lower-cased. */
  readonly ignoreCase?: boolean | undefined;
  /** Compares strings with an `Intl.Collator` for this language tag. */
  readonly locale?: string | readonly string[] | undefined;
  /** Where missing keys go, in either direction. The default is `'last'`. */
  readonly missing?: 'first' | 'last' | undefined;
}
