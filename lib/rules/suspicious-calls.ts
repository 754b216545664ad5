// Calls that look like mistakes. They throw only if the result could never be intended, or else warn.
import { withRemedy, wrongType } from '../support/errors.js';
import { isArray, isIterable, isMap, isObject, isPlainObject, isSet } from '../support/kinds.js';
import { warnOnce } from '../support/warnings.js';

export function warnOfCall(method: string, cause: string, message: string): void {
  warnOnce('KOLLECT_SUSPICIOUS_CALL', `${method} ${cause}`, method, message);
}

const isFunction = (extra: unknown): boolean => typeof extra === 'function';
const isSelector = (extra: unknown): boolean => isFunction(extra) || typeof extra === 'string';
const isList = (extra: unknown): boolean =>
  isObject(extra) && (isIterable(extra) || Symbol.asyncIterator in extra || isPlainObject(extra));

/** Methods where lodash or a similar method would use an extra argument, and what to do instead. */
const EXTRAS: [methods: string, wouldBeUsed: (extra: unknown) => boolean, remedy: string][] = [
  [
    `plus minus minusKeys subtract union intersect intersectKeys intersectValues containsAll containsAllKeys
      containsAllValues containsAny addAll putAll removeAll retainAll mergeDeep`,
    isList,
    'Call it once for each collection',
  ],
  ['insertAt', isList, 'Put the values in one array'],
  [
    `sum average median mode distinct filterNotNull flip toArray toMap toSet toObject toFloat64Array`,
    isSelector,
    'Call map first, or use a method that takes a selector, such as sumBy or distinctBy',
  ],
  [
    'distinctBy duplicates chunkedBy groupingBy',
    (extra) => isSelector(extra) || isArray(extra),
    'For several keys, pass a list of paths or a callback that returns an array',
  ],
  ['eachCount eachSum eachAverage', isFunction, 'Call filter first, or use of.count(predicate)'],
  ['removeFirst removeLast', isFunction, 'Use removeWhile, or removeAt with indexOfFirst'],
  ['isEmpty isNotEmpty', isFunction, 'Use any(predicate) or none(predicate)'],
  ['from Sequence.from AsyncSequence.from', isFunction, 'Call map on the result'],
];
const extrasByMethod = new Map(
  EXTRAS.flatMap(([methods, ...rule]) => methods.split(/\s+/).map((name) => [name, rule] as const)),
);
const TAKE_NO_POSITION = ['indexOf', 'lastIndexOf', 'indexOfFirst', 'indexOfLast', 'first', 'last'];

/** Whether `args` are what `forEach` or `map` passes to a bound method: a value, and then its key. */
function areCallbackArguments(args: ArrayLike<unknown>): boolean {
  const [key, owner] = [args[1], args[2]];
  return typeof key === 'number' || ((isMap(owner) || isSet(owner)) && owner.has(key));
}

/** Checks a call that received more than the `count` arguments that the method takes. */
export function checkExtra(method: string, args: ArrayLike<unknown>, count: number): void {
  checkIgnored(method, `argument ${count + 1}`, args[count], args);
}

/** Checks `extra`, an argument that the method ignores. */
export function checkIgnored(
  method: string,
  argument: string,
  extra: unknown,
  args: ArrayLike<unknown> = [],
): void {
  if (extra === undefined) return;
  // An array method's callback also receives the array, so the number is its index, not an offset.
  if (typeof extra === 'number' && !isArray(args[2]) && TAKE_NO_POSITION.includes(method))
    warnOfCall(
      method,
      'position',
      'the start position argument is ignored. To search part of the elements, call drop or take first',
    );
  if (areCallbackArguments(args)) return;
  const [wouldBeUsed, remedy] = extrasByMethod.get(method) ?? [];
  if (wouldBeUsed?.(extra)) throw ignoredArgument(method, argument, extra, remedy as string);
}

export function ignoredArgument(
  method: string,
  argument: string,
  extra: unknown,
  remedy: string,
): Error {
  return withRemedy(wrongType(method, argument, 'omitted', extra), remedy);
}

/** A string is iterable, but whoever passes one for a list usually means it as one element. */
export function checkIfString(method: string, argument: string, source: unknown): void {
  if (typeof source !== 'string' || method === 'equals') return;
  const remedy = 'Put it in an array: [string] for one value, or [...string] for its characters';
  if (argument === 'keys') throw withRemedy(wrongType(method, argument, 'a list', source), remedy);
  warnOfCall(
    method,
    'string',
    `${argument} is a string, so each character is used as a separate value. ${remedy}`,
  );
}
