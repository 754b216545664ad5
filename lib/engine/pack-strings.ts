import { scratch } from './scratch.js';

export interface PackedStrings {
  readonly offsets: Uint32Array;
  readonly text: Uint16Array;
}

/** Past these, copying the text costs more than a kernel saves, or takes too much memory. */
const MAX_MEAN_LENGTH = 512;
const MAX_TOTAL_LENGTH = 2 ** 29;

/** Copies strings end to end for a kernel, or gives `undefined` if they are too long for that. */
export function packStrings(keys: readonly string[], count: number): PackedStrings | undefined {
  const offsets = scratch.uint32(count + 1);
  let total = 0;
  offsets[0] = 0;
  for (let i = 0; i < count; i++) offsets[i + 1] = total += keys[i].length;
  if (total > Math.min(count * MAX_MEAN_LENGTH, MAX_TOTAL_LENGTH)) return undefined;

  const text = scratch.uint16(total);
  for (let i = 0, at = 0; i < count; i++) {
    const key = keys[i];
    for (let unit = 0; unit < key.length; unit++) text[at++] = key.charCodeAt(unit);
  }
  return { offsets, text };
}
