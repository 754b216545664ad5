import type { Feed } from '../io/feed.js';
import { isAsyncIterable } from '../io/feeds.js';
import { adopt, feedOf } from '../io/streams/ownership.js';
import type { JsonLinesOptions, TextOptions, TextSource } from '../io/text/text-types.js';
import { asJsonLine, asPlainLine } from '../io/writing/line-formats.js';
import type { Destination, WriteOptions } from '../io/writing/write-types.js';
import { identity } from '../rules/selectors.js';
import { checkExtra } from '../rules/suspicious-calls.js';
import { wrongType } from '../support/errors.js';
import { isIterable } from '../support/kinds.js';
import { mixInto } from '../support/mix.js';
import { families, type LazyMethods } from './families.js';
import { asyncIteratorOf } from './runtime/drivers.js';
import { Lazy, start } from './runtime/lazy.js';
import { Run } from './runtime/run.js';
import { writing } from './stages/writing.js';
import { textRecipe, yieldsLines } from './text-recipe.js';

/**
 * A source that `AsyncSequence.from` accepts: an async iterable, or an iterable of values or
 * promises.
 */
export type AnyIterable<V> = AsyncIterable<V> | Iterable<V | PromiseLike<V>>;

function open(source: unknown): Feed {
  const method = 'AsyncSequence.from';
  if (isAsyncIterable(source)) return feedOf(method, source, true);
  if (!isIterable(source))
    throw wrongType(method, 'the result of source', 'an async iterable or an iterable', source);
  // Await each element, as `for await` does, by passing it through a callback.
  return new Run(feedOf(method, source, true), [{ callback: identity }], true);
}

/**
 * A lazy list whose source and callbacks may be async. It has the same methods as a Sequence.
 * Methods that compute a result, such as `toArray`, return a promise and accept `{ signal }` as
 * their last argument.
 *
 * @family create
 */
export class AsyncSequence<V> extends Lazy<V, 'async'> {
  /**
   * Creates an AsyncSequence from an async iterable, a Node or web stream, an iterable, or a
   * function that returns any of these. The function is called again for each iteration. Streams
   * the source without buffering it.
   *
   * Once you pass a stream to a sequence, do not read it yourself. The sequence closes the stream
   * when the iteration ends.
   *
   * @example
   * async function* pages() { yield [1, 2]; yield [3]; }
   * await AsyncSequence.from(pages()).flatten().sum(); // => 6
   */
  static from<V>(source: AnyIterable<V> | (() => AnyIterable<V>)): AsyncSequence<V> {
    if (arguments.length > 1) checkExtra('AsyncSequence.from', arguments, 1);
    if (isAsyncIterable(source) || isIterable(source))
      return new AsyncSequence({
        open: () => open(source),
        owned: adopt(source),
        hasWholeLines: yieldsLines(source),
      });
    if (typeof source === 'function') return new AsyncSequence({ open: () => open(source()) });
    const expected = 'an async iterable, an iterable, or a function that returns one';
    throw wrongType('AsyncSequence.from', 'source', expected, source);
  }

  /**
   * Creates an AsyncSequence of the lines in a file or stream. A line ends at LF, CRLF or CR.
   * Streams the text, in bounded memory.
   *
   * The text is decoded as UTF-8, unless it starts with a UTF-16 byte-order mark or you set
   * `options.encoding`. Gzip is detected and decompressed.
   *
   * @example
   * await AsyncSequence.lines([Buffer.from('one\r\ntwo')]).toArray(); // => ['one', 'two']
   */
  static lines(source: TextSource, options?: TextOptions): AsyncSequence<string> {
    return new AsyncSequence(textRecipe('lines', source, options));
  }

  /**
   * Creates an AsyncSequence that parses each line of a file or stream as one JSON value. Blank
   * lines are skipped. Streams the values without buffering the whole text.
   *
   * The type argument `V` is an assertion: nothing checks the values against it, unless you do so
   * in `options.parse`.
   *
   * @example
   * const log = [Buffer.from('{"ms":5}\n\n{"ms":7}\n')];
   * await AsyncSequence.jsonLines<{ ms: number }>(log).sumBy('ms'); // => 12
   * const ids = AsyncSequence.jsonLines(['9007199254740993'], { largeIntegers: 'bigint' });
   * await ids.first(); // => 9007199254740993n
   */
  static jsonLines<V = unknown>(
    source: TextSource,
    options?: JsonLinesOptions<V>,
  ): AsyncSequence<V> {
    return new AsyncSequence(textRecipe('jsonLines', source, options));
  }

  /**
   * Writes each element as a line of JSON, and resolves to the number of lines written. A bigint is
   * written as its exact digits. Streams the elements, in bounded memory.
   *
   * An existing file is replaced only after every line has been written. A stream is ended on
   * success and destroyed on failure, except that stdout and stderr stay open.
   *
   * @family convert
   * @example
   * const bytes: Uint8Array[] = [];
   * const stream = new WritableStream<Uint8Array>({ write: (chunk) => void bytes.push(chunk) });
   * await AsyncSequence.from([{ id: 1n }, { id: 2n }]).writeJsonLines(stream); // => 2
   * Buffer.concat(bytes).toString(); // => '{"id":1}\n{"id":2}\n'
   */
  writeJsonLines(destination: Destination, options?: WriteOptions): Promise<number> {
    return writing(this, 'writeJsonLines', asJsonLine(), destination, options);
  }

  /**
   * Writes each string as a line of UTF-8, and resolves to the number of lines written. Rejects if
   * a string contains a line break. Files and streams are handled as in `writeJsonLines`. Streams
   * the elements, in bounded memory.
   *
   * @family convert
   * @example
   * await AsyncSequence.from(['one', 'two']).writeLines(new WritableStream()); // => 2
   */
  writeLines(
    this: AsyncSequence<string>,
    destination: Destination,
    options?: WriteOptions,
  ): Promise<number> {
    return writing(this, 'writeLines', asPlainLine, destination, options);
  }

  /**
   * Returns a new async iterator over the elements, for `for await`, `Readable.from` or
   * `stream.pipeline`. Streams the elements, reading each only when the consumer asks for it.
   *
   * @family convert
   * @example
   * const seen: number[] = [];
   * for await (const n of AsyncSequence.from([1, 2])) seen.push(n);
   * seen; // => [1, 2]
   */
  [Symbol.asyncIterator](): AsyncIterableIterator<V> {
    return asyncIteratorOf(start(this));
  }

  /**
   * Returns a new async iterator of `[position, value]` pairs. Streams the elements without
   * buffering them.
   *
   * @family convert
   * @example
   * (await AsyncSequence.from(['a']).entries().next()).value; // => [0, 'a']
   */
  entries(): AsyncIterableIterator<[number, V]> {
    return this.toPairs()[Symbol.asyncIterator]();
  }
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface AsyncSequence<V> extends LazyMethods<V, 'async'> {}

mixInto(AsyncSequence, families);
Object.defineProperty(AsyncSequence.prototype, '_isAsync', { value: true });
