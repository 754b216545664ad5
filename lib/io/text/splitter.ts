import { TextFault } from './fault.js';

/** Copies `line`, since a slice would keep its whole chunk alive. */
export function detached(line: string): string {
  return ` ${line}`.slice(1);
}

/** Splits strings into lines at LF, CRLF or CR, which may span two strings. */
export class LineSplitter {
  /** Complete lines that the caller has yet to take. */
  lines: string[] = [];
  private unfinished = '';
  private afterReturn = false;
  /** Whether the latest string was a whole line with no line end. */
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
        const problem = `the line is longer than maxLineLength (${this.maxLength})`;
        throw new TextFault('ERR_KOLLECT_TOO_LARGE', problem);
      }
      this.unfinished += parts[i];
      if (i < parts.length - 1) this.endLine();
    }
  }

  /** Prepares for `text`, a whole line. Returns false if it is just the previous line's line end. */
  startLineOf(text: string): boolean {
    const isLateEnd = this.afterBareLine && (text === '\n' || text === '\r\n');
    this.afterBareLine = false;
    this.end();
    return !isLateEnd;
  }

  /** Call after writing the whole line `text`. Ends the line if it had no line end. */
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
