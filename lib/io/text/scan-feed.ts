// The fast path of `jsonLines`. It stands between a feed of UTF-8 chunks and a LineFeed, turns the lines that
// the scanner vouches for into rows, and passes all other bytes on as chunks, in order.
import { sizes } from '../../engine/thresholds.js';
import { END, Feed, SKIP, WAIT } from '../feed.js';
import { LINE_FEED, rowBuilderOf, ScannedBlock, type ScanSettings } from './scanned-block.js';

/** How many blocks it reads ahead, once the input has proved to be long. */
const MAX_AHEAD = 3;
/** A source that keeps yielding nothing must not keep the run from pausing. */
const MAX_PULLS = 16;

/** The link between one run's reader and its stages. */
export class Scan implements ScanSettings {
  /** The block whose last line is the run's present element, unless that was parsed whole. */
  block: ScannedBlock | undefined = undefined;

  constructor(
    readonly tree: ScanSettings['tree'],
    readonly maxLineLength: number,
    readonly parse: ScanSettings['parse'],
  ) {}

  /** The whole value of the present element. */
  whole(row: unknown): unknown {
    return this.block === undefined ? row : this.parse(this.block.lineText().trimEnd());
  }
}

export class ScanFeed extends Feed {
  private readonly build: (block: ScannedBlock) => object;
  private current: ScannedBlock | undefined = undefined;
  private readonly ahead: ScannedBlock[] = [];
  private readonly spare: ScannedBlock[] = [];
  private startsInLine = true;
  private bytesLoaded = 0;
  private pending: Promise<void> | undefined = undefined;
  /** What follows the blocks: the source's end, or its error. */
  private ending: { readonly error: unknown } | typeof END | undefined = undefined;
  private isClosed = false;

  constructor(
    private readonly scan: Scan,
    /** What is left of the source's latest chunk. */
    private rest: Uint8Array,
    private readonly chunks: Feed,
  ) {
    super();
    this.build = rowBuilderOf(scan.tree);
  }

  /** The next line's row, unless something else comes first. Call it only when every chunk has been used up. */
  nextRow(): object | undefined {
    const { current } = this;
    return current?.takeLine() ? this.build((this.scan.block = current)) : undefined;
  }

  next(): unknown {
    const { current, ahead } = this;
    if (current !== undefined && current.offset < current.size) return current.takeBytes();
    if (current !== undefined) this.spare.push(current);
    this.current = undefined;
    this.pull();
    this.waiting = ahead.length > 0 ? ahead[0].scanning : this.pending;
    if (this.waiting !== undefined) return WAIT;
    this.current = ahead.shift();
    if (this.current !== undefined || this.ending === undefined) return SKIP;
    if (this.ending === END) return END;
    throw this.ending.error;
  }

  override close(hurried?: boolean): Promise<unknown> | undefined {
    this.isClosed = true;
    return this.ending === END ? undefined : this.chunks.close(hurried);
  }

  private get isLong(): boolean {
    return this.bytesLoaded >= 2 * sizes.scannedBlock;
  }

  private pull(): void {
    const { ahead, chunks } = this;
    for (
      let pulls = 0;
      pulls < MAX_PULLS && ahead.length < (this.isLong ? MAX_AHEAD : 1);
      pulls++
    ) {
      if (this.rest.length > 0) {
        this.load();
        continue;
      }
      if (this.pending !== undefined || this.ending !== undefined || this.isClosed) return;
      try {
        const chunk = chunks.next();
        if (chunk === WAIT) this.pending = this.pullAfter(chunks.waiting);
        else if (chunk === END) this.ending = END;
        else if (chunk !== SKIP) this.rest = chunk as Uint8Array;
      } catch (error) {
        this.ending = { error };
      }
    }
  }

  private async pullAfter(waiting: Promise<unknown> | undefined): Promise<void> {
    try {
      await waiting;
      this.pending = undefined;
      if (this.isLong && !this.isClosed) this.pull();
    } catch (error) {
      [this.pending, this.ending] = [undefined, { error }];
    }
  }

  private load(): void {
    const piece = this.rest.subarray(0, sizes.scannedBlock);
    const reused = this.spare.pop();
    const block =
      reused && reused.bytes.length >= piece.length
        ? reused
        : new ScannedBlock(Math.min(2 * piece.length, sizes.scannedBlock), this.scan);
    block.load(piece, this.startsInLine);
    this.ahead.push(block);
    this.startsInLine = block.bytes[block.size - 1] !== LINE_FEED;
    this.bytesLoaded += piece.length;
    this.rest = this.rest.subarray(piece.length);
  }
}
