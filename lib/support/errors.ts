import { util } from './builtins.js';

const errorClasses = {
  ERR_KOLLECT_INVALID_TYPE: TypeError,
  ERR_KOLLECT_OUT_OF_RANGE: RangeError,
  ERR_KOLLECT_WRONG_KIND: TypeError,
  ERR_KOLLECT_UNORDERABLE: TypeError,
  ERR_KOLLECT_NOT_A_NUMBER: TypeError,
  ERR_KOLLECT_KEY_TEXT: TypeError,
  ERR_KOLLECT_NO_SUCH_KEY: RangeError,
  ERR_KOLLECT_BAD_PATH: TypeError,
  ERR_KOLLECT_VALIDATION: TypeError,
  ERR_KOLLECT_CONSUMED: TypeError,
  ERR_KOLLECT_BAD_TEXT: TypeError,
  ERR_KOLLECT_BAD_JSON: TypeError,
  ERR_KOLLECT_TOO_LARGE: RangeError,
  ERR_KOLLECT_TOO_DEEP: RangeError,
  ERR_KOLLECT_ADDON: Error,
} as const;

export type ErrorCode = keyof typeof errorClasses;

const MAX_DESCRIPTION = 80;

export function failure(
  code: ErrorCode,
  method: string,
  message: string,
  options?: ErrorOptions,
): Error {
  return Object.assign(new errorClasses[code](`${method}: ${message}`, options), { code });
}

/** Words every complaint about an argument: `take: count must be …, received -1`. */
export function badArgument(
  code: ErrorCode,
  method: string,
  argument: string,
  expected: string,
  received: unknown,
): Error {
  return failure(code, method, `${argument} must be ${expected}, received ${describe(received)}`);
}

export function wrongType(
  method: string,
  argument: string,
  expected: string,
  received: unknown,
): Error {
  return badArgument('ERR_KOLLECT_INVALID_TYPE', method, argument, expected, received);
}

/** A RangeError for a number that is not allowed, and a TypeError for anything else. */
export function wrongNumber(
  method: string,
  argument: string,
  expected: string,
  received: unknown,
): Error {
  return typeof received === 'number'
    ? badArgument('ERR_KOLLECT_OUT_OF_RANGE', method, argument, expected, received)
    : wrongType(method, argument, expected, received);
}

/** Shaped as Node's own APIs shape theirs. */
export function aborted(method: string, cause: unknown): Error {
  return Object.assign(new Error(`${method}: the operation was aborted`, { cause }), {
    name: 'AbortError',
    code: 'ABORT_ERR',
  });
}

/** A short, single-line rendering of any value. */
export function describe(value: unknown): string {
  let text: string;
  try {
    text = util.inspect(value, {
      depth: 0,
      breakLength: Infinity,
      compact: true,
      maxArrayLength: 5,
      maxStringLength: MAX_DESCRIPTION,
    });
  } catch {
    // A getter or custom inspector that throws must not hide the error being reported.
    text = `a value of type ${typeof value}`;
  }
  const [line] = text.split('\n', 1);
  return line.length > MAX_DESCRIPTION ? `${line.slice(0, MAX_DESCRIPTION)}…` : line;
}
