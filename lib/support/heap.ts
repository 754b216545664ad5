// A full heap ends the process. So a result that is sure to overflow it is refused, although it is
// within the size limits.
import { heapSizeLimit } from './builtins.js';
import { failure } from './errors.js';

/** The least that V8 takes for each, with its place in the result. */
const BYTES = { pairs: 64, collections: 128 };
/** Any heap that Node.js starts in holds this much. */
const ALWAYS_FITS = 2 ** 24;

export function checkHeapRoom(method: string, count: number, kind: keyof typeof BYTES): void {
  const bytes = count * BYTES[kind];
  if (bytes <= ALWAYS_FITS || bytes <= heapSizeLimit()) return;
  const message = `${count} ${kind} cannot fit in the heap. Use a Sequence, or raise --max-old-space-size`;
  throw failure('ERR_KOLLECT_TOO_LARGE', method, message);
}

export const pairOf = <A, B>(a: A, b: B): [A, B] => [a, b];

/** Checks for `count` results of `combine`, whose size is known only if it is `pairOf`. */
export function checkCombinedRoom(method: string, count: number, combine: unknown): void {
  if (combine === pairOf) checkHeapRoom(method, count, 'pairs');
}
