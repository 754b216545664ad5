import type { Writable } from 'node:stream';
import type { Gzip } from 'node:zlib';
import { nextTurn, streams, zlib } from '../../support/builtins.js';
import { waitBriefly } from '../grace.js';
import type { OnFailure, Sink } from './sink.js';

const ignore = (): undefined => undefined;

/** The error of Node's own `pipeline` for a stream that ends too soon. */
const closedEarly = (): Error =>
  Object.assign(new Error('Premature close'), { code: 'ERR_STREAM_PREMATURE_CLOSE' });

export class NodeStreamSink implements Sink {
  private readonly finished: Promise<void>;
  private unwatch: () => void = ignore;
  private isEnding = false;
  private onDrain: () => void = ignore;
  private readonly drained = (): void => this.onDrain();
  /** stdout and stderr belong to the whole process, so they stay open. */
  private readonly isShared: boolean;

  constructor(
    private readonly stream: Writable,
    onFailure: OnFailure,
  ) {
    // In a worker they have no descriptor.
    this.isShared =
      stream === (process.stdout as Writable) || stream === (process.stderr as Writable);
    this.finished = new Promise((resolve, reject) => {
      this.unwatch = streams().finished(stream, { readable: false }, (error) =>
        error || !this.isEnding ? reject(error ?? closedEarly()) : resolve(),
      );
    });
    this.finished.catch(onFailure);
    stream.on('drain', this.drained);
  }

  async write(bytes: Uint8Array): Promise<void> {
    if (!this.stream.write(bytes)) await new Promise<void>((resolve) => (this.onDrain = resolve));
  }

  async end(): Promise<void> {
    const { stream } = this;
    this.isEnding = true;
    if (this.isShared) {
      await new Promise<void>((resolve, reject) =>
        stream.write('', (error) => (error ? reject(error) : resolve())),
      );
    } else {
      stream.end();
      await this.finished;
    }
    stream.off('drain', this.drained);
    this.unwatch();
  }

  async destroy(error: unknown): Promise<void> {
    const { stream } = this;
    stream.off('drain', this.drained);
    if (this.isShared) {
      // A write may still fail, and its error must have a listener.
      const flushed = new Promise((resolve) => stream.write('', resolve))
        .then(nextTurn)
        .then(this.unwatch);
      return void (await waitBriefly(flushed));
    }
    // The listeners stay, since the stream emits the error.
    const closed = stream.closed
      ? undefined
      : new Promise((resolve) => stream.once('close', resolve));
    stream.destroy(error as Error);
    if (closed !== undefined) await waitBriefly(closed);
  }
}

export class WebStreamSink implements Sink {
  private readonly writer: WritableStreamDefaultWriter<Uint8Array>;
  private isReleased = false;

  constructor(stream: WritableStream<Uint8Array>, onFailure: OnFailure) {
    this.writer = stream.getWriter();
    // Releasing the lock rejects `closed` too.
    this.writer.closed.catch((error: unknown) => this.isReleased || onFailure(error));
  }

  write(bytes: Uint8Array): Promise<void> {
    // A short Buffer shares its memory with others, which a byte stream would take away from them.
    return this.writer.write(
      bytes.byteLength < bytes.buffer.byteLength ? new Uint8Array(bytes) : bytes,
    );
  }

  async end(): Promise<void> {
    await this.writer.close();
    this.release();
  }

  async destroy(error: unknown): Promise<void> {
    // An abort waits for a write that is under way, which may never end.
    await waitBriefly(this.writer.abort(error).catch(ignore));
    this.release();
  }

  private release(): void {
    this.isReleased = true;
    this.writer.releaseLock();
  }
}

/** Compresses on the thread pool, into another sink. */
export class GzipSink implements Sink {
  private readonly gzip: Gzip = zlib().createGzip({ chunkSize: 2 ** 16 });
  private readonly copied: Promise<void>;

  constructor(
    private readonly inner: Sink,
    onFailure: OnFailure,
  ) {
    this.copied = this.copy();
    this.copied.catch(onFailure);
  }

  get ready(): Promise<unknown> | undefined {
    return this.inner.ready;
  }

  get committing(): Promise<unknown> | undefined {
    return this.inner.committing;
  }

  write(bytes: Uint8Array): Promise<unknown> {
    // `copy` reports any error.
    return new Promise((resolve) => this.gzip.write(bytes, resolve));
  }

  async end(): Promise<void> {
    this.gzip.end();
    await this.copied;
    await this.inner.end();
  }

  destroy(error: unknown): Promise<unknown> {
    this.gzip.destroy();
    return this.inner.destroy(error);
  }

  private async copy(): Promise<void> {
    for await (const bytes of this.gzip) await this.inner.write(bytes as Buffer);
  }
}
