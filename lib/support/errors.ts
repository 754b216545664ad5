import { util } from './builtins.js';
import { isArray, isDate, isObject, isPlainObject } from './kinds.js';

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

/** The `code` of a {@link KollectError}, such as `'ERR_KOLLECT_OUT_OF_RANGE'`. */
export type ErrorCode = keyof typeof errorClasses;

/** An error thrown by kollect. Use `isKollectError` to test for it. */
export interface KollectError extends Error {
  /**
   * Identifies the problem. Test this property instead of the message, whose wording may change.
   */
  readonly code: ErrorCode;
}

/**
 * Returns `true` if `error` is one of kollect's own errors, and narrows its type so that you can
 * switch on `code`. Returns `false` for the `AbortError` of an aborted operation.
 *
 * @family test
 *
 * @example
 * let code;
 * try { Collection.of(1).take(-1); } catch (error) { if (isKollectError(error)) code = error.code; }
 * code; // => 'ERR_KOLLECT_OUT_OF_RANGE'
 */
export function isKollectError(error: unknown): error is KollectError {
  const code = util.types.isNativeError(error) && 'code' in error ? error.code : undefined;
  return typeof code === 'string' && Object.hasOwn(errorClasses, code);
}

const MAX_DESCRIPTION = 80;

export function failure(
  code: ErrorCode,
  method: string,
  message: string,
  options?: ErrorOptions,
): Error {
  return Object.assign(new errorClasses[code](`${method}: ${message}`, options), { code });
}

/** Formats every argument error: `take: count must be …, received -1`. */
export function badArgument(
  code: ErrorCode,
  method: string,
  argument: string,
  expected: string,
  received: unknown,
): Error {
  return failure(code, method, `${argument} must be ${expected}, received ${describe(received)}`);
}

/** @internal */
export function withRemedy(error: Error, remedy: string): Error {
  const { code } = error as KollectError;
  return Object.assign(new errorClasses[code](`${error.message}. ${remedy}`), { code });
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

/** An AbortError like those of Node's own APIs. */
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
      // The properties of a comparator or a `timeBucket` are the library's own, and would only confuse.
      depth: typeof value === 'function' ? -1 : 0,
      breakLength: Infinity,
      compact: true,
      maxArrayLength: 5,
      maxStringLength: MAX_DESCRIPTION,
    });
  } catch {
    // A getter or custom inspector that throws must not hide the error being reported.
    text = `a value of type ${typeof value}`;
  }
  // A Decimal prints as a bare number.
  const name = classNameOf(value);
  if (name !== undefined && !text.includes(name)) text = `${name} ${text}`;
  const [line] = text.split('\n', 1);
  return line.length > MAX_DESCRIPTION ? `${line.slice(0, MAX_DESCRIPTION)}…` : line;
}

/** The name of a value's class, unless it is a primitive, a plain object, an array or a Date. @internal */
export function classNameOf(value: unknown): string | undefined {
  try {
    if (!isObject(value) || isPlainObject(value) || isArray(value) || isDate(value))
      return undefined;
    const { name } = (Object.getPrototypeOf(value) as object).constructor;
    return typeof name === 'string' && name !== '' ? name : undefined;
  } catch {
    return undefined;
  }
}
