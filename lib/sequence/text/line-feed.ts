import { typedArrayName } from '../../storage/columns.js';
import { util } from '../../support/builtins.js';
import { checkOptions, checkPositive } from '../../support/checks.js';
import { badArgument, failure, wrongNumber, wrongType } from '../../support/errors.js';
import { isIterable, isObject } from '../../support/kinds.js';
import { ArrayFeed, feedOf, isAsyncIterable } from '../runtime/feeds.js';
import { END, Feed, SKIP, WAIT } from '../runtime/run.js';
import { ChunkDecoder } from './decoder.js';
import { TextFault } from './fault.js';
import { FileFeed } from './file-feed.js';
import { parseLine } from './json.js';
import { LineSplitter } from './splitter.js';
import type { TextOptions } from './text-types.js';

type Method = 'lines' | 'jsonLines';

const DEFAULT_MAX_LINE_LENGTH = 64 * 2 ** 20;
/** Just under the longest string that V8 can make. */
const LONGEST_LINE = 500_000_000;
/** A larger chunk is taken in pieces, so that its lines are never all in memory. */
const PIECE_SIZE = 2 ** 16;

/** Gives the lines of a feed of chunks, or the JSON value on each. A fault waits for its turn. */
class LineFeed extends Feed {
  private readonly splitter: LineSplitter;
  private readonly decoder: ChunkDecoder;
  private chunk: Uint8Array | string = '';
  private chunkType: string | undefined = undefined;
  private offset = 0;
  private taken = 0;
  private lineNumber = 0;
  private hasValue = false;
  private hasText = false;
  private ended = false;
  private fault: unknown = undefined;

  constructor(
    private readonly method: Method,
    private readonly chunks: Feed,
    private readonly path: string | undefined,
    encoding: string | undefined,
    maxLineLength: number,
  ) {
    super();
    this.splitter = new LineSplitter(maxLineLength);
    this.decoder = new ChunkDecoder(encoding, (text) => this.splitter.write(text));
  }

  next(): unknown {
    for (;;) {
      const { lines } = this.splitter;
      while (this.taken < lines.length) {
        const value = this.valueOn(lines[this.taken++]);
        if (value !== SKIP) return value;
      }
      if (this.fault !== undefined) throw this.located(this.fault, this.lineNumber + 1);
      if (this.ended) return END;
      if (this.offset >= this.chunk.length && !this.nextChunk()) return WAIT;
      this.splitter.lines = [];
      this.taken = 0;
      try {
        this.readPiece();
      } catch (error) {
        this.fault = error;
      }
    }
  }

  override close(): Promise<unknown> | undefined {
    return this.ended ? undefined : this.chunks.close();
  }

  private valueOn(line: string): unknown {
    this.lineNumber++;
    if (this.method === 'lines') return line;
    try {
      const value = parseLine(line, !this.hasValue);
      this.hasValue ||= value !== SKIP;
      return value;
    } catch (error) {
      throw this.located(error, this.lineNumber);
    }
  }

  /** False if the chunk has to be waited for. */
  private nextChunk(): boolean {
    const chunk = this.chunks.next();
    this.waiting = this.chunks.waiting;
    if (chunk === WAIT) return false;
    this.ended = chunk === END;
    if (!this.ended) this.checkChunk(chunk);
    this.chunk = this.ended ? '' : (chunk as Uint8Array | string);
    this.offset = 0;
    return true;
  }

  private checkChunk(chunk: unknown): void {
    const type = typeof chunk === 'string' ? 'string' : typedArrayName(chunk);
    if (type !== 'string' && type !== 'Uint8Array') {
      throw wrongType(this.method, 'each chunk', 'a Buffer, a Uint8Array or a string', chunk);
    }
    if (type !== (this.chunkType ??= type)) {
      throw wrongType(this.method, 'each chunk', `a ${this.chunkType}, like the first`, chunk);
    }
  }

  private readPiece(): void {
    const { chunk, offset } = this;
    this.offset += PIECE_SIZE;
    if (this.ended) {
      this.decoder.end();
      this.splitter.end();
    } else if (typeof chunk === 'string') {
      const hasMark = !this.hasText && chunk.startsWith('\ufeff');
      this.hasText ||= chunk !== '';
      this.splitter.write(chunk.slice(hasMark ? 1 : offset, this.offset));
    } else {
      this.decoder.write(chunk.subarray(offset, this.offset));
    }
  }

  private located(error: unknown, line: number): unknown {
    if (!(error instanceof TextFault)) return error;
    const { path, method } = this;
    const message = `${path ?? 'the stream'}, line ${line}: ${error.message}`;
    return Object.assign(failure(error.code, method, message, { cause: error.cause }), {
      path,
      line,
    });
  }
}

function checkEncoding(method: string, encoding: unknown): void {
  if (encoding === undefined) return;
  const expected = 'a label that TextDecoder knows';
  if (typeof encoding !== 'string') throw wrongType(method, 'options.encoding', expected, encoding);
  try {
    new util.TextDecoder(encoding);
  } catch {
    throw badArgument('ERR_KOLLECT_OUT_OF_RANGE', method, 'options.encoding', expected, encoding);
  }
}

/** Checks the arguments of `lines` or `jsonLines`, and gives a way to open the source for each run. */
export function textSource(
  method: Method,
  source: unknown,
  options: TextOptions | undefined,
): () => Feed {
  checkOptions(method, 'options', options, ['encoding', 'maxLineLength']);
  const { encoding: label, maxLineLength = DEFAULT_MAX_LINE_LENGTH } = options ?? {};
  // Buffer's name for it.
  const encoding = label === 'utf16le' ? 'utf-16le' : label;
  checkEncoding(method, encoding);
  checkPositive(method, 'options.maxLineLength', maxLineLength);
  if (maxLineLength > LONGEST_LINE)
    throw wrongNumber(method, 'options.maxLineLength', `at most ${LONGEST_LINE}`, maxLineLength);
  const linesOf = (chunks: Feed, path?: unknown): Feed =>
    new LineFeed(
      method,
      chunks,
      typeof path === 'string' ? path : undefined,
      encoding,
      maxLineLength,
    );

  if (
    typeof source === 'string' ||
    (isObject(source) && 'href' in source && 'protocol' in source)
  ) {
    const path = source as string | URL;
    return () => linesOf(new FileFeed(path), String(path));
  }
  if (typedArrayName(source) === 'Uint8Array') return () => linesOf(new ArrayFeed([source]));
  if (isAsyncIterable(source) || isIterable(source)) {
    return () => linesOf(feedOf(method, source, true), (source as { path?: unknown }).path);
  }
  throw wrongType(method, 'source', 'a path, a file URL or a stream', source);
}
