import { TextFault } from './fault.js';

/** A copy of `line`. As a slice, it would keep the whole of its chunk alive. */
export function detached(line: string): string {
  return ` ${line}`.slice(1);
}

/** Cuts pieces of text into lines at LF, CRLF or CR, wherever the pieces happen to end. */
export class LineSplitter {
  /** Whole lines, for the reader to take. */
  lines: string[] = [];
  private unfinished = '';
  private afterReturn = false;
  /** Whether the latest text was a whole line that came with no line end. */
  private afterBareLine = false;

  constructor(private readonly maxLength: number) {}

  write(piece: string): void {
    if (piece === '') return;
    this.afterBareLine = false;
    const text = this.afterReturn && piece[0] === '\n' ? piece.slice(1) : piece;
    this.afterReturn = piece.endsWith('\r');
    const parts = text.includes('\r') ? text.split(/\r\n?|\n/) : text.split('\n');
    const isShort = this.unfinished.length + text.length <= this.maxLength;
    if (isShort && parts.length > 1) {
      parts[0] = this.unfinished + parts[0];
      this.unfinished = parts.pop() as string;
      this.lines = this.lines.concat(parts);
      return;
    }
    for (let i = 0; i < parts.length; i++) {
      if (this.unfinished.length + parts[i].length > this.maxLength) {
        throw new TextFault(
          'ERR_KOLLECT_TOO_LARGE',
          `the line is longer than maxLineLength (${this.maxLength})`,
        );
      }
      this.unfinished += parts[i];
      if (i < parts.length - 1) this.endLine();
    }
  }

  /** Prepares for `text`, a whole line. Returns false if it is only the end of the line before. */
  startLineOf(text: string): boolean {
    const isLateEnd = this.afterBareLine && (text === '\n' || text === '\r\n');
    this.afterBareLine = false;
    this.end();
    return !isLateEnd;
  }

  /** Ends the line that `text`, just written, stands for, unless it came with a line end. */
  endLineOf(text: string): void {
    this.afterBareLine = !text.endsWith('\n') && !text.endsWith('\r');
    if (this.afterBareLine) this.endLine();
    this.afterReturn = false;
  }

  end(): void {
    if (this.unfinished !== '') this.endLine();
  }

  private endLine(): void {
    this.lines.push(this.unfinished);
    this.unfinished = '';
  }
}
