import type { Readable } from 'node:stream';
import { typedArrayName } from '../../storage/columns.js';
import { failure, wrongType } from '../../support/errors.js';
import { isArray, isObject } from '../../support/kinds.js';
import { END, Feed, WAIT } from './run.js';

export class ArrayFeed extends Feed {
  private position = 0;

  constructor(private readonly values: ArrayLike<unknown>) {
    super();
  }

  next(): unknown {
    return this.position < this.values.length ? this.values[this.position++] : END;
  }

  override asArray(): { values: ArrayLike<unknown>; start: number } {
    return { values: this.values, start: this.position };
  }
}

class IteratorFeed extends Feed {
  private open = true;

  constructor(private readonly iterator: Iterator<unknown>) {
    super();
  }

  next(): unknown {
    // An iterator that has ended or thrown is not to be closed.
    this.open = false;
    const result = this.iterator.next();
    if (result.done) return END;
    this.open = true;
    return result.value;
  }

  override close(): undefined {
    if (this.open) this.iterator.return?.();
  }
}

/** A feed whose elements arrive one promise at a time. */
export abstract class AsyncFeed extends Feed {
  private arrived: IteratorResult<unknown> | undefined = undefined;
  protected reading = false;

  protected abstract read(): PromiseLike<IteratorResult<unknown>>;

  next(): unknown {
    const { arrived } = this;
    this.arrived = undefined;
    if (arrived !== undefined) return arrived.done ? END : arrived.value;
    this.reading = true;
    this.waiting = Promise.resolve(this.read()).then((result) => {
      this.reading = false;
      if (!isObject(result))
        throw wrongType('AsyncSequence', "the source's next result", 'an object', result);
      this.arrived = result;
    });
    return WAIT;
  }

  protected get hasArrival(): boolean {
    return this.arrived !== undefined;
  }
}

class AsyncIteratorFeed extends AsyncFeed {
  constructor(private readonly iterator: AsyncIterator<unknown>) {
    super();
  }

  protected read(): PromiseLike<IteratorResult<unknown>> {
    return this.iterator.next();
  }

  override close(): Promise<unknown> | undefined {
    const closing = Promise.resolve(this.iterator.return?.());
    if (!this.reading) return closing;
    // A generator closes only after its pending read, which may never end.
    closing.catch(() => undefined);
    return undefined;
  }
}

class NodeStreamFeed extends AsyncIteratorFeed {
  constructor(private readonly stream: Readable) {
    super(stream[Symbol.asyncIterator]());
    // Until the first read nothing listens, and an error there would end the process.
    stream.on('error', () => undefined);
  }

  override next(): unknown {
    const { stream } = this;
    // What the stream has buffered needs no promise.
    const buffered: unknown =
      !this.hasArrival && stream.readableLength > 0 && !stream.destroyed ? stream.read() : null;
    return buffered === null ? super.next() : buffered;
  }

  override close(): Promise<unknown> | undefined {
    const { stream } = this;
    // A file stream's descriptor is closed only when this event comes.
    const emitsClose = (stream as { _readableState?: { emitClose?: boolean } })._readableState
      ?.emitClose;
    const hasDescriptor = 'fd' in stream && 'path' in stream && !stream.closed && emitsClose;
    const closed = hasDescriptor
      ? new Promise((resolve) => stream.once('close', resolve))
      : undefined;
    stream.destroy();
    return closed;
  }
}

class WebStreamFeed extends AsyncFeed {
  constructor(private readonly reader: ReadableStreamDefaultReader<unknown>) {
    super();
  }

  protected read(): PromiseLike<IteratorResult<unknown>> {
    return this.reader.read() as Promise<IteratorResult<unknown>>;
  }

  // Not awaited: one branch of a tee finishes cancelling only when the other does.
  override close(): undefined {
    this.reader.cancel().catch(() => undefined);
  }
}

const used = new WeakSet<object>();

/** Iterators and streams can be read once. A second run would silently find them empty. */
function once<T extends object>(method: string, source: T): T {
  if (used.has(source)) {
    const remedy = 'pass a function that makes a new one, or keep the elements with toCollection()';
    throw failure(
      'ERR_KOLLECT_CONSUMED',
      method,
      `the source is an iterator or stream that has been read already: ${remedy}`,
    );
  }
  used.add(source);
  return source;
}

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return (
    isObject(value) && typeof (value as AsyncIterable<unknown>)[Symbol.asyncIterator] === 'function'
  );
}

export function isStream(value: unknown): boolean {
  return isObject(value) && ('getReader' in value || ('pipe' in value && 'destroy' in value));
}

export function feedOf(
  method: string,
  source: Iterable<unknown> | AsyncIterable<unknown>,
  isAsync: boolean,
): Feed {
  if (isArray(source) || typedArrayName(source) !== undefined)
    return new ArrayFeed(source as ArrayLike<unknown> & Iterable<unknown>);
  if (!isAsync || !isAsyncIterable(source))
    return new IteratorFeed(once(method, (source as Iterable<unknown>)[Symbol.iterator]()));
  if ('getReader' in source)
    return new WebStreamFeed((once(method, source) as ReadableStream<unknown>).getReader());
  if (isStream(source)) return new NodeStreamFeed(once(method, source) as Readable);
  return new AsyncIteratorFeed(once(method, source[Symbol.asyncIterator]()));
}

/** Opens its feed at the first read, so that a run that never gets there leaves it untouched. */
export class LateFeed extends Feed {
  protected feed: Feed | undefined = undefined;

  constructor(private readonly open: () => Feed) {
    super();
  }

  next(): unknown {
    const value = (this.feed ??= this.open()).next();
    this.waiting = this.feed.waiting;
    return value;
  }

  override close(): Promise<unknown> | undefined {
    return this.feed?.close();
  }
}

/** The feed's next element or END, or a promise of it in an array, which is never itself awaited. */
export function pull(feed: Feed): [unknown] | Promise<[unknown]> {
  const value = feed.next();
  return value === WAIT ? (feed.waiting as Promise<unknown>).then(() => pull(feed)) : [value];
}

export class RangeFeed extends Feed {
  private position = 0;

  constructor(
    private readonly first: number,
    private readonly step: number,
    private readonly length: number,
  ) {
    super();
  }

  next(): unknown {
    return this.position < this.length ? this.first + this.position++ * this.step : END;
  }
}
