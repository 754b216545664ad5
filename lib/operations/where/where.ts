// Turns the arguments of `where` into conditions.
import type { KeyCondition } from '../../algorithms/where.js';
import { valuesIn } from '../../core/sources.js';
import { among, between, bounded, endsOf, equalTo } from '../../rules/conditions.js';
import { keyOfValue } from '../../rules/defined-keys.js';
import { copySampled, TypeWatch } from '../../rules/key-warnings.js';
import { checkOperator, type Operator } from '../../rules/operators.js';
import { keySelectorOf, selectorOf } from '../../rules/selectors.js';
import { failure, wrongType } from '../../support/errors.js';
import { isIterable, isMap, isObject, isPlainObject } from '../../support/kinds.js';

const METHOD = 'where';

export function conditionsOf(args: readonly unknown[]): KeyCondition[] {
  const [subject, operator, value] = args;
  if (args.length <= 1) return criteriaOf(subject);
  const keyOf = keySelectorOf(METHOD, 'selector', subject as KeyCondition['keyOf']);
  checkOperator(METHOD, operator);
  if (args.length === 2) {
    const message = `value must follow the operator '${operator}', received nothing`;
    throw failure('ERR_KOLLECT_INVALID_TYPE', METHOD, message);
  }
  return [conditionOf(keyOf, operator, value)];
}

function criteriaOf(criteria: unknown): KeyCondition[] {
  // Ignoring a symbol key would silently drop a condition.
  if (!isPlainObject(criteria) || Object.getOwnPropertySymbols(criteria).length > 0)
    throw wrongType(METHOD, 'criteria', 'a plain object of paths and values', criteria);
  return Object.keys(criteria).map((path) =>
    conditionOf(selectorOf(METHOD, 'criteria', path), '=', criteria[path]),
  );
}

function conditionOf(
  keyOf: KeyCondition['keyOf'],
  operator: Operator,
  value: unknown,
): KeyCondition {
  if (operator === 'in' || operator === 'not in') {
    const argument = `the value for '${operator}'`;
    if (!isObject(value) || !isIterable(value) || isMap(value) || value instanceof String) {
      throw wrongType(METHOD, argument, 'an array, a Set or another list of values', value);
    }
    const values = valuesIn(METHOD, argument, value);
    copySampled(values);
    const test = among(METHOD, values, operator === 'in');
    const watch = new TypeWatch(values, false);
    return { keyOf, operator, watch, test: watch.watching(test, operator === 'in') };
  }
  const key = keyOfValue(value, METHOD);
  const [low, high] = operator === 'between' ? endsOf(METHOD, value) : [key, key];
  const isEquality = operator === '=' || operator === '!=';
  const test = isEquality
    ? equalTo(METHOD, key, operator === '=')
    : operator === 'between'
      ? between(METHOD, low, high)
      : bounded(METHOD, operator, key);
  const watch = new TypeWatch([low, high], !isEquality);
  return { keyOf, operator, low, high, watch, test: watch.watching(test) };
}
