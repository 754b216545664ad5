import { branch, type Condition } from '../../methods/branching.js';
import { checkFunction } from '../../values/checks.js';
import { chain, Lazy, otherSource, type Yielding } from '../lazy.js';
import { Feed, isThenable, WAIT } from '../run.js';
import type { Chain, ElementOf, Eventually, LazySource, Mode } from '../types.js';

/** @family Sequence steps */
export class LazyFlowMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Gives what `fn` makes of the sequence. It calls `fn` at once, and reads nothing. Streams.
   *
   * @family Sequence results
   * @example
   * const firstTwo = (numbers: Sequence<number>) => numbers.take(2);
   * Sequence.range(1).pipe(firstTwo).toArray(); // => [1, 2]
   */
  pipe<R>(fn: (sequence: this) => R): R {
    checkFunction('pipe', 'fn', fn);
    return fn(this);
  }

  /**
   * Calls `fn` with the sequence at once, without awaiting it, and gives the sequence. To see the
   * elements, use `onEach`. Streams.
   *
   * @example
   * const counts: number[] = [];
   * Sequence.from([1, 2]).also((numbers) => counts.push(numbers.count())).sum(); // => 3
   * counts; // => [2]
   */
  also(fn: (sequence: this) => unknown): this {
    checkFunction('also', 'fn', fn);
    fn(this);
    return this;
  }

  /**
   * Gives what `fn` makes of the sequence if `condition` is truthy, and if not, what `otherwise`
   * makes of it, or the sequence itself. It decides at once, so a promise is no condition. Streams.
   *
   * @example
   * Sequence.range(1).when(true, (numbers) => numbers.drop(2)).first(); // => 3
   */
  when<R>(condition: Condition<this>, fn: (sequence: this) => R): R | this;
  when<R, S>(
    condition: Condition<this>,
    fn: (sequence: this) => R,
    otherwise: (sequence: this) => S,
  ): R | S;
  when(
    condition: unknown,
    fn: (sequence: this) => unknown,
    otherwise?: (sequence: this) => unknown,
  ): unknown {
    return branch(this, condition, fn, otherwise);
  }

  /**
   * Passes the elements on. A run that finds none goes on with the values of what `fn` gives.
   * Streams both.
   *
   * @example
   * Sequence.from([1]).drop(1).ifEmpty(() => [0]).toArray(); // => [0]
   */
  ifEmpty<S extends LazySource<M, unknown>>(
    fn: () => Eventually<M, S>,
  ): Chain<M, V | ElementOf<S>> {
    checkFunction('ifEmpty', 'fn', fn);
    return chain(this, () => {
      let isEmpty = true;
      return {
        accept: (value) => ((isEmpty = false), value),
        flush: () => (isEmpty ? fallbackFeed(this, fn()) : undefined),
      };
    });
  }
}

function fallbackFeed(sequence: Yielding<unknown>, result: unknown): Feed {
  const open = (source: unknown): Feed =>
    otherSource(sequence, 'ifEmpty', 'the result of fn', source)();
  return sequence._isAsync && isThenable(result)
    ? new PromisedFeed(Promise.resolve(result).then(open))
    : open(result);
}

/** Waits for a feed, and then reads it. */
class PromisedFeed extends Feed {
  private feed: Feed | undefined = undefined;

  constructor(private readonly promised: Promise<Feed>) {
    super();
    // An abort can end the run before it waits, and a rejection must not then count as unhandled.
    promised.catch(() => undefined);
  }

  next(): unknown {
    if (this.feed === undefined) {
      this.waiting = this.promised.then((feed) => (this.feed = feed));
      return WAIT;
    }
    const value = this.feed.next();
    this.waiting = this.feed.waiting;
    return value;
  }

  override close(): Promise<unknown> | undefined {
    if (this.feed !== undefined) return this.feed.close();
    // Not awaited: the feed may never come.
    this.promised.then((feed) => feed.close()).catch(() => undefined);
    return undefined;
  }
}
