/**
 * The classes that TypeScript accepts as sort keys. After you call `defineKey` for a class, add a
 * property of that type to this interface, inside `declare module 'kollect'`. The property can have
 * any name.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface KeyTypes {}

/**
 * A value that can be used as a sort key. `undefined`, `null`, `NaN` and invalid Dates count as
 * missing keys.
 */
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

/** Options that control how strings are compared and where missing keys are sorted. */
export interface OrderOptions {
  /** Compares consecutive ASCII digits as a number, so that `'a2'` comes before `'a10'`. */
  readonly natural?: boolean | undefined;
  /** Compares strings case-insensitively, by converting them to lower case. */
  readonly ignoreCase?: boolean | undefined;
  /** Compares strings with an `Intl.Collator` for this language tag, such as `'de'`. */
  readonly locale?: string | readonly string[] | undefined;
  /**
   * Whether missing keys come first or last, in both ascending and descending sorts. The default is
   * `'last'`.
   */
  readonly missing?: 'first' | 'last' | undefined;
}
