import { badArgument, wrongType } from '../support/errors.js';
import { isArray } from '../support/kinds.js';
import { checkDepth, MAX_DEPTH } from '../support/limits.js';

/** The `*` wildcard of a dot string. No literal step can equal it. */
export const EVERY_CHILD: unique symbol = Symbol('*');

export interface ParsedPath {
  /** The public method's name, for error messages. */
  readonly method: string;
  /** The original argument. */
  readonly source: unknown;
  /** At least one. */
  readonly steps: readonly unknown[];
  /** Whether the path was a dot string, in which a step like '7' may mean a number. */
  readonly isDotString: boolean;
}

export function parsePath(method: string, source: unknown, allowsWildcard = false): ParsedPath {
  const isDotString = typeof source === 'string';
  if (!isDotString && !isArray(source)) {
    throw wrongType(method, 'path', 'a dot-separated string or an array of steps', source);
  }
  const given: readonly unknown[] = isDotString ? source.split('.', MAX_DEPTH + 1) : source;
  checkDepth(method, given.length);
  const malformed = (expected: string): Error =>
    badArgument('ERR_KOLLECT_BAD_PATH', method, 'path', expected, source);
  if (given.length === 0) throw malformed('at least one step long');

  const steps: unknown[] = [];
  for (let i = 0; i < given.length; i++) {
    const step = given[i];
    if (isDotString && step === '') throw malformed('written as an array if a step is empty');
    const isWildcard = isDotString && step === '*';
    if (isWildcard && !allowsWildcard)
      throw malformed(
        "written as an array if a step is a literal '*' (wildcards are not supported here)",
      );
    steps.push(isWildcard ? EVERY_CHILD : step);
  }
  return { method, source, steps, isDotString };
}

/** The number that prints as `name`: 7 for '7', but none for '07', '+7' or '-0'. */
export function numberNamed(name: string): number | undefined {
  const number = Number(name);
  return String(number) === name ? number : undefined;
}
