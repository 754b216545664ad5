import { isCollection } from '../../core/identity.js';
import { storageFrom } from '../../core/sources.js';
import type { Feed } from '../../io/feed.js';
import { ArrayFeed, isAsyncIterable, LateFeed } from '../../io/feeds.js';
import { adopt, both, feedOf, release, type Origin } from '../../io/streams/ownership.js';
import { checkIfString, checkIgnored } from '../../rules/suspicious-calls.js';
import { signalOf, type SignalOptions } from '../../support/abort.js';
import { HIDDEN } from '../../support/hidden.js';
import { isIterable, isMap, isObject, isPlainObject } from '../../support/kinds.js';
import type { Mode } from '../types.js';
import { closeQuietly, drain, step } from './drivers.js';
import { Run, type Behaviour } from './run.js';

/** Creates a step's stages for one run. @internal */
export type Step = (isAsync: boolean) => Behaviour | Behaviour[];

/** A terminal method's stages, which emit nothing, and their result. @internal */
export interface Ending {
  /** A sequence to run instead of the method's `this`. */
  readonly input?: Yielding<unknown>;
  readonly stages: Behaviour[];
  result(): unknown;
}

/** A source and the steps after it, newest first, so that adding one copies nothing. @internal */
export interface Recipe extends Origin {
  /** It may add to the run's stages. */
  readonly open: (stages: Behaviour[]) => Feed;
  readonly step?: Step;
  readonly before?: Recipe;
}

/** What the method families of both sequences extend. */
export class Lazy<V, M extends Mode> {
  /** Never set: it ties the type parameters to the class. */
  declare protected readonly _types?: [V, M];
  /** @internal */
  declare readonly _isAsync: boolean;
  /** @internal */
  readonly [HIDDEN]: Recipe;

  /** @internal */
  constructor(recipe: Recipe) {
    this[HIDDEN] = recipe;
  }
}

/** The `this` type of a sequence method that requires values of type `T`. */
export type Yielding<T> = Lazy<T, Mode>;

/** Creates a sequence of the same class with another recipe. The caller chooses its type. */
function withRecipe<S>(sequence: Yielding<unknown>, recipe: Recipe): S {
  return new (sequence.constructor as new (recipe: Recipe) => S)(recipe);
}

/** Adds a step. `other` is its second source, if it has one. @internal */
export function chain<S>(sequence: Yielding<unknown>, step: Step, other?: unknown): S {
  const before = sequence[HIDDEN];
  const owned = sequence._isAsync ? both(before.owned, adopt(other)) : undefined;
  const { open, hasWholeLines } = before;
  return withRecipe(sequence, { open, step, before, owned, hasWholeLines });
}

/** Returns a sequence whose source is `wrap(run)`, for each run of `sequence`. @internal */
export function through<S>(sequence: Yielding<unknown>, wrap: (run: Run) => Feed): S {
  const { owned, hasWholeLines } = sequence[HIDDEN];
  return withRecipe(sequence, { open: () => wrap(start(sequence)), owned, hasWholeLines });
}

/** @internal */
export function start(
  { [HIDDEN]: recipe, _isAsync: isAsync }: Yielding<unknown>,
  last: Behaviour[] = [],
): Run {
  const steps: Step[] = [];
  for (let link: Recipe | undefined = recipe; link?.step !== undefined; link = link.before)
    steps.push(link.step);
  const behaviours = steps
    .reverse()
    .flatMap((makeStages) => makeStages(isAsync))
    .concat(last);
  let source;
  try {
    source = recipe.open(behaviours);
  } catch (error) {
    // Sources passed as arguments must still be closed, and an async run waits for them.
    const failed = new Run(new ArrayFeed([]), behaviours, isAsync);
    failed.interruption = { error };
    if (isAsync) return failed;
    void closeQuietly(failed);
    throw error;
  }
  return new Run(source, behaviours, isAsync);
}

/** Runs a terminal method. `ending` checks its arguments, so an AsyncSequence rejects. @internal */
export function finish<R>(
  sequence: Yielding<unknown>,
  method: string,
  options: SignalOptions | undefined,
  ending: () => Ending,
): R {
  if (sequence._isAsync) return finishAsync(sequence, method, options, ending) as R;
  // Only an AsyncSequence takes options. Any other value here is an extra argument.
  if (options !== undefined && !isPlainObject(options))
    checkIgnored(method, 'the last argument', options);
  const found = ending();
  step(start(sequence, found.stages));
  return found.result() as R;
}

async function finishAsync(
  sequence: Yielding<unknown>,
  method: string,
  options: SignalOptions | undefined,
  ending: () => Ending,
): Promise<unknown> {
  const signal = signalOf(method, options);
  const found = ending();
  await drain(start(found.input ?? sequence, found.stages), method, signal);
  return found.result();
}

/** Like `finish`, but `signal` may replace an optional argument or be among its options. @internal */
export function finishWith<A, R>(
  sequence: Yielding<unknown>,
  method: string,
  argument: A | SignalOptions | undefined,
  options: SignalOptions | undefined,
  ending: (argument: A | undefined) => Ending,
): R {
  if (!sequence._isAsync || options !== undefined || !isPlainObject(argument))
    return finish(sequence, method, options, () => ending(argument as A | undefined));
  const { signal, ...others }: SignalOptions = argument;
  const given = Object.keys(others).length > 0 ? (others as A) : undefined;
  return finish(sequence, method, { signal }, () => ending(given));
}

/**
 * Like `finishWith`, but the optional argument may be any value. A lone argument counts as options
 * only if `signal` is its only property. `ending` receives an array of zero or one arguments.
 * @internal
 */
export function finishWithAny<R>(
  sequence: Yielding<unknown>,
  method: string,
  rest: unknown[],
  ending: (given: unknown[]) => Ending,
): R {
  const [first] = rest;
  const isSignal = (value: unknown): boolean =>
    value === undefined || (isObject(value) && 'aborted' in value);
  const isOptions =
    sequence._isAsync &&
    rest.length === 1 &&
    isPlainObject(first) &&
    Object.keys(first).join() === 'signal' &&
    isSignal(first.signal);
  const options = rest[isOptions ? 0 : 1] as SignalOptions | undefined;
  return finish(sequence, method, options, () => ending(isOptions ? [] : rest.slice(0, 1)));
}

/** Checks a second source. Returns a function that opens it, as a stage's `side`. @internal */
export function otherSource(
  sequence: Yielding<unknown>,
  method: string,
  argument: string,
  other: unknown,
): () => Feed {
  checkIfString(method, argument, other);
  const isAsync = sequence._isAsync;
  const isReadAsIs = (isAsync && isAsyncIterable(other)) || (isIterable(other) && !isMap(other));
  const source = isReadAsIs ? other : storageFrom(method, argument, other).values;
  const open = (): Feed => feedOf(method, source as Iterable<unknown>, isAsync);
  const owned = isAsync ? adopt(source) : undefined;
  const closeUnopened: Feed['close'] = (hurried) => release(owned, hurried);
  // A Collection is captured when the run starts. Anything else is opened on demand, since it may
  // be a sequence that is defined in terms of itself.
  return () =>
    new Run(isCollection(source) ? open() : new LateFeed(open, closeUnopened), [], isAsync);
}
