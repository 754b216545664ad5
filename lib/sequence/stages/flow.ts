import { WAIT, type Feed } from '../../io/feed.js';
import { LateFeed } from '../../io/feeds.js';
import { isThenable } from '../../support/kinds.js';
import { otherSource, type Yielding } from '../runtime/lazy.js';

export function fallbackFeed(sequence: Yielding<unknown>, result: unknown): Feed {
  const open = (source: unknown): Feed =>
    otherSource(sequence, 'ifEmpty', 'the result of fn', source)();
  return sequence._isAsync && isThenable(result)
    ? new PromisedFeed(Promise.resolve(result).then(open))
    : open(result);
}

/** Waits for a feed, and then reads it. */
class PromisedFeed extends LateFeed {
  constructor(private readonly promised: Promise<Feed>) {
    super(() => this.feed as Feed);
    // An abort can end the run before it waits, and a rejection must not then count as unhandled.
    promised.catch(() => undefined);
  }

  override next(): unknown {
    if (this.feed !== undefined) return super.next();
    this.waiting = this.promised.then((feed) => (this.feed = feed));
    return WAIT;
  }

  override close(hurried?: boolean): Promise<unknown> | undefined {
    // Not awaited: the feed may never come.
    if (!this.feed) this.promised.then((feed) => feed.close()).catch(() => undefined);
    return super.close(hurried);
  }
}
