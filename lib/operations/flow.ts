import { util } from '../support/builtins.js';
import { checkFunction, checkOptionalFunction } from '../support/checks.js';
import { wrongType } from '../support/errors.js';
import { isThenable } from '../support/kinds.js';

/**
 * The condition of `when`: a value that is tested for truthiness, or a function that receives the
 * collection or sequence and returns such a value.
 */
export type Condition<T> =
  | ((receiver: T) => unknown)
  | (object & { readonly then?: never; readonly call?: never })
  | boolean
  | string
  | number
  | bigint
  | symbol
  | null
  | undefined;

/** The body of `when`, for collections and sequences alike. @internal */
export function branch<T>(
  receiver: T,
  condition: unknown,
  fn: (receiver: T) => unknown,
  otherwise: ((receiver: T) => unknown) | undefined,
): unknown {
  checkFunction('when', 'fn', fn);
  checkOptionalFunction('when', 'otherwise', otherwise);
  const holds =
    typeof condition === 'function' ? (condition as (receiver: T) => unknown)(receiver) : condition;
  // A promise is truthy whatever it resolves to.
  if (isThenable(holds)) {
    // Nobody else holds a promise that `condition` made, so its rejection must not end the process.
    if (holds !== condition && util.types.isPromise(holds)) holds.catch(() => undefined);
    throw wrongType(
      'when',
      'condition',
      'awaited first, because a promise is always truthy',
      holds,
    );
  }
  const chosen = holds ? fn : otherwise;
  return chosen === undefined ? receiver : chosen(receiver);
}
