// Integers in JSON text that lie outside the safe range. JSON.parse rounds them in silence.
import { isObject } from '../../support/kinds.js';

type Span = readonly [start: number, end: number];

/** The digits of Number.MAX_SAFE_INTEGER. */
const DIGITS = 16;
const NONE: readonly Span[] = [];
const BEFORE_VALUE = '[:, \t';

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;

/** Where they stand in `json`, which is valid. Digits in strings and in fractions do not count. */
export function largeIntegersIn(json: string): readonly Span[] {
  let found: Span[] | undefined;
  let outside = 0;
  // A long enough run of digits cannot fall between two looks.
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

/** The first place from `target` on that is in no string. `from` is in none. */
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

/** The value of `json`, with those integers as strings. */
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
 * Puts a bigint into `rounded` wherever it has a number and `exact`, from `withStrings`, a string. So
 * no string in the data can pass for one.
 */
export function withBigints(rounded: unknown, exact: unknown): unknown {
  type Branch = Record<string, unknown>;
  const root = { value: rounded };
  const pending: [Branch, Branch][] = [[root, { value: exact }]];
  for (let pair; (pair = pending.pop()) !== undefined;) {
    const [mine, theirs] = pair;
    for (const key of Object.keys(mine)) {
      const [value, twin] = [mine[key], theirs[key]];
      if (isObject(value)) pending.push([value as Branch, twin as Branch]);
      else if (typeof value === 'number' && typeof twin === 'string') mine[key] = BigInt(twin);
    }
  }
  return root.value;
}
