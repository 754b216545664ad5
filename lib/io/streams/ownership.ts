// A sequence owns every stream, readline interface and iterator that is passed to it. It records a
// stream's error for the run that reads it. When a run ends, for any reason, it closes all of them,
// read or not. The exception is an unread source with nothing to free, such as stdin.
import { iteratorPrototype } from '../../storage/cursor.js';
import { typedArrayName } from '../../storage/typed-arrays.js';
import { failure } from '../../support/errors.js';
import { HIDDEN } from '../../support/hidden.js';
import { isArray, isIterable, isObject } from '../../support/kinds.js';
import type { Feed } from '../feed.js';
import { ArrayFeed, AsyncIteratorFeed, isAsyncIterable, IteratorFeed } from '../feeds.js';
import { isNodeStream, nodeStreamFeed } from './node-stream.js';
import { isReadline, ReadlineFeed } from './readline.js';
import { WebStreamFeed } from './web-stream.js';

type Source = Iterable<unknown> | AsyncIterable<unknown>;

/** One or more sources, as a tree so that extending a chain copies nothing. */
export type Owned = { readonly source: Source } | { readonly parts: readonly [Owned, Owned] };

/** What a sequence records about its sources. */
export interface Origin {
  /** The streams that were passed to any call in the chain. */
  readonly owned?: Owned | undefined;
  /** Whether the chain's source yields whole lines. */
  readonly hasWholeLines?: boolean | undefined;
}

/** A stream's feed is created as soon as the stream is passed in, to listen for its errors. */
const streamFeeds = new WeakMap<object, Feed>();
/** Iterators and streams can be read once. A second run would silently find them empty. */
const used = new WeakSet<object>();

/** The origin of `source`, if it is an AsyncSequence. */
export function originOf(source: unknown): Origin | undefined {
  return isAsyncIterable(source) ? (source as { [HIDDEN]?: Origin })[HIDDEN] : undefined;
}

/** Takes ownership of `source`. Returns what must be released if no run reads it. */
export function adopt(source: unknown): Owned | undefined {
  if (!isObject(source) || !(isAsyncIterable(source) || isIterable(source))) return undefined;
  const origin = originOf(source);
  if (origin !== undefined) return origin.owned;
  return streamFeedOf(source) !== undefined || mayHoldResources(source) ? { source } : undefined;
}

/** A driver's cursor may be open from its creation. Generators and built-in iterators are lazy. */
function mayHoldResources(source: object): boolean {
  if (!('next' in source && 'return' in source)) return false;
  const { prototype } = Object;
  if (prototype.isPrototypeOf.call(iteratorPrototype, source)) return false;
  return !prototype.toString.call(source).endsWith('Generator]');
}

export function both(a: Owned | undefined, b: Owned | undefined): Owned | undefined {
  return a === undefined || b === undefined ? (a ?? b) : { parts: [a, b] };
}

/** Closes each source that no run has used. Errors are ignored, since nobody needed the data. */
export function release(owned: Owned | undefined, hurried?: boolean): Promise<unknown> | undefined {
  if (owned === undefined) return undefined;
  const close = async (source: Source): Promise<unknown> =>
    streamFeeds.get(source)?.letGo()
      ? streamFeeds.delete(source)
      : feedOf('', source, true).close(hurried);
  const closings = [];
  const visited = new Set([owned]);
  for (const node of visited) {
    if ('parts' in node) for (const part of node.parts) visited.add(part);
    else if (!used.has(node.source)) closings.push(close(node.source));
  }
  return Promise.allSettled(closings);
}

/** Claims `source` for one run, which must read the feed to its end or close it. */
export function feedOf(method: string, source: Source, isAsync: boolean): Feed {
  if (isArray(source) || typedArrayName(source) !== undefined)
    return new ArrayFeed(source as ArrayLike<unknown> & Iterable<unknown>);
  if (!isAsync || !isAsyncIterable(source))
    return new IteratorFeed(markUsed(method, (source as Iterable<unknown>)[Symbol.iterator]()));
  const feed = streamFeedOf(source);
  if (feed === undefined)
    return new AsyncIteratorFeed(markUsed(method, source[Symbol.asyncIterator]()));
  markUsed(method, source);
  return feed;
}

function streamFeedOf(source: Source): Feed | undefined {
  const feed = streamFeeds.get(source) ?? (isAsyncIterable(source) ? watch(source) : undefined);
  if (feed !== undefined) streamFeeds.set(source, feed);
  return feed;
}

function watch(source: AsyncIterable<unknown>): Feed | undefined {
  if ('getReader' in source) return new WebStreamFeed(source as ReadableStream<unknown>);
  if (isNodeStream(source)) return nodeStreamFeed(source);
  if (!isReadline(source)) return undefined;
  if (source.closed !== true) return new ReadlineFeed(source);
  // It is closed: its lines are lost, and its iterator would never end.
  used.add(source);
  return new ArrayFeed([]);
}

function markUsed<T extends object>(method: string, source: T): T {
  if (used.has(source)) {
    const problem =
      'the source is an iterator or stream that has been read already, or was closed by an earlier iteration';
    const remedy =
      'pass a function that creates a new source, or store the elements with toCollection()';
    throw failure('ERR_KOLLECT_CONSUMED', method, `${problem}: ${remedy}`);
  }
  used.add(source);
  return source;
}
