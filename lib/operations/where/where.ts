// Turns the arguments of `where` into conditions.
import type { KeyCondition } from '../../algorithms/where.js';
import { valuesIn } from '../../core/sources.js';
import {
  among,
  between,
  bounded,
  containing,
  endsOf,
  equalTo,
  startingWith,
} from '../../rules/conditions.js';
import { keyOfValue } from '../../rules/defined-keys.js';
import { copySampled, TypeWatch } from '../../rules/key-warnings.js';
import { checkOperator, isContainment, type Operator } from '../../rules/operators.js';
import { keySelectorOf, selectorOf } from '../../rules/selectors.js';
import { failure, wrongType } from '../../support/errors.js';
import { isArray, isIterable, isMap, isObject, isPlainObject } from '../../support/kinds.js';

export function conditionsOf(args: readonly unknown[], method = 'where'): KeyCondition[] {
  const [subject, operator, value] = args;
  if (args.length <= 1) return criteriaOf(method, subject);
  const keyOf = keySelectorOf(method, 'selector', subject as KeyCondition['keyOf']);
  checkOperator(method, operator);
  if (args.length === 2) {
    const message = `a value must follow the operator '${operator}', received nothing`;
    throw failure('ERR_KOLLECT_INVALID_TYPE', method, message);
  }
  return [conditionOf(method, keyOf, operator, value)];
}

/** The conditions of each argument of `whereAny`. */
export function alternativesOf(args: readonly unknown[]): KeyCondition[][] {
  return args.map((condition) => {
    if (isArray(condition) ? condition.length === 3 : isPlainObject(condition))
      return conditionsOf(isArray(condition) ? condition : [condition], 'whereAny');
    const expected = 'a plain object of paths and values, or [selector, operator, value]';
    throw wrongType('whereAny', 'each condition', expected, condition);
  });
}

function criteriaOf(method: string, criteria: unknown): KeyCondition[] {
  // Ignoring a symbol key would silently drop a condition.
  if (!isPlainObject(criteria) || Object.getOwnPropertySymbols(criteria).length > 0)
    throw wrongType(method, 'criteria', 'a plain object of paths and values', criteria);
  return Object.keys(criteria).map((path) =>
    conditionOf(method, selectorOf(method, 'criteria', path), '=', criteria[path]),
  );
}

function listFor(method: string, operator: Operator, value: unknown): unknown[] {
  const argument = `the value for '${operator}'`;
  if (!isObject(value) || !isIterable(value) || isMap(value) || value instanceof String)
    throw wrongType(method, argument, 'an array, a Set or another list of values', value);
  return valuesIn(method, argument, value);
}

function conditionOf(
  method: string,
  keyOf: KeyCondition['keyOf'],
  operator: Operator,
  value: unknown,
): KeyCondition {
  if (isContainment(operator)) {
    const operands = operator === 'contains' ? [value] : listFor(method, operator, value);
    const test = containing(method, operands, operator === 'contains all');
    return { keyOf, operator, operands, watch: new TypeWatch([], false), test };
  }
  if (operator === 'in' || operator === 'not in') {
    const values = listFor(method, operator, value);
    copySampled(values);
    const test = among(method, values, operator === 'in');
    const watch = new TypeWatch(values, false);
    return {
      keyOf,
      operator,
      operands: values,
      watch,
      test: watch.watching(test, operator === 'in'),
    };
  }
  const key = keyOfValue(value, method);
  const [low, high] = operator === 'between' ? endsOf(method, value) : [key, key];
  const isEquality = operator === '=' || operator === '!=';
  const test = isEquality
    ? equalTo(method, key, operator === '=')
    : operator === 'between'
      ? between(method, low, high)
      : operator === 'starts with'
        ? startingWith(method, key)
        : bounded(method, operator, key);
  const watch = new TypeWatch([low, high], !isEquality);
  return { keyOf, operator, low, high, watch, test: watch.watching(test) };
}
