import { events } from './builtins.js';
import { checkOptions } from './checks.js';
import { wrongType } from './errors.js';
import { isObject } from './kinds.js';

export type SignalOptions = {
  /** An AbortSignal. An abort ends the work and rejects with an `AbortError`. */
  readonly signal?: { readonly aborted: boolean } | undefined;
};

/** @internal */
export function signalOf(
  method: string,
  options: SignalOptions | undefined,
): AbortSignal | undefined {
  checkOptions(method, 'options', options, ['signal']);
  const signal: unknown = options?.signal;
  if (
    signal === undefined ||
    (isObject(signal) && 'aborted' in signal && 'addEventListener' in signal)
  ) {
    return signal as AbortSignal | undefined;
  }
  throw wrongType(method, 'options.signal', 'an AbortSignal', signal);
}

class Listeners extends Set<() => void> {
  readonly notify = (): void => this.forEach((listener) => listener());
}

function listen(signal: AbortSignal, listener: () => void): void {
  // No earlier listener can stop this one. Node.js has it from 20.5.
  const { addAbortListener } = events() as Partial<ReturnType<typeof events>>;
  if (addAbortListener === undefined) signal.addEventListener('abort', listener);
  else addAbortListener(signal, listener);
}

const listenersBySignal = new WeakMap<AbortSignal, Listeners>();

/**
 * Calls `listener` on an abort, or now if there has been one, until the result is called. Everything
 * that waits on one signal counts as one listener, since Node.js warns of a leak past ten.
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
