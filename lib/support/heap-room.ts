// How much more V8's heap can take. A full heap ends the process, and no error can be caught.
import { v8, vm, workerThreads } from './builtins.js';

const MEGABYTE = 2 ** 20;
/** What V8 gives the young generation where nothing says otherwise, at most. */
const YOUNG_BYTES = (Number.parseInt(process.versions.v8 ?? '') >= 13 ? 192 : 48) * MEGABYTE;
/** V8 gives up before the heap is quite full, once its collections stop freeing much. */
const USABLE_SHARE = 0.95;

let limit: number | undefined;

/** The old generation's limit. V8's own figure includes the young generation, where nothing stays. */
function oldGenerationLimit(): number {
  const whole = v8().getHeapStatistics().heap_size_limit;
  const flags = `${process.env.NODE_OPTIONS ?? ''} ${process.execArgv.join(' ')}`;
  const given = [...flags.matchAll(/--max[-_]old[-_]space[-_]size[= ](\d+)/g)].at(-1)?.[1];
  const megabytes = Number(given ?? workerThreads().resourceLimits?.maxOldGenerationSizeMb);
  return megabytes * MEGABYTE < whole
    ? megabytes * MEGABYTE
    : Math.max(whole - YOUNG_BYTES, whole / 2);
}

function collectGarbage(): void {
  if (globalThis.gc !== undefined) return globalThis.gc();
  // Only a context that is made while the flag is on gets the function.
  v8().setFlagsFromString('--expose-gc');
  const collect = vm().runInNewContext('globalThis.gc') as (() => void) | undefined;
  v8().setFlagsFromString('--no-expose-gc');
  collect?.();
}

/** Whether `bytes` more would fit. Before it says no, it has the garbage collected. */
export function hasHeapRoom(bytes: number): boolean {
  // Bun is not V8, and reports figures that it does not enforce.
  if (process.versions.bun !== undefined) return true;
  const usable = (limit ??= USABLE_SHARE * oldGenerationLimit());
  const fits = (): boolean => v8().getHeapStatistics().used_heap_size + bytes <= usable;
  if (bytes > usable) return false;
  return fits() || (collectGarbage(), fits());
}
