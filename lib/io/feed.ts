// How a run pulls elements from a source, synchronous or not.

/** There are no more elements. */
export const END: unique symbol = Symbol('end');
/** Await `waiting`, then call `next` again. */
export const WAIT: unique symbol = Symbol('wait');
/** No element this time: a stage has dropped it. */
export const SKIP: unique symbol = Symbol('skip');

/** Supplies elements: from the source, or from a stage that expands an element or flushes. */
export abstract class Feed {
  /** The index of the stage that receives its elements. */
  level = 0;
  waiting: Promise<unknown> | undefined = undefined;
  /** Whether the latest element is a stream's chunk (true) or a whole line (false), if known. */
  isChunk: boolean | undefined = undefined;
  /** The run's `isChunk` when it opened this feed. Used when the feed's own is unknown. */
  followsChunk: boolean | undefined = undefined;

  /** Returns an element, END or WAIT. A run's source may return SKIP, to let the run pause. */
  abstract next(): unknown;

  /** The underlying array and the current position, if the feed is backed by an array. */
  asArray(): { values: ArrayLike<unknown>; start: number } | undefined {
    return undefined;
  }

  /** Called if the run stops before END. `hurried` (an abort) shortens the wait for the source. */
  close(hurried?: boolean): Promise<unknown> | undefined;
  close(): Promise<unknown> | undefined {
    return undefined;
  }

  /** Stops watching an unread source that needs no closing, such as stdin. Returns true if it did. */
  letGo(): boolean {
    return false;
  }
}
