// Integers in JSON that are outside the safe range, which JSON.parse rounds silently.
import { isObject } from '../../support/kinds.js';

type Span = readonly [start: number, end: number];

/** The digits of Number.MAX_SAFE_INTEGER. */
const DIGITS = 16;
const NONE: readonly Span[] = [];
const BEFORE_VALUE = '[:, \t';

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;

/** Finds them in `json`, which must be valid. Digits in strings and fractions are ignored. */
export function largeIntegersIn(json: string): readonly Span[] {
  let found: Span[] | undefined;
  let outside = 0;
  // Checking every 16th character cannot miss a run of 16 digits.
  for (let at = DIGITS - 1; at < json.length; at += DIGITS) {
    if (!isDigit(json.charCodeAt(at))) continue;
    let start = at;
    while (start > 0 && isDigit(json.charCodeAt(start - 1))) start--;
    while (at < json.length && isDigit(json.charCodeAt(at))) at++;
    if (at - start < DIGITS || (at - start === DIGITS && json[start] < '9')) continue;
    if (json[start - 1] === '-') start--;
    if (start > 0 && !BEFORE_VALUE.includes(json[start - 1])) continue;
    if (at < json.length && '.eE'.includes(json[at])) continue;
    outside = skipStrings(json, outside, start);
    if (outside === start && !Number.isSafeInteger(Number(json.slice(start, at))))
      (found ??= []).push([start, at]);
  }
  return found ?? NONE;
}

/** The first offset from `target` on that is outside every string. `from` must be outside too. */
function skipStrings(json: string, from: number, target: number): number {
  let at = from;
  for (; at < target; at++) {
    if (json[at] !== '"') continue;
    for (at++; json[at] !== '"'; at++) if (json[at] === '\\') at++;
  }
  return at;
}

export function isRounded(json: string, [start, end]: Span): boolean {
  const digits = json.slice(start, end);
  const number = Number(digits);
  return !Number.isFinite(number) || BigInt(number) !== BigInt(digits);
}

/** Parses `json`, with the integers at `spans` as strings. */
export function withStrings(json: string, spans: readonly Span[]): unknown {
  let quoted = '';
  let copied = 0;
  for (const [start, end] of spans) {
    quoted += `${json.slice(copied, start)}"${json.slice(start, end)}"`;
    copied = end;
  }
  return JSON.parse(quoted + json.slice(copied));
}

/**
 * Puts a bigint into `rounded` wherever it has a number and `exact` (from `withStrings`) has a
 * string. Comparing the two means that a real string is never mistaken for an integer.
 */
export function withBigints(rounded: unknown, exact: unknown): unknown {
  type Branch = Record<string, unknown>;
  const root = { value: rounded };
  const pending: [Branch, Branch][] = [[root, { value: exact }]];
  for (let pair; (pair = pending.pop()) !== undefined;) {
    const [target, source] = pair;
    for (const key of Object.keys(target)) {
      const [value, exactValue] = [target[key], source[key]];
      if (isObject(value)) pending.push([value as Branch, exactValue as Branch]);
      else if (typeof value === 'number' && typeof exactValue === 'string')
        target[key] = BigInt(exactValue);
    }
  }
  return root.value;
}
