import { checkBoolean, checkOptions } from '../support/checks.js';
import { badArgument, classNameOf, withRemedy } from '../support/errors.js';
import { isArray, isDate, timeOf } from '../support/kinds.js';
import { checkKeyArray } from '../support/limits.js';
import { keyOfValue } from './defined-keys.js';
import type { OrderOptions } from './order-options.js';
import {
  collationOf,
  compareCodeUnits,
  textFold,
  type Collation,
  type TextFold,
} from './text-order.js';

/** A validated key: strings are folded, and every missing key is `undefined`. */
export type SortKey = boolean | number | bigint | Date | string | undefined | readonly SortKey[];

export interface Direction {
  readonly descending: boolean;
  readonly missingFirst: boolean;
}

export const ORDER_OPTIONS: readonly string[] = ['natural', 'ignoreCase', 'locale', 'missing'];

export function isMissing(key: unknown): boolean {
  return (
    key === undefined || key === null || key !== key || (isDate(key) && Number.isNaN(timeOf(key)))
  );
}

/** The library's one order, with a direction and options applied. */
export class Ordering implements Direction {
  constructor(
    readonly descending: boolean,
    readonly missingFirst = false,
    readonly foldText?: TextFold,
    readonly collation?: Collation,
  ) {}

  /** Whether strings compare as `<` does. */
  get isByCodeUnit(): boolean {
    return this.foldText === undefined && this.collation === undefined;
  }

  /** Validates a key and converts it for `compare`. `position` is for the error message. */
  sortKey(key: unknown, method: string, position?: number, depth = 1): SortKey {
    key = keyOfValue(key, method);
    if (typeof key === 'number') return key === key ? key : undefined;
    if (typeof key === 'string') return this.foldText === undefined ? key : this.foldText(key);
    if (isMissing(key)) return undefined;
    if (typeof key === 'bigint' || typeof key === 'boolean') return key;
    if (isDate(key)) return key;
    if (!isArray(key)) throw unorderable(method, placeOf(position), key);
    checkKeyArray(method, depth, key.length);
    const parts = new Array<SortKey>(key.length);
    for (let i = 0; i < parts.length; i++) {
      parts[i] = this.sortKey(key[i], method, position, depth + 1);
    }
    return parts;
  }

  /** Inside an array key a missing key ranks highest, so it comes first in a descending order. */
  insideArrays(): Ordering {
    return new Ordering(this.descending, this.descending, this.foldText, this.collation);
  }

  /** The same order, for keys that `sortKey` has folded already. */
  ofSortKeys(): Ordering {
    return this.foldText ? new Ordering(this.descending, this.missingFirst) : this;
  }

  compare(a: SortKey, b: SortKey): number {
    if (a === undefined || b === undefined) {
      return a === b ? 0 : (a === undefined) === this.missingFirst ? -1 : 1;
    }
    return this.descending ? this.compareAscending(b, a) : this.compareAscending(a, b);
  }

  /** Whether `key` replaces `leader` in `min` or `max`. A missing key never does. */
  leads(key: SortKey, leader: SortKey): boolean {
    return key !== undefined && (leader === undefined || this.compare(key, leader) < 0);
  }

  private compareAscending(a: SortKey, b: SortKey): number {
    if (typeof a === 'number' && typeof b === 'number') return a < b ? -1 : a > b ? 1 : 0;
    if (typeof a === 'string' && typeof b === 'string')
      return (this.collation?.compare ?? compareCodeUnits)(a, b);
    const rank = rankOf(a);
    if (rank !== rankOf(b)) return rank < rankOf(b) ? -1 : 1;
    switch (rank) {
      case DATE:
        return Math.sign(timeOf(a as Date) - timeOf(b as Date));
      case ARRAY:
        return this.compareArrays(a as SortKey[], b as SortKey[]);
      default:
        return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0;
    }
  }

  private compareArrays(a: readonly SortKey[], b: readonly SortKey[]): number {
    for (let i = 0; i < a.length && i < b.length; i++) {
      const sign = this.compareAscending(a[i], b[i]);
      if (sign !== 0) return sign;
    }
    return Math.sign(a.length - b.length);
  }
}

const [BOOLEAN, NUMBER, DATE, STRING, ARRAY, MISSING] = [0, 1, 2, 3, 4, 5];

function rankOf(key: SortKey): number {
  if (typeof key === 'number' || typeof key === 'bigint') return NUMBER;
  if (typeof key === 'string') return STRING;
  if (typeof key === 'boolean') return BOOLEAN;
  if (key === undefined) return MISSING;
  return isArray(key) ? ARRAY : DATE;
}

function placeOf(position: number | undefined): string {
  return position === undefined ? 'the key' : `the key at position ${position}`;
}

export function unorderable(method: string, argument: string, key: unknown): Error {
  const expected = 'a boolean, number, bigint, Date, string or array of those';
  const error = badArgument('ERR_KOLLECT_UNORDERABLE', method, argument, expected, key);
  const name = classNameOf(key);
  return name
    ? withRemedy(error, `Pass a selector, or call defineKey(${name}, toKey) at start-up`)
    : error;
}

export const plainAscending = new Ordering(false);
const plainDescending = new Ordering(true);

/** Checks a method's `order` argument. `names` lets a method accept options of its own beside it. */
export function orderingOf(
  method: string,
  order: OrderOptions | undefined,
  descending: boolean,
  argument = 'order',
  names = ORDER_OPTIONS,
): Ordering {
  if (order === undefined) return descending ? plainDescending : plainAscending;
  checkOptions(method, argument, order, names);
  const { natural = false, ignoreCase = false, locale, missing = 'last' } = order;
  checkBoolean(method, `${argument}.natural`, natural);
  checkBoolean(method, `${argument}.ignoreCase`, ignoreCase);
  if (missing !== 'first' && missing !== 'last') {
    const code =
      typeof missing === 'string' ? 'ERR_KOLLECT_OUT_OF_RANGE' : 'ERR_KOLLECT_INVALID_TYPE';
    throw badArgument(code, method, `${argument}.missing`, "'first' or 'last'", missing);
  }
  const missingFirst = missing === 'first';
  if (locale === undefined) {
    return new Ordering(descending, missingFirst, textFold(natural, ignoreCase));
  }
  const collation = collationOf(method, `${argument}.locale`, locale, natural, ignoreCase);
  return new Ordering(descending, missingFirst, undefined, collation);
}
