import { otherSource, type Yielding } from '../runtime/lazy.js';
import { Feed, isThenable, WAIT } from '../runtime/run.js';

export function fallbackFeed(sequence: Yielding<unknown>, result: unknown): Feed {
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
