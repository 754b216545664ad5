import type { Interface } from 'node:readline';
import type { Readable } from 'node:stream';
import { streams } from '../../support/builtins.js';
import { isObject } from '../../support/kinds.js';
import { END, WAIT } from '../feed.js';
import { EventFeed } from '../feeds.js';
import { closeStream, isNodeStream, isStdin } from './node-stream.js';

type Readline = Interface & { closed?: boolean; input?: unknown; output?: unknown };

/** The interface is paused once this many lines are buffered. */
const MAX_WAITING = 1024;

/** The interface from a FileHandle's `readLines` has no `question`. */
export function isReadline(value: unknown): value is Readline {
  return isObject(value) && 'getCursorPos' in value && 'setPrompt' in value;
}

/** The interface's input stream, unless the program may still need it (stdin, or a prompt). */
function inputOf({ input, output }: Readline): Readable | undefined {
  return isNodeStream(input) && !output && !isStdin(input) ? input : undefined;
}

/** Listens from the start, since an interface emits its lines even with no listener. */
export class ReadlineFeed extends EventFeed {
  override isChunk = false;
  private arrived: string[] = [];
  private taking: string[] = [];
  private outcome: { error?: Error | null } | undefined = undefined;
  private isPaused = false;
  private isClosed = false;
  private readonly input: Readable | undefined;
  private readonly unwatchInput: () => void = () => undefined;

  private readonly onLine = (line: string): void => {
    if (this.arrived.push(line) >= MAX_WAITING && this.source.closed !== true) {
      this.isPaused = true;
      this.source.pause();
      // Node.js resumes a child's stdio at its exit, while the interface still counts as paused.
      this.input?.pause();
    }
    this.wake();
  };

  private readonly onEnd = (error?: Error | null): void => {
    this.outcome ??= { error };
    this.wake();
  };

  constructor(private readonly source: Readline) {
    super();
    source.on('line', this.onLine).on('close', this.onEnd).on('error', this.onEnd);
    // An interface never learns that its input was destroyed.
    if ((this.input = inputOf(source)) !== undefined)
      this.unwatchInput = streams().finished(this.input, { writable: false }, this.onEnd);
  }

  next(): unknown {
    if (this.taking.length === 0) [this.taking, this.arrived] = [this.arrived.reverse(), []];
    if (this.taking.length > 0) return this.taking.pop();
    if (this.outcome?.error) throw this.outcome.error;
    if (this.outcome !== undefined) return this.isClosed || this.close() === undefined ? END : WAIT;
    if (this.isPaused) this.source.resume();
    this.isPaused = false;
    return this.sleep();
  }

  override close(hurried?: boolean): Promise<unknown> | undefined {
    if (this.isClosed) return this.waiting;
    this.isClosed = true;
    const { source, input } = this;
    source.off('line', this.onLine).off('close', this.onEnd);
    // With an output it is interactive, and the program may have more questions to ask.
    if (source.closed !== true && !source.output) source.close();
    if (source.closed !== true && this.isPaused) source.resume();
    source.off('error', this.onEnd);
    // A socket that has been read to its end closes itself, once the program has answered.
    const awaitsAnswer = input?.readableEnded && 'remoteAddress' in input && input.remoteAddress;
    if (input === undefined || awaitsAnswer) return (this.waiting = void this.unwatchInput());
    return (this.waiting = closeStream(input, this.unwatchInput, hurried));
  }

  override letGo(): boolean {
    if (!this.source.output || this.source.closed === true) return false;
    void this.close();
    return true;
  }
}
