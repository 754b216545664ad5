import type { TextDecoder as Decoder } from 'node:util';
import { util } from '../../support/builtins.js';
import { TextFault } from './fault.js';
import { sniff, SNIFF_LENGTH } from './sniff.js';

const NO_BYTES: Uint8Array = new Uint8Array(0);
const STREAM = { stream: true };

const isLineEnd = (unit: number): boolean => unit === 0x0a || unit === 0x0d;
const isAsciiLine = (bytes: Uint8Array): boolean =>
  bytes.some(isLineEnd) && bytes.every((byte) => byte > 0 && byte <= 0x7f);
const decoderFor = (encoding: string): Decoder =>
  new util.TextDecoder(encoding, { fatal: true, ignoreBOM: true });

/** Decodes chunks. Unlike a TextDecoder, it emits every whole line before an invalid byte. */
export class ChunkDecoder {
  /** Bytes that cannot be decoded yet: too few to detect the encoding, or half a UTF-16 unit. */
  private held = NO_BYTES;
  private encoding: string | undefined = undefined;
  /** Carries a character that is split across chunks. */
  private streaming!: Decoder;
  /** Decodes whole lines of UTF-8. Node has a faster path for a decoder that has never streamed. */
  private whole: Decoder | undefined = undefined;
  private unitSize = 1;

  constructor(
    private readonly declared: string | undefined,
    private readonly emit: (text: string) => void,
  ) {}

  get isUtf8(): boolean {
    return this.whole !== undefined;
  }

  write(chunk: Uint8Array, isLast = false): void {
    let bytes = this.held.length === 0 ? chunk : Buffer.concat([this.held, chunk]);
    if (this.encoding === undefined) {
      // A short first line of a live stream must not wait for more.
      if (bytes.length < SNIFF_LENGTH && !isLast && !isAsciiLine(bytes)) return this.hold(bytes);
      bytes = bytes.subarray(this.begin(bytes));
    }
    const length = isLast ? bytes.length : bytes.length - (bytes.length % this.unitSize);
    this.hold(bytes.subarray(length));

    // No character spans a line end, so the lines in the middle can be decoded separately.
    const firstEnd = this.afterLineEnd(bytes, 0, length);
    let lastEnd = length - (length % this.unitSize);
    while (lastEnd > firstEnd && !isLineEnd(this.unitAt(bytes, lastEnd - this.unitSize)))
      lastEnd -= this.unitSize;
    lastEnd = Math.max(lastEnd, firstEnd);
    this.emit(this.decode(bytes.subarray(0, firstEnd)));
    this.decodeLines(bytes.subarray(firstEnd, lastEnd));
    this.emit(this.decode(bytes.subarray(lastEnd, length), isLast));
  }

  end(): void {
    this.write(NO_BYTES, true);
  }

  // Copies, because the source may reuse the chunk's memory.
  private hold(bytes: Uint8Array): void {
    this.held = bytes.length === 0 ? NO_BYTES : new Uint8Array(bytes);
  }

  private begin(head: Uint8Array): number {
    const { encoding, markLength } = sniff(head, this.declared);
    this.streaming = decoderFor(encoding);
    this.encoding = this.streaming.encoding;
    this.whole = this.encoding === 'utf-8' ? decoderFor(encoding) : undefined;
    this.unitSize = this.encoding.startsWith('utf-16') ? 2 : 1;
    return markLength;
  }

  private unitAt(bytes: Uint8Array, at: number): number {
    if (this.unitSize === 1) return bytes[at];
    return this.encoding === 'utf-16le'
      ? bytes[at] | (bytes[at + 1] << 8)
      : (bytes[at] << 8) | bytes[at + 1];
  }

  /** The offset after the first line end in `start…end`, or `end`. */
  private afterLineEnd(bytes: Uint8Array, start: number, end: number): number {
    for (let at = start; at + this.unitSize <= end; at += this.unitSize) {
      if (isLineEnd(this.unitAt(bytes, at))) return at + this.unitSize;
    }
    return end;
  }

  private decodeLines(bytes: Uint8Array): void {
    let text;
    try {
      text = this.whole?.decode(bytes) ?? this.streaming.decode(bytes, STREAM);
    } catch {
      this.streaming = decoderFor(this.encoding as string);
      for (let start = 0, end; start < bytes.length; start = end) {
        end = this.afterLineEnd(bytes, start, bytes.length);
        this.emit(this.decode(bytes.subarray(start, end)));
      }
      return;
    }
    this.emit(text);
  }

  private decode(bytes: Uint8Array, isLast = false): string {
    let text;
    try {
      // Always streaming: some Node versions read windows-1252 as Latin-1 otherwise.
      text = this.streaming.decode(bytes, STREAM);
      return isLast ? text + this.streaming.decode() : text;
    } catch (cause) {
      const reason =
        text === undefined
          ? "if the text is in another encoding, name it in the encoding option, such as { encoding: 'windows-1252' }"
          : 'they end inside a character, so the text is cut short';
      const problem = `the bytes are not valid ${this.encoding}: ${reason}`;
      throw new TextFault('ERR_KOLLECT_BAD_TEXT', problem, cause);
    }
  }
}
