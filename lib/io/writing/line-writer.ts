import { nextTurn } from '../../support/builtins.js';
import type { OnFailure, Sink } from './sink.js';

/** Once this many characters wait for the sink, the run waits too. */
const MAX_WAITING = 2 ** 17;

/** Collects lines while the sink writes the ones before them. */
export class LineWriter {
  count = 0;
  private text = '';
  private writing: Promise<void> | undefined = undefined;
  private onRoom: (() => void) | undefined = undefined;
  private isStopped = false;

  constructor(
    private readonly sink: Sink,
    private readonly onFailure: OnFailure,
  ) {}

  /** Returns a promise if the caller must wait before the next line. It never settles after a failure. */
  add(line: string): Promise<void> | undefined {
    this.count++;
    this.text += `${line}\n`;
    if (this.writing === undefined) (this.writing = this.writeAll()).catch(this.onFailure);
    return this.text.length < MAX_WAITING
      ? undefined
      : new Promise((resolve) => (this.onRoom = resolve));
  }

  async end(): Promise<void> {
    await this.writing;
    if (!this.isStopped) await this.sink.end();
  }

  /** Drops what has not been written. */
  stop(): void {
    this.isStopped = true;
  }

  private async writeAll(): Promise<void> {
    // A fast source adds many more lines meanwhile, and those of a slow one are not held back.
    await nextTurn();
    while (this.text !== '' && !this.isStopped) {
      const bytes = Buffer.from(this.text);
      this.text = '';
      const written = this.sink.write(bytes);
      this.onRoom?.();
      await written;
    }
    this.writing = undefined;
  }
}
