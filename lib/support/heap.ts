// A full heap ends the process. So a result that is sure to overflow it is refused, although it is
// within the size limits.
import { failure } from './errors.js';
import { hasHeapRoom } from './heap-room.js';

/** The least that V8 takes for each, with its place in the result. */
const BYTES = { pairs: 64, collections: 128 };
/** Asking takes microseconds, so less than this is taken to fit. */
const ALWAYS_FITS = 2 ** 20;

/** Refuses `what`, which takes about `bytes` more of the heap, unless it fits. */
export function checkRoom(method: string, bytes: number, what: string): void {
  if (bytes <= ALWAYS_FITS || hasHeapRoom(bytes)) return;
  const message = `${what} cannot fit in the heap. Use a Sequence, or raise --max-old-space-size`;
  throw failure('ERR_KOLLECT_TOO_LARGE', method, message);
}

export function checkHeapRoom(method: string, count: number, kind: keyof typeof BYTES): void {
  if (count * BYTES[kind] > ALWAYS_FITS) checkRoom(method, count * BYTES[kind], `${count} ${kind}`);
}

export const pairOf = <A, B>(a: A, b: B): [A, B] => [a, b];

/** Checks for `count` results of `combine`, whose size is known only if it is `pairOf`. */
export function checkCombinedRoom(method: string, count: number, combine: unknown): void {
  if (combine === pairOf) checkHeapRoom(method, count, 'pairs');
}
