import { checkOptionalFunction } from '../../support/checks.js';
import { badArgument, describe, wrongType } from '../../support/errors.js';
import { isArray, isPlainObject, isThenable } from '../../support/kinds.js';
import { warnOnce } from '../../support/warnings.js';
import { SKIP } from '../feed.js';
import { TextFault } from './fault.js';
import { isRounded, largeIntegersIn, withBigints, withStrings } from './large-integers.js';
import { detached } from './splitter.js';
import type { JsonLinesOptions } from './text-types.js';

const METHOD = 'jsonLines';
export const JSON_OPTIONS = ['largeIntegers', 'parse', 'onBadLine'];

interface LineParser {
  readonly callback: (line: unknown, position: number) => unknown;
  readonly flush: () => undefined;
}

let hasWarnedOfRounding = false;

/** Checks the options. Returns a function that creates the parser for one run. */
export function parsing(options: JsonLinesOptions, path: string | undefined): () => LineParser {
  const { largeIntegers, parse, onBadLine } = options;
  checkOptionalFunction(METHOD, 'options.parse', parse);
  checkOptionalFunction(METHOD, 'options.onBadLine', onBadLine);
  checkLargeIntegers(largeIntegers, parse !== undefined);

  return () => {
    let count = 0;
    let isOneArray = false;
    const rejectLine = (text: string, position: number, cause: unknown): unknown => {
      const problem = problemOf(text, cause, parse !== undefined, count === 1);
      const fault = new TextFault('ERR_KOLLECT_BAD_JSON', problem, cause);
      const error = fault.at(METHOD, path, position + 1);
      if (onBadLine === undefined) throw error;
      const handled = onBadLine(error);
      return isThenable(handled) ? Promise.resolve(handled).then(() => SKIP) : SKIP;
    };
    const parseLine = (slice: unknown, position: number): unknown => {
      // The scanner has made a row of this line already.
      if (typeof slice !== 'string') return (count++, slice);
      // A parser or a SyntaxError may keep the line, and a slice would keep its whole chunk.
      const line = parse || onBadLine ? detached(slice) : slice;
      const text = trimmed(line);
      if (text === '') return SKIP;
      count++;
      let value;
      try {
        value = parse ? parse(withoutMark(line)) : parseJson(text, largeIntegers);
      } catch (cause) {
        return rejectLine(text, position, cause);
      }
      if (count === 1)
        isOneArray = isArray(value) && value.length > 0 && value.every(isPlainObject);
      if (parse === undefined || !isThenable(value)) return value;
      return Promise.resolve(value).catch((cause: unknown) => rejectLine(text, position, cause));
    };
    return { callback: parseLine, flush: () => void (count === 1 && isOneArray && warnOfArray()) };
  };
}

function checkLargeIntegers(value: unknown, hasParser: boolean): void {
  if (value === undefined || value === 'number') return;
  const argument = 'options.largeIntegers';
  const expected = "'number', 'bigint' or 'string'";
  if (typeof value !== 'string') throw wrongType(METHOD, argument, expected, value);
  if (value !== 'bigint' && value !== 'string')
    throw badArgument('ERR_KOLLECT_OUT_OF_RANGE', METHOD, argument, expected, value);
  if (hasParser)
    throw wrongType(
      METHOD,
      argument,
      'omitted when options.parse is set, because that function parses the numbers',
      value,
    );
}

// Concatenating files leaves byte-order marks at the start of lines. `trim` removes them too.
const withoutMark = (line: string): string => (line[0] === '\ufeff' ? line.slice(1) : line);
const trimmed = (line: string): string =>
  line[0] === '{' && line[line.length - 1] === '}' ? line : line.trim();

export function parseJson(json: string, largeIntegers: JsonLinesOptions['largeIntegers']): unknown {
  const value: unknown = JSON.parse(json);
  if (largeIntegers === undefined ? hasWarnedOfRounding : largeIntegers === 'number') return value;
  const spans = largeIntegersIn(json);
  if (spans.length === 0) return value;
  if (largeIntegers === undefined) {
    if (spans.some((span) => isRounded(json, span))) warnOfRounding();
    return value;
  }
  const exact = withStrings(json, spans);
  return largeIntegers === 'string' ? exact : withBigints(value, exact);
}

function problemOf(text: string, cause: unknown, hasParser: boolean, isFirst: boolean): string {
  if (!hasParser && isFirst && /^[[{]/.test(text) && /^\[\s*\{|[[{,]$/.test(text))
    return 'the text looks like one pretty-printed JSON document, not one value on each line: read all of it and use JSON.parse';
  const { message } = Object(cause) as Partial<Error>;
  const reason = typeof message === 'string' ? escaped(message) : describe(cause);
  const summary = hasParser
    ? 'options.parse threw an error for the line'
    : 'the line is not valid JSON';
  return `${summary} (${reason}), received ${describe(text)}`;
}

/** Escapes control characters, which a parser's message copies from the line into logs. */
function escaped(message: string): string {
  const hexOf = (control: string): string => control.charCodeAt(0).toString(16).toUpperCase();
  return message.replace(/(?!\n)\p{Cc}/gu, (control) => `\\x${hexOf(control).padStart(2, '0')}`);
}

function warnOfRounding(): void {
  hasWarnedOfRounding = true;
  const problem = 'an integer was too large for a number, and was rounded';
  const remedy =
    "Pass { largeIntegers: 'bigint' } or 'string' to keep every digit, or 'number' to allow rounding";
  warnOnce('KOLLECT_PRECISION', '', METHOD, `${problem}. ${remedy}`);
}

function warnOfArray(): void {
  const problem =
    'the input is a single line that contains an array, so the sequence has one element';
  warnOnce('KOLLECT_JSON_ARRAY', '', METHOD, `${problem}. Call flatten() to get its objects`);
}
