import type { Readable } from 'node:stream';
import { nextTurn, streams } from '../../support/builtins.js';
import { isObject } from '../../support/kinds.js';
import { END, WAIT, type Feed } from '../feed.js';
import { AsyncIteratorFeed, EventFeed, LateFeed } from '../feeds.js';
import { briefly } from '../grace.js';

/** No public property says whether a stream emits `close`, or closes itself at its end. */
type Stream = Readable & { _readableState?: { emitClose?: boolean; autoDestroy?: boolean } };

/** How much drained output is kept before the stream is held back. It is more than a pipe holds. */
const MAX_DRAINED = 2 ** 20;

export function isNodeStream(value: unknown): value is Readable {
  return isObject(value) && 'pipe' in value && 'destroy' in value && 'on' in value;
}

/** A feed that keeps the stream's error from now on, and reads nothing until it is asked. */
export function nodeStreamFeed(stream: Readable): Feed {
  const isPlain =
    stream[Symbol.asyncIterator] === streams().Readable.prototype[Symbol.asyncIterator];
  return isPlain ? new NodeStreamFeed(stream) : new ForeignStreamFeed(stream);
}

/** What a server has been sent. A client's response has no method. */
function isRequest(stream: Readable): boolean {
  return 'httpVersion' in stream && 'method' in stream && typeof stream.method === 'string';
}

export function isStdin(stream: unknown): boolean {
  return isObject(stream) && 'fd' in stream && stream.fd === 0;
}

/** Ends `stream`, and calls `unwatch` once it can raise no more errors. */
export function closeStream(
  stream: Stream,
  unwatch: () => void,
  hurried = false,
): Promise<unknown> | undefined {
  if (isRequest(stream)) {
    // Destroying it would take the connection, and the answer with it. So the rest of the body is
    // dropped, as Node.js drops one that a route never reads.
    unwatch();
    stream.resume();
    return undefined;
  }
  stream.destroy();
  // Its last events come a tick after the flag.
  if (stream.closed) return nextTurn().then(unwatch);
  const closing = new Promise((resolve) => stream.once('close', resolve)).then(unwatch);
  if (!stream._readableState?.emitClose) return undefined;
  return briefly(closing, hurried && !('fd' in stream));
}

/** Reads without the stream's iterator, which leaves listeners behind and cannot end mid-read. */
class NodeStreamFeed extends EventFeed {
  override isChunk = true;
  private outcome: { error?: Error | null } | undefined = undefined;
  private state: 'unread' | 'reading' | 'closed' = 'unread';
  private readonly unwatch: () => void;
  private readonly drained: unknown[] = [];
  private drainedLength = 0;

  // When a child exits, Node.js resumes its unread stdio to discard it. Holding it back at once
  // would keep the child's `close` event from a program that waits for that before it reads.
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
    this.leave(stream.closed || !stream._readableState?.autoDestroy);
    return this.waiting === undefined ? END : WAIT;
  }

  override close(hurried?: boolean): Promise<unknown> | undefined {
    if (this.state !== 'closed') this.leave(false, hurried);
    return this.waiting;
  }

  override letGo(): boolean {
    if (this.state !== 'unread' || !(isStdin(this.stream) || isRequest(this.stream))) return false;
    this.leave(true);
    return true;
  }

  private startReading(): void {
    this.state = 'reading';
    this.stream.off('resume', this.onResume).off('data', this.onDrained).on('readable', this.wake);
  }

  private leave(asItIs: boolean, hurried?: boolean): void {
    const wasReading = this.state === 'reading';
    this.state = 'closed';
    this.drained.length = 0;
    this.stream.off('resume', this.onResume).off('data', this.onDrained);
    // Even with no such listener, removing one stops a stream that something else is reading.
    if (wasReading) this.stream.off('readable', this.wake);
    this.waiting = asItIs ? void this.unwatch() : closeStream(this.stream, this.unwatch, hurried);
  }
}

/** A stream with an iterator of its own, such as a Mongoose cursor. */
class ForeignStreamFeed extends LateFeed {
  constructor(private readonly stream: Readable) {
    super(() => new AsyncIteratorFeed(stream[Symbol.asyncIterator]()));
    // It stays, since nothing says when such a stream is done with errors.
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
