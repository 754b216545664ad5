import { AsyncFeed } from '../feeds.js';
import { waitBriefly } from '../grace.js';

/** Locks the stream at its first read, and unlocks it however the reading ends. */
export class WebStreamFeed extends AsyncFeed {
  override isChunk = true;
  private reader: ReadableStreamDefaultReader<unknown> | undefined = undefined;

  constructor(private readonly stream: ReadableStream<unknown>) {
    super();
  }

  protected async read(): Promise<IteratorResult<unknown>> {
    const reader = (this.reader ??= this.stream.getReader());
    const result = await reader.read();
    if (result.done) reader.releaseLock();
    return result as IteratorResult<unknown>;
  }

  override close(): Promise<unknown> {
    const cancelled = (this.reader ?? this.stream).cancel();
    this.reader?.releaseLock();
    // Always hurried: one branch of a tee finishes cancelling only when the other does.
    return waitBriefly(cancelled, true);
  }
}
