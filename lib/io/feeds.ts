import { elementOf } from '../storage/array-kind.js';
import { wrongType } from '../support/errors.js';
import { isObject } from '../support/kinds.js';
import { END, Feed, WAIT } from './feed.js';
import { waitBriefly } from './grace.js';

export class ArrayFeed extends Feed {
  private position = 0;

  constructor(private readonly values: ArrayLike<unknown>) {
    super();
  }

  next(): unknown {
    const values = this.values as unknown[];
    return this.position < values.length ? elementOf(values, this.position++) : END;
  }

  override asArray(): { values: ArrayLike<unknown>; start: number } {
    return { values: this.values, start: this.position };
  }
}

export class IteratorFeed extends Feed {
  private open = true;

  constructor(private readonly iterator: Iterator<unknown>) {
    super();
  }

  next(): unknown {
    // An iterator that has ended or thrown must not be closed.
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
}

/** An AsyncSequence's own iterator exposes its run under this key. */
export const RUN = Symbol('run');

type OwnIterator = { [RUN]?: Pick<Feed, 'close' | 'isChunk'> };

export class AsyncIteratorFeed extends AsyncFeed {
  constructor(private readonly iterator: AsyncIterator<unknown> & OwnIterator) {
    super();
  }

  protected read(): PromiseLike<IteratorResult<unknown>> {
    return this.iterator.next();
  }

  override next(): unknown {
    this.isChunk = this.iterator[RUN]?.isChunk;
    return super.next();
  }

  override close(hurried = false): Promise<unknown> | undefined {
    if (this.iterator[RUN] !== undefined) return this.iterator[RUN].close(hurried);
    const closing = Promise.resolve(this.iterator.return?.());
    // A generator closes only after its pending read, which may never end.
    return this.reading ? waitBriefly(closing, hurried) : closing;
  }
}

/** A feed that is filled by events. Subclasses call `wake` when there may be a new element. */
export abstract class EventFeed extends Feed {
  private resume: (() => void) | undefined = undefined;
  protected readonly wake = (): void => this.resume?.();

  protected sleep(): symbol {
    this.waiting = new Promise<void>((resolve) => (this.resume = resolve));
    return WAIT;
  }
}

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return (
    isObject(value) && typeof (value as AsyncIterable<unknown>)[Symbol.asyncIterator] === 'function'
  );
}

/** Opens its feed on the first `next`. If it is closed before that, it calls `closeUnopened`. */
export class LateFeed extends Feed {
  protected feed: Feed | undefined = undefined;

  constructor(
    private readonly open: () => Feed,
    private readonly closeUnopened?: Feed['close'],
  ) {
    super();
  }

  next(): unknown {
    const value = (this.feed ??= this.open()).next();
    this.waiting = this.feed.waiting;
    this.isChunk = this.feed.isChunk;
    return value;
  }

  override close(hurried?: boolean): Promise<unknown> | undefined {
    return this.feed === undefined ? this.closeUnopened?.(hurried) : this.feed.close(hurried);
  }
}

/** The feed's next element or END, wrapped in an array so that a promise element is not awaited. */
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
