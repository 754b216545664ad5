import { BoundedCache } from '../support/bounded-cache.js';
import { badArgument, wrongType } from '../support/errors.js';
import { isArray, isString } from '../support/kinds.js';
import { labelled, Template } from '../support/template.js';

export type TextFold = (text: string) => string;
export type TextComparison = (a: string, b: string) => number;

export const compareCodeUnits: TextComparison = (a, b) => (a > b ? 1 : a === b ? 0 : -1);

/** Returns a transform after which code-unit order is the requested order, so kernels can sort. */
export function textFold(natural: boolean, ignoreCase: boolean): TextFold | undefined {
  if (!natural) return ignoreCase ? (text) => text.toLowerCase() : undefined;
  return (text) => (ignoreCase ? text.toLowerCase() : text).replace(/\d+/g, foldDigits);
}

// The leading '0' orders a number among other characters, and its length among other numbers.
function foldDigits(run: string): string {
  let start = 0;
  while (run[start] === '0') start++;
  const length = run.length - start;
  return `0${String.fromCharCode(length >>> 16, length & 0xffff)}${run.slice(start)}`;
}

/** How one locale compares strings. */
export interface Collation {
  readonly compare: TextComparison;
  /**
   * The same order, for many consecutive comparisons. `localeCompare` has a fast path that a
   * collator lacks, but is slow whenever the locale differs from the previous call's.
   */
  readonly compareInBulk: TextComparison;
}

// V8 takes the fast path only if the locale is a constant, as it is in a copy with one closure.
const inLocale = new Template(
  (locale: string): TextComparison =>
    (a, b) =>
      a.localeCompare(b, locale),
);

// A collator takes longer to make than a short list takes to sort.
const collations = new BoundedCache<Collation>(32);

export function collationOf(
  method: string,
  argument: string,
  locale: unknown,
  natural: boolean,
  ignoreCase: boolean,
): Collation {
  const tags = isArray(locale) ? locale : [locale];
  if (!tags.every(isString)) throw wrongType(method, argument, 'a language tag', locale);
  const isPlain = isString(locale) && !natural && !ignoreCase && !locale.startsWith('[');
  const label = isPlain ? locale : JSON.stringify([tags, natural, ignoreCase]);
  const known = collations.get(label);
  if (known !== undefined) return known;
  try {
    // A tag can ask for numeric order too, which `numeric: false` would overrule.
    const options = {
      numeric: natural || undefined,
      sensitivity: ignoreCase ? 'accent' : undefined,
    } as const;
    const { compare } = new Intl.Collator(tags, options);
    const compareInBulk = isPlain ? labelled(label, inLocale.copy()(locale)) : compare;
    return collations.set(label, { compare, compareInBulk });
  } catch {
    throw badArgument('ERR_KOLLECT_OUT_OF_RANGE', method, argument, 'a language tag', locale);
  }
}
