import { sizes } from '../../engine/thresholds.js';
import { typedArrayName } from '../../storage/typed-arrays.js';
import { util } from '../../support/builtins.js';
import { wrongType } from '../../support/errors.js';
import { END, Feed, SKIP, WAIT } from '../feed.js';
import { ChunkDecoder } from './decoder.js';
import { TextFault } from './fault.js';
import { GZIP_FIRST_BYTE, GzipFeed } from './gzip.js';
import { ScanFeed, type Scan } from './scan-feed.js';
import { checkFirstLine, SNIFF_LENGTH } from './sniff.js';
import { detached, LineSplitter } from './splitter.js';

/** A larger chunk is split into pieces, so that its lines are never all in memory. */
const PIECE_SIZE = 2 ** 16;

export interface TextSettings {
  readonly method: 'lines' | 'jsonLines';
  readonly path: string | undefined;
  readonly encoding: string | undefined;
  readonly maxLineLength: number;
  /** Whether each string from the source is a line, unless it came from a stream in the chain. */
  readonly hasWholeLines: boolean;
}

/** Throws for a chunk that is not a string or bytes, or differs in type from the first. */
class CheckedFeed extends Feed {
  private firstType: string | undefined = undefined;

  constructor(
    private readonly method: string,
    private readonly chunks: Feed,
  ) {
    super();
  }

  next(): unknown {
    let chunk = this.chunks.next();
    this.waiting = this.chunks.waiting;
    this.isChunk = this.chunks.isChunk;
    if (chunk === WAIT || chunk === END) return chunk;
    // A FileHandle's web stream yields these on Node.js 20.
    if (typeof chunk === 'object' && util.types.isArrayBuffer(chunk)) chunk = new Uint8Array(chunk);
    const type = typeof chunk === 'string' ? 'string' : typedArrayName(chunk);
    if (type !== 'string' && type !== 'Uint8Array')
      throw wrongType(this.method, 'each chunk', 'a Buffer, a Uint8Array or a string', chunk);
    if (type !== (this.firstType ??= type))
      throw wrongType(this.method, 'each chunk', `a ${this.firstType}, like the first`, chunk);
    return chunk;
  }

  override close(hurried?: boolean): Promise<unknown> | undefined {
    return this.chunks.close(hurried);
  }
}

/** Splits a feed of chunks into lines. A fault is thrown after the lines that precede it. */
export class LineFeed extends Feed {
  override isChunk = false;
  private readonly splitter: LineSplitter;
  private readonly decoder: ChunkDecoder;
  private chunks: Feed;
  private chunk: Uint8Array | string = '';
  private isLine = false;
  private offset = 0;
  private taken = 0;
  private lineCount = 0;
  private hasBegun = false;
  private hasDecoded = false;
  private ended = false;
  private fault: TextFault | undefined = undefined;
  private scanner: ScanFeed | undefined = undefined;

  constructor(
    private readonly settings: TextSettings,
    chunks: Feed,
    /** If given, a line that the scanner vouches for comes as a row of some of its fields. */
    private readonly scan?: Scan,
  ) {
    super();
    this.chunks = new CheckedFeed(settings.method, chunks);
    this.splitter = new LineSplitter(settings.maxLineLength);
    this.decoder = new ChunkDecoder(settings.encoding, (text) => this.splitter.write(text));
  }

  next(): unknown {
    const { splitter, settings } = this;
    if (this.taken < splitter.lines.length) {
      const line = splitter.lines[this.taken++];
      this.lineCount++;
      if (this.scan) this.scan.block = undefined;
      return settings.method === 'lines' ? detached(line) : line;
    }
    if (this.fault) throw this.fault.at(settings.method, settings.path, this.lineCount + 1);
    if (this.ended) return END;
    const row = this.offset >= this.chunk.length ? this.scanner?.nextRow() : undefined;
    if (row === undefined) return this.refill();
    this.lineCount++;
    return row;
  }

  override close(hurried?: boolean): Promise<unknown> | undefined {
    return this.ended ? undefined : this.chunks.close(hurried);
  }

  private refill(): symbol {
    const { splitter } = this;
    [splitter.lines, this.taken] = [[], 0];
    let outcome: symbol = SKIP;
    this.attempt(() => (outcome = this.readMore()));
    if (this.fault?.followsText) this.attempt(() => this.endText());
    if (this.lineCount === 0 && splitter.lines.length > 0) {
      const fault = checkFirstLine(splitter.lines[0]);
      if (fault !== undefined) [splitter.lines, this.fault] = [[], fault];
    }
    return outcome;
  }

  private attempt(work: () => unknown): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof TextFault)) throw error;
      this.fault = error;
    }
  }

  private readMore(): symbol {
    if (this.offset >= this.chunk.length) {
      const chunk = this.chunks.next() as Uint8Array | string | symbol;
      this.waiting = this.chunks.waiting;
      if ((this.ended = chunk === END)) this.endText();
      if (typeof chunk === 'symbol') return chunk === WAIT ? WAIT : SKIP;
      this.isLine =
        this.settings.hasWholeLines && typeof chunk === 'string' && !this.chunks.isChunk;
      if (this.isLine && !this.splitter.startLineOf(chunk as string)) return SKIP;
      [this.chunk, this.offset] = [chunk, 0];
      if (!this.hasBegun && chunk.length > 0 && !this.begin(chunk)) return SKIP;
    }
    const { chunk, offset } = this;
    const mayScan =
      this.scan &&
      !this.scanner &&
      typeof chunk !== 'string' &&
      chunk.length - offset >= sizes.minScannedBytes;
    if (mayScan && this.decoder.isUtf8) {
      this.chunks = this.scanner = new ScanFeed(this.scan, chunk.subarray(offset), this.chunks);
      this.chunk = '';
      return SKIP;
    }
    // The first few bytes show the encoding.
    this.offset += mayScan && !this.hasDecoded ? SNIFF_LENGTH : PIECE_SIZE;
    this.hasDecoded ||= this.offset >= SNIFF_LENGTH && chunk.length >= SNIFF_LENGTH;
    if (typeof chunk !== 'string') {
      this.decoder.write(chunk.subarray(offset, this.offset));
    } else {
      this.splitter.write(chunk.slice(offset, this.offset));
      if (this.isLine && this.offset >= chunk.length) this.splitter.endLineOf(chunk);
    }
    return SKIP;
  }

  /** Inspects the first non-empty chunk. Returns false if it must be unpacked first. */
  private begin(chunk: Uint8Array | string): boolean {
    this.hasBegun = true;
    if (chunk[0] === '\ufeff') this.offset = 1;
    if (typeof chunk === 'string' || chunk[0] !== GZIP_FIRST_BYTE) return true;
    [this.chunks, this.chunk] = [
      new GzipFeed(chunk, this.chunks, this.scan && sizes.scannedBlock / 2),
      '',
    ];
    return false;
  }

  private endText(): void {
    this.decoder.end();
    this.splitter.end();
  }
}
