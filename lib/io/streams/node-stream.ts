import type { Readable } from 'node:stream';
import { nextTurn, streams } from '../../support/builtins.js';
import { isObject } from '../../support/kinds.js';
import { END, WAIT, type Feed } from '../feed.js';
import { AsyncIteratorFeed, EventFeed, LateFeed } from '../feeds.js';
import { waitBriefly } from '../grace.js';

/** No public property says whether a stream emits `close`, or closes itself at its end. */
type Stream = Readable & { _readableState?: { emitClose?: boolean; autoDestroy?: boolean } };

/** How much drained output is buffered before backpressure applies. More than a pipe holds. */
const MAX_DRAINED = 2 ** 20;

export function isNodeStream(value: unknown): value is Readable {
  return isObject(value) && 'pipe' in value && 'destroy' in value && 'on' in value;
}

/** Returns a feed that records the stream's error from now on, but reads only on demand. */
export function nodeStreamFeed(stream: Readable): Feed {
  const isPlain =
    stream[Symbol.asyncIterator] === streams().Readable.prototype[Symbol.asyncIterator];
  return isPlain ? new NodeStreamFeed(stream) : new ForeignStreamFeed(stream);
}

/** Whether `stream` is an HTTP request on a server. A client's response has no `method`. */
function isRequest(stream: Readable): boolean {
  return 'httpVersion' in stream && 'method' in stream && typeof stream.method === 'string';
}

export function isStdin(stream: unknown): boolean {
  return isObject(stream) && 'fd' in stream && stream.fd === 0;
}

/** Closes `stream`, and calls `unwatch` once it can emit no more errors. */
export function closeStream(
  stream: Stream,
  unwatch: () => void,
  hurried = false,
): Promise<unknown> | undefined {
  if (isRequest(stream)) {
    // Destroying it would close the connection before the response is sent. So discard the rest
    // of the body, as Node.js does when a route never reads it.
    unwatch();
    stream.resume();
    return undefined;
  }
  stream.destroy();
  // Its last events come a tick after `closed` is set.
  if (stream.closed) return nextTurn().then(unwatch);
  const closing = new Promise((resolve) => stream.once('close', resolve)).then(unwatch);
  if (!stream._readableState?.emitClose) return undefined;
  return waitBriefly(closing, hurried && !('fd' in stream));
}

/** Reads without the stream's iterator, which leaves listeners behind and cannot end mid-read. */
class NodeStreamFeed extends EventFeed {
  override isChunk = true;
  private outcome: { error?: Error | null } | undefined = undefined;
  private state: 'unread' | 'reading' | 'closed' = 'unread';
  private readonly unwatch: () => void;
  private readonly drained: unknown[] = [];
  private drainedLength = 0;

  // When a child exits, Node.js resumes its unread stdio to discard it. Pausing it at once would
  // delay the child's `close` event, and hang a program that waits for `close` before reading.
  private readonly onResume = (): void => {
    if (this.stream.listenerCount('data') === 0) this.stream.on('data', this.onDrained);
  };

  private readonly onDrained = (chunk: Buffer | string): void => {
    this.drained.push(chunk);
    if ((this.drainedLength += chunk.length) > MAX_DRAINED) this.startReading();
  };

  constructor(private readonly stream: Stream) {
    super();
    // A child's pipes are sockets.
    if ('unref' in stream) stream.on('resume', this.onResume);
    this.unwatch = streams().finished(stream, { writable: false }, (error) => {
      this.outcome ??= { error };
      this.wake();
    });
  }

  next(): unknown {
    const { stream, outcome } = this;
    if (this.state === 'closed') return END;
    if (this.state === 'unread') this.startReading();
    if (this.drained.length > 0) return this.drained.shift();
    const chunk: unknown = stream.destroyed ? null : stream.read();
    if (chunk !== null) return chunk;
    if (outcome === undefined) return this.sleep();
    if (outcome.error) throw outcome.error;
    this.detach(stream.closed || !stream._readableState?.autoDestroy);
    return this.waiting === undefined ? END : WAIT;
  }

  override close(hurried?: boolean): Promise<unknown> | undefined {
    if (this.state !== 'closed') this.detach(false, hurried);
    return this.waiting;
  }

  override letGo(): boolean {
    if (this.state !== 'unread' || !(isStdin(this.stream) || isRequest(this.stream))) return false;
    this.detach(true);
    return true;
  }

  private startReading(): void {
    this.state = 'reading';
    this.stream.off('resume', this.onResume).off('data', this.onDrained).on('readable', this.wake);
  }

  private detach(keepsOpen: boolean, hurried?: boolean): void {
    const wasReading = this.state === 'reading';
    this.state = 'closed';
    this.drained.length = 0;
    this.stream.off('resume', this.onResume).off('data', this.onDrained);
    // Removing a `readable` listener, even an absent one, stops a stream that other code is reading.
    if (wasReading) this.stream.off('readable', this.wake);
    this.waiting = keepsOpen
      ? void this.unwatch()
      : closeStream(this.stream, this.unwatch, hurried);
  }
}

/** A stream with an iterator of its own, such as a Mongoose cursor. */
class ForeignStreamFeed extends LateFeed {
  constructor(private readonly stream: Readable) {
    super(() => new AsyncIteratorFeed(stream[Symbol.asyncIterator]()));
    // Never removed, since nothing signals when such a stream stops emitting errors.
    stream.on('error', () => undefined);
  }

  override next(): unknown {
    const chunk = super.next();
    this.isChunk = true;
    return chunk;
  }

  override close(hurried?: boolean): Promise<unknown> | undefined {
    return closeStream(this.stream, () => undefined, hurried);
  }
}
