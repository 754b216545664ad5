import { BoundedCache } from '../support/bounded-cache.js';
import { badArgument, wrongType } from '../support/errors.js';
import { isArray } from '../support/kinds.js';

export type TextFold = (text: string) => string;
export type TextComparison = (a: string, b: string) => number;

export const compareCodeUnits: TextComparison = (a, b) => (a > b ? 1 : a === b ? 0 : -1);

/** A rewrite of strings after which code-unit order is the order asked for, so kernels apply. */
export function textFold(natural: boolean, ignoreCase: boolean): TextFold | undefined {
  if (!natural) return ignoreCase ? (text) => text.toLowerCase() : undefined;
  return (text) => (ignoreCase ? text.toLowerCase() : text).replace(/\d+/g, foldDigits);
}

// The leading '0' keeps a number's place among other characters; its length then ranks it.
function foldDigits(run: string): string {
  let start = 0;
  while (run[start] === '0') start++;
  const length = run.length - start;
  return `0${String.fromCharCode(length >>> 16, length & 0xffff)}${run.slice(start)}`;
}

// A collator takes longer to make than a short list takes to sort.
const collators = new BoundedCache<Intl.Collator>(32);

export function localeComparison(
  method: string,
  argument: string,
  locale: unknown,
  natural: boolean,
  ignoreCase: boolean,
): TextComparison {
  const tags = isArray(locale) ? locale : [locale];
  if (!tags.every((tag) => typeof tag === 'string')) {
    throw wrongType(method, argument, 'a language tag', locale);
  }
  const label = JSON.stringify([tags, natural, ignoreCase]);
  try {
    const options = { numeric: natural, sensitivity: ignoreCase ? 'accent' : 'variant' } as const;
    return (collators.get(label) ?? collators.set(label, new Intl.Collator(tags, options))).compare;
  } catch {
    throw badArgument('ERR_KOLLECT_OUT_OF_RANGE', method, argument, 'a language tag', locale);
  }
}
