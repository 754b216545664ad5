import { events } from './builtins.js';
import { checkOptions } from './checks.js';
import { wrongType } from './errors.js';
import { isObject } from './kinds.js';

/** The options of an asynchronous method that can be aborted. */
export type SignalOptions = {
  /** An `AbortSignal`. Aborting it stops the work, and the promise rejects with an `AbortError`. */
  readonly signal?: { readonly aborted: boolean } | undefined;
};

/** @internal */
export function signalOf(
  method: string,
  options: SignalOptions | undefined,
): AbortSignal | undefined {
  checkOptions(method, 'options', options, ['signal']);
  const signal: unknown = options?.signal;
  if (signal === undefined) return undefined;
  if (isObject(signal) && 'aborted' in signal && 'addEventListener' in signal)
    return signal as AbortSignal;
  throw wrongType(method, 'options.signal', 'an AbortSignal', signal);
}

class Listeners extends Set<() => void> {
  readonly notify = (): void => this.forEach((listener) => listener());
}

function listen(signal: AbortSignal, listener: () => void): void {
  // Unlike addEventListener, it is immune to stopImmediatePropagation. Added in Node.js 20.5.
  const { addAbortListener } = events() as Partial<ReturnType<typeof events>>;
  if (addAbortListener === undefined) signal.addEventListener('abort', listener);
  else addAbortListener(signal, listener);
}

const listenersBySignal = new WeakMap<AbortSignal, Listeners>();

/**
 * Calls `listener` on abort, or at once if already aborted. Returns a function that unsubscribes.
 * All callers share one event listener for each signal, since Node.js warns of a leak past ten.
 * @internal
 */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  const listeners = listenersBySignal.get(signal) ?? new Listeners();
  listenersBySignal.set(signal, listeners);
  if (listeners.size === 0 && !signal.aborted) listen(signal, listeners.notify);
  listeners.add(listener);
  if (signal.aborted) listener();
  return () => {
    if (listeners.delete(listener) && listeners.size === 0)
      signal.removeEventListener('abort', listeners.notify);
  };
}
