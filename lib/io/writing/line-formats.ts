// How an element becomes one line.
import { util } from '../../support/builtins.js';
import { failure, wrongType } from '../../support/errors.js';

export type LineFormat = (element: unknown, position: number) => string;

const placeOf = (position: number): string => `the element at position ${position}`;

export const asPlainLine: LineFormat = (element, position) => {
  if (typeof element === 'string' && !element.includes('\n') && !element.includes('\r'))
    return element;
  throw wrongType('writeLines', placeOf(position), 'a string with no line break', element);
};

/** Returns the format for one run. */
export function asJsonLine(): LineFormat {
  let stringify: (element: unknown) => string | undefined = JSON.stringify;
  const format: LineFormat = (element, position) => {
    let line;
    try {
      line = stringify(element);
    } catch (cause) {
      const text = util.types.isNativeError(cause) && !('code' in cause) ? String(cause) : '';
      if (stringify === JSON.stringify && /^TypeError.*serialize (a )?BigInt/.test(text)) {
        stringify = withBigints;
        return format(element, position);
      }
      if (!/^TypeError.*(circular|cyclic) structure|^RangeError: Maximum call stack/.test(text))
        throw cause;
      const problem = `${placeOf(position)} has a circular reference, or is nested too deeply for JSON`;
      throw failure('ERR_KOLLECT_TOO_DEEP', 'writeJsonLines', problem, { cause });
    }
    if (line !== undefined) return line;
    throw wrongType('writeJsonLines', placeOf(position), 'serialisable as JSON', element);
  };
  return format;
}

/** A bigint stands as a string for a moment. No data can hold that string, since its mark is random and never written. */
function withBigints(element: unknown): string | undefined {
  const mark = (bigintMark ??= crypto.randomUUID());
  const line = JSON.stringify(element, (_, value: unknown) =>
    typeof value === 'bigint' || (typeof value === 'object' && util.types.isBigIntObject(value))
      ? `${mark}${value as bigint}`
      : value,
  ) as string | undefined;
  return line?.replace((markedBigint ??= new RegExp(`"${mark}(-?\\d+)"`, 'g')), '$1');
}

let bigintMark: string | undefined;
let markedBigint: RegExp | undefined;
