// Group ids, in slices and on the pool. lib/storage/groups.ts is the blocking form.
import type { Groups, KeyList } from '../engine/kernels.js';
import { thresholds } from '../engine/thresholds.js';
import { KeyIndex } from '../rules/key-index.js';
import { everyInSlices, newPositions } from './keys.js';
import { groupNumbersOnPool, groupStringsOnPool, isWorthPooling } from './pool.js';
import type { Slicer } from './slices.js';

/** `firsts` has one place for each group. */
export async function groupInSlices(slicer: Slicer, keys: KeyList): Promise<Groups> {
  const size = keys.length;
  const canPool = isWorthPooling(size);
  if (canPool && !Array.isArray(keys))
    return groupsIn(await groupNumbersOnPool(slicer, keys), size);

  const words = newPositions(2 * size);
  const index = new KeyIndex();
  let count = 0;
  let reached = 0;
  const assign = (start: number, end: number): void => {
    for (let i = start; i < end; i++) {
      words[i] = index.claim(keys[i], count, slicer.method);
      if (words[i] === count) words[size + count++] = i;
    }
    reached = end;
  };
  // V8's Map wins while there are few distinct strings.
  await slicer.each(size, (start, end) => {
    assign(start, end);
    return canPool && count >= thresholds.groupStrings && end < size;
  });
  const isText = (key: unknown): boolean => typeof key === 'string';
  if (reached < size && (await everyInSlices(slicer, keys as unknown[], isText))) {
    const pooled = await groupStringsOnPool(slicer, keys as string[]);
    if (pooled !== undefined) return groupsIn(pooled, size);
  }
  await slicer.each(size, assign, reached);
  return groupsIn(words.subarray(0, size + count), size);
}

function groupsIn(words: Uint32Array, size: number): Groups {
  return { ids: words.subarray(0, size), firsts: words.subarray(size), count: words.length - size };
}
