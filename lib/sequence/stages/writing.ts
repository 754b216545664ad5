import { sinkFor } from '../../io/writing/destination.js';
import type { LineFormat } from '../../io/writing/line-formats.js';
import { LineWriter } from '../../io/writing/line-writer.js';
import type { WriteOptions } from '../../io/writing/write-types.js';
import { onAbort, signalOf } from '../../support/abort.js';
import { checkBoolean, checkOptions } from '../../support/checks.js';
import { aborted } from '../../support/errors.js';
import { drain } from '../runtime/drivers.js';
import { start, type Yielding } from '../runtime/lazy.js';
import { consuming } from './basics.js';

/** Runs `sequence` into `destination`, and resolves to the number of lines. */
export async function writing(
  sequence: Yielding<unknown>,
  method: string,
  format: LineFormat,
  destination: unknown,
  options: WriteOptions | undefined,
): Promise<number> {
  checkOptions(method, 'options', options, ['signal', 'gzip']);
  const { gzip } = options ?? {};
  if (gzip !== undefined) checkBoolean(method, 'options.gzip', gzip);
  const signal = signalOf(method, { signal: options?.signal });

  // An abort and a failure of the destination both stop the run, which closes its sources.
  const stopping = new AbortController();
  let firstFailure: { readonly error: unknown } | undefined;
  const stopped = new Promise((resolve) => stopping.signal.addEventListener('abort', resolve));
  const fail = (error: unknown): void => {
    firstFailure ??= { error };
    stopping.abort();
  };
  const sink = sinkFor(method, destination, gzip, fail);
  const writer = new LineWriter(sink, fail);
  const stopListening = signal && onAbort(signal, () => fail(aborted(method, signal.reason)));
  try {
    await Promise.race([sink.ready?.catch(fail), stopped]);
    const stage = consuming(
      (element, position) => writer.add(format(element, position)),
      () => undefined,
    );
    await drain(start(sequence, [stage]), method, stopping.signal);
    if (firstFailure === undefined) await Promise.race([writer.end(), stopped]);
    if (sink.committing !== undefined) await sink.committing;
    else if (firstFailure !== undefined) throw firstFailure.error;
    return writer.count;
  } catch (thrown) {
    const { error } = (firstFailure ??= { error: thrown });
    writer.stop();
    await sink.destroy(error);
    throw error;
  } finally {
    stopListening?.();
  }
}
