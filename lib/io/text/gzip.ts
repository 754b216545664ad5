// Unpacks gzip. The framing (RFC 1952) is parsed here, because Node's Gunzip drops everything after
// a zero byte, and loses the end of a valid member when junk follows it.
import { zlib } from '../../support/builtins.js';
import { END, Feed, SKIP, WAIT } from '../feed.js';
import { crc32 } from '../../support/crc32.js';
import { TextFault } from './fault.js';
import { MEMBER_START, MemberBatcher } from './gzip-batch.js';

export const [GZIP_FIRST_BYTE, SECOND_BYTE, DEFLATE] = MEMBER_START;
const [HAS_HEADER_SUM, HAS_EXTRA, HAS_NAME, HAS_COMMENT, RESERVED] = [2, 4, 8, 16, 0xe0];
/** Some versions of zlib's streams inflate a whole write at once, to a thousand times its size. */
const WRITE_SIZE = 2 ** 15;
const OUTPUT_SIZE = 60 * 1024;

/** Yields unpacked bytes, a promise to wait for, or SKIP, which lets the run pause. */
type Steps<R = void> = Generator<Uint8Array | Promise<unknown> | typeof SKIP, R, void>;

const fault = (problem: string, cause?: unknown): TextFault =>
  new TextFault('ERR_KOLLECT_BAD_TEXT', problem, cause);
const damaged = (cause: string): TextFault => fault(`the gzip data is damaged: ${cause}`);

/** Unpacks `bytes` and the chunks after it. Input that is not gzip passes through unchanged. */
export class GzipFeed extends Feed {
  private readonly steps = this.all();
  private readonly batcher = new MemberBatcher();
  private at = 0;
  private ended = false;
  /** The CRC-32 of the header so far, while reading one that ends with its checksum. */
  private headerSum: number | undefined = undefined;

  constructor(
    private bytes: Uint8Array,
    private readonly chunks: Feed,
    private readonly outputSize = OUTPUT_SIZE,
  ) {
    super();
  }

  next(): unknown {
    const { done, value } = this.steps.next();
    if (done) return END;
    if (value === SKIP || !('then' in value)) return value;
    this.waiting = value;
    return WAIT;
  }

  override close(hurried?: boolean): Promise<unknown> | undefined {
    this.steps.return();
    return this.ended ? undefined : this.chunks.close(hurried);
  }

  private *all(): Steps {
    if (!(yield* this.startsMember())) {
      yield Uint8Array.of(GZIP_FIRST_BYTE);
      for (; yield* this.hasMore(); this.at = this.bytes.length) yield this.bytes.subarray(this.at);
      return;
    }
    for (;;) {
      yield* this.members();
      // Tapes and some archivers pad with zeros.
      do while (this.bytes[this.at] === 0) this.at++;
      while ((yield* this.hasMore()) && this.bytes[this.at] === 0);
      if (this.ended) return;
      if (!(yield* this.startsMember())) {
        const problem = 'the gzip data is followed by bytes that are not gzip, or are cut short';
        throw Object.assign(fault(problem), { followsText: true });
      }
    }
  }

  private *hasMore(): Steps<boolean> {
    while (!this.ended && this.at >= this.bytes.length) {
      yield SKIP;
      let chunk;
      while ((chunk = this.chunks.next()) === WAIT) yield this.chunks.waiting as Promise<unknown>;
      this.ended = chunk === END;
      if (!this.ended) [this.bytes, this.at] = [chunk as Uint8Array, 0];
    }
    return !this.ended;
  }

  private *need(): Steps {
    if (!(yield* this.hasMore())) throw fault('the gzip data is cut short');
  }

  /** The next `length` bytes, as a little-endian number. */
  private *number(length: number): Steps<number> {
    let number = 0;
    for (let i = 0; i < length; i++) {
      if (this.at >= this.bytes.length) yield* this.need();
      if (this.headerSum !== undefined)
        this.headerSum = crc32(this.bytes.subarray(this.at, this.at + 1), this.headerSum);
      number += this.bytes[this.at++] * 256 ** i;
    }
    return number;
  }

  /** Consumes one byte, and a second if the two are gzip's signature. */
  private *startsMember(): Steps<boolean> {
    if ((yield* this.number(1)) !== GZIP_FIRST_BYTE) return false;
    if (!(yield* this.hasMore()) || this.bytes[this.at] !== SECOND_BYTE) return false;
    this.at++;
    return true;
  }

  /** Unpacks one or more members. The first member's two signature bytes have been consumed. */
  private *members(): Steps {
    const start = this.at - 2;
    const batch = start < 0 ? undefined : this.batcher.unpack(this.bytes.subarray(start));
    if (batch === undefined) {
      yield* this.header();
      return yield* this.body();
    }
    this.at = start + batch.consumed;
    yield batch.output;
  }

  private *header(): Steps {
    const [method, flags] = [yield* this.number(1), yield* this.number(1)];
    if (method !== DEFLATE || flags & RESERVED) throw damaged('its header is not valid');
    if (flags & HAS_HEADER_SUM)
      this.headerSum = crc32(Uint8Array.of(GZIP_FIRST_BYTE, SECOND_BYTE, method, flags), 0);
    // The time, the level and the system.
    yield* this.number(6);
    if (flags & HAS_EXTRA) for (let n = yield* this.number(2); n > 0; n--) yield* this.number(1);
    for (const text of [HAS_NAME, HAS_COMMENT]) while (flags & text && (yield* this.number(1)));
    const sum = this.headerSum;
    this.headerSum = undefined;
    if (sum !== undefined && (yield* this.number(2)) !== (sum & 0xffff))
      throw damaged("its header's checksum is wrong");
  }

  private *body(): Steps {
    const inflater = zlib().createInflateRaw({ chunkSize: Math.max(this.outputSize, OUTPUT_SIZE) });
    let [sum, length] = [0, 0];
    let isBusy: boolean;
    let failure: Error | undefined;
    let wake: (() => void) | undefined;
    const markIdle = (): void => ((isBusy = false), wake?.());
    inflater.on('readable', () => wake?.()).on('end', markIdle);
    inflater.on('error', (error) => ((failure = error), markIdle()));
    try {
      // The member has ended when zlib does not consume a whole write.
      for (let written = 0; written === inflater.bytesWritten;) {
        yield* this.need();
        const piece = this.bytes.subarray(this.at, this.at + WRITE_SIZE);
        isBusy = true;
        inflater.write(piece, (error) => error || markIdle());
        for (let bytes; (bytes = inflater.read() as Buffer | null) !== null || isBusy;) {
          if (bytes !== null) [sum, length] = [crc32(bytes, sum), length + bytes.length];
          yield bytes ?? new Promise<void>((resolve) => (wake = resolve));
        }
        if (failure) throw fault(`the gzip data is damaged: ${failure.message}`, failure);
        this.at += inflater.bytesWritten - written;
        written += piece.length;
      }
    } finally {
      inflater.destroy();
    }
    if ((yield* this.number(4)) !== sum) throw damaged('its checksum is wrong');
    if ((yield* this.number(4)) !== length % 2 ** 32) throw damaged('its length is wrong');
  }
}
