import { badArgument } from '../support/errors.js';

const OPERATORS = [
  '=',
  '!=',
  '<',
  '<=',
  '>',
  '>=',
  'in',
  'not in',
  'between',
  'contains',
  'contains any',
  'contains all',
  'starts with',
] as const;

/**
 * An operator for `where` and `whereAny`: `=`, `!=`, `<`, `<=`, `>`, `>=`, `in`, `not in`,
 * `between`, `contains`, `contains any`, `contains all` or `starts with`.
 */
export type Operator = (typeof OPERATORS)[number];

/** @internal */
export const isContainment = (operator: Operator): operator is Operator & `contains${string}` =>
  operator.startsWith('contains');

/** @internal */
export function checkOperator(method: string, operator: unknown): asserts operator is Operator {
  if (OPERATORS.includes(operator as Operator)) return;
  const code =
    typeof operator === 'string' ? 'ERR_KOLLECT_OUT_OF_RANGE' : 'ERR_KOLLECT_INVALID_TYPE';
  const names = OPERATORS.map((name) => `'${name}'`).join(', ');
  throw badArgument(code, method, 'operator', `one of ${names}`, operator);
}
