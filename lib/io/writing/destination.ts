import type { Writable } from 'node:stream';
import { paths, urls } from '../../support/builtins.js';
import { wrongType } from '../../support/errors.js';
import { isObject, isPath } from '../../support/kinds.js';
import { FileSink } from './file-sink.js';
import type { OnFailure, Sink } from './sink.js';
import { GzipSink, NodeStreamSink, WebStreamSink } from './stream-sinks.js';

export function sinkFor(
  method: string,
  destination: unknown,
  gzip: boolean | undefined,
  onFailure: OnFailure,
): Sink {
  let sink: Sink;
  if (isPath(destination) && destination !== '') {
    const path = typeof destination === 'string' ? destination : urls().fileURLToPath(destination);
    // The working directory may change before the rename.
    sink = new FileSink(paths().isAbsolute(path) ? path : process.cwd() + paths().sep + path);
    gzip ??= path.endsWith('.gz');
  } else if (isObject(destination) && 'getWriter' in destination) {
    sink = new WebStreamSink(destination as WritableStream<Uint8Array>, onFailure);
  } else if (
    isObject(destination) &&
    'write' in destination &&
    'end' in destination &&
    'on' in destination
  ) {
    sink = new NodeStreamSink(destination as Writable, onFailure);
  } else {
    throw wrongType(method, 'destination', 'a path, a file URL or a writable stream', destination);
  }
  return gzip ? new GzipSink(sink, onFailure) : sink;
}
