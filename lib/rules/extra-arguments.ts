// An argument that lodash, Array or a sibling method would use must not be dropped in silence.
import { withRemedy, wrongType } from '../support/errors.js';
import { isArray } from '../support/kinds.js';

const REMEDIES = {
  sources: 'Call it once for each collection',
  position: 'Cut the list first, with drop or take',
  count: 'Use take and drop, or splice',
  selector: 'Use the method that ends in By, or map first',
  predicate: 'Use filter first, or aggregate with of.count(predicate)',
  keys: 'For several keys, give a list of paths or a callback that makes an array',
  test: 'Use any or none',
  transform: 'Call map on the result',
  values: 'Put the values in one array',
};

/** `args` are those of a call that was given more than the `count` that it takes. */
export function refuseExtra(
  method: string,
  args: ArrayLike<unknown>,
  count: number,
  kind: keyof typeof REMEDIES,
): void {
  const extra = args[count];
  // A bound method that serves as an array's callback gets an index and the array too.
  const isCallback = args.length === 3 && typeof args[1] === 'number' && isArray(args[2]);
  if (extra === undefined || isCallback || !wouldBeUsed(extra, kind)) return;
  throw withRemedy(wrongType(method, `argument ${count + 1}`, 'left out', extra), REMEDIES[kind]);
}

/** An event, or a promise's value, that reaches a bound method was never meant for it. */
function wouldBeUsed(extra: unknown, kind: keyof typeof REMEDIES): boolean {
  if (kind === 'transform' || kind === 'test') return typeof extra === 'function';
  if (kind === 'count') return typeof extra === 'number' || typeof extra === 'function';
  return kind !== 'selector' || typeof extra === 'function' || typeof extra === 'string';
}
