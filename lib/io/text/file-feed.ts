import type { FileHandle } from 'node:fs/promises';
import { fileSystem } from '../../support/builtins.js';
import { AsyncFeed } from '../feeds.js';
import { waitBriefly } from '../grace.js';

/** A string decoded from more bytes would be a large object to V8, and slower to allocate. */
const CHUNK_SIZE = 60 * 1024;

/** Reads a file through two buffers: one is filled while the consumer uses the other. */
export class FileFeed extends AsyncFeed {
  private readonly buffers = [Buffer.allocUnsafe(CHUNK_SIZE), Buffer.allocUnsafe(CHUNK_SIZE)];
  private file: Promise<FileHandle> | undefined = undefined;
  private ahead: Promise<Uint8Array> | undefined = undefined;
  private isRegular: boolean | undefined = undefined;
  private bytesRead = 0;
  private closed = false;
  /** Kept, because a second `close` of a FileHandle settles before the first has finished. */
  private closing: Promise<void> | undefined = undefined;

  /** The chunks of a long file grow to `maxChunkSize`. */
  constructor(
    private readonly path: string | URL,
    private readonly maxChunkSize = CHUNK_SIZE,
  ) {
    super();
  }

  protected async read(): Promise<IteratorResult<unknown>> {
    const chunk = await (this.ahead ?? this.fill());
    if (chunk.length === 0 || this.closed) {
      this.reading = false;
      await this.close();
      return { done: true, value: undefined };
    }
    // A read from a pipe may wait for ever, and closing waits for it.
    this.ahead = this.isRegular ? this.fill() : undefined;
    this.ahead?.catch(() => undefined);
    return { done: false, value: chunk };
  }

  override async close(hurried?: boolean): Promise<void> {
    this.closed = true;
    // A failure to open has already been reported by `read`.
    const closing = (this.closing ??= this.file?.then(
      (file) => file.close(),
      () => undefined,
    ));
    if (closing === undefined || this.isRegular || !this.reading) return closing;
    await waitBriefly(closing, hurried && this.isRegular === false);
  }

  private async fill(): Promise<Uint8Array> {
    const { buffers, maxChunkSize } = this;
    if (buffers.reverse()[0].length < maxChunkSize && this.bytesRead >= 2 * CHUNK_SIZE)
      buffers[0] = Buffer.allocUnsafe(maxChunkSize);
    const [buffer] = buffers;
    const file = await (this.file ??= fileSystem().open(this.path));
    this.isRegular ??= (await file.stat()).isFile();
    const { bytesRead } = await file.read(buffer, 0, buffer.length, null);
    this.bytesRead += bytesRead;
    return buffer.subarray(0, bytesRead);
  }
}
