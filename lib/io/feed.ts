// How a run pulls elements from a source, whether or not it has to wait for them.

/** There are no more elements. */
export const END: unique symbol = Symbol('end');
/** Await `waiting`, then ask again. */
export const WAIT: unique symbol = Symbol('wait');
/** A stage passes nothing on for this element. */
export const SKIP: unique symbol = Symbol('skip');

/** Supplies elements: the source, or what a stage makes of one element or holds at the end. */
export abstract class Feed {
  /** The stage that its elements enter at. */
  level = 0;
  waiting: Promise<unknown> | undefined = undefined;
  /** Whether its latest element came from a stream (true) or from whole lines (false), if it knows. */
  isChunk: boolean | undefined = undefined;
  /** `isChunk` of the run when it opened this feed, which stands in if the feed does not know. */
  followsChunk: boolean | undefined = undefined;

  /** An element, END or WAIT. The source of a run may give SKIP, so that the run can pause. */
  abstract next(): unknown;

  /** The array that it reads, if it reads one, and how far it has got. */
  asArray(): { values: ArrayLike<unknown>; start: number } | undefined {
    return undefined;
  }

  /**
   * Called when the run leaves the feed before its END. An abort is `hurried`: it hardly waits for
   * a source that may never close.
   */
  close(hurried?: boolean): Promise<unknown> | undefined;
  close(): Promise<unknown> | undefined {
    return undefined;
  }

  /** Stops watching an unread source that needs no closing, such as stdin. Returns whether it did. */
  letGo(): boolean {
    return false;
  }
}
