import { addon } from './native/choose.js';

/** Less than this may not cover a whole huge page. */
const MIN_BYTES = 4 * 2 ** 20;

/** Takes a new typed array that is about to be filled, and makes that cheaper where it can. */
export function withHugePages<T extends ArrayBufferView>(fresh: T): T {
  if (fresh.byteLength >= MIN_BYTES) addon?.adviseHugePages(fresh);
  return fresh;
}
