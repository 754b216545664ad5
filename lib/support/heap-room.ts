// How much more V8's heap can take. A full heap ends the process, and no error can be caught.
import { sleep, v8, vm, workerThreads } from './builtins.js';

const MEGABYTE = 2 ** 20;
/** The megabytes that V8 gives the young generation where nothing says otherwise, at most. */
const USUAL_YOUNG = Number.parseInt(process.versions.v8 ?? '') >= 13 ? 192 : 48;
/** V8's limit counts whole pages, which objects do not quite fill. */
const PAGE_OVERHEAD = 1.1;
/** The rest is for what is made between two questions. */
const USABLE_SHARE = 0.95;
/** Work that goes on needs more from a collection, or each of its steps would take another. */
const GROWING_SHARE = 0.9;
/** A little under where V8 starts to count collections. */
const WATCHED_SHARE = 0.75;
// Bun is not V8, and reports figures that it does not enforce.
const IS_ENFORCED = process.versions.bun === undefined;

const flags = `${process.env.NODE_OPTIONS ?? ''} ${process.execArgv.join(' ')}`.replaceAll(
  '_',
  '-',
);

function megabytesOf(space: 'old' | 'semi'): number {
  return Number(
    [...flags.matchAll(RegExp(`--max-${space}-space-size[= ](\\d+)`, 'g'))].at(-1)?.[1],
  );
}

/** The young generation is three semi-spaces, each of a power of two. */
const youngFor = (semiSpace: number): number => 3 * 2 ** Math.ceil(Math.log2(semiSpace));

/** The old generation's megabytes. V8's own figure includes the young generation, where nothing stays. */
function oldGenerationLimit(): number {
  const whole = v8().getHeapStatistics().heap_size_limit / MEGABYTE;
  const { maxOldGenerationSizeMb = NaN, maxYoungGenerationSizeMb = NaN } =
    workerThreads().resourceLimits ?? {};
  const young = youngFor(megabytesOf('semi') || maxYoungGenerationSizeMb / 3);
  // A flag overrules a worker's limits, whether or not the worker sees it, and NODE_OPTIONS may have
  // been set since, for a child. So a figure counts only if the rest can be the young generation.
  const leavesYoung = (old: number): boolean =>
    old < whole && whole - old === youngFor((whole - old) / 3);
  if (leavesYoung(megabytesOf('old'))) return megabytesOf('old');
  if (leavesYoung(maxOldGenerationSizeMb) && whole - maxOldGenerationSizeMb >= young)
    return maxOldGenerationSizeMb;
  return young < whole ? whole - young : Math.max(whole - USUAL_YOUNG, whole / 2);
}

let collect: (() => void) | undefined;

function collectGarbage(): void {
  if (globalThis.gc !== undefined) return globalThis.gc();
  if (collect === undefined) {
    // Only a context that is made while the flag is on gets the function.
    v8().setFlagsFromString('--expose-gc');
    collect = vm().runInNewContext('globalThis.gc') as typeof collect;
    v8().setFlagsFromString('--no-expose-gc');
  }
  collect?.();
}

const WATCH = 'detect-ineffective-gcs-near-heap-limit';
const PAUSE_MILLISECONDS = 200;
/** False too where the user has set the flag, which is then left alone. */
let isWatching = !flags.includes(WATCH);

/**
 * V8 ends the process after four collections in a row that leave the heap four fifths full. Work
 * that is about to be refused causes just those, so that rule is off for a moment.
 */
function pauseWatch(): void {
  if (!isWatching) return;
  isWatching = false;
  v8().setFlagsFromString(`--no-${WATCH}`);
  void sleep(PAUSE_MILLISECONDS).then(() => {
    isWatching = true;
    v8().setFlagsFromString(`--${WATCH}`);
  });
}

let knownLimit: number | undefined;

const limit = (): number => (knownLimit ??= oldGenerationLimit() * MEGABYTE);
const used = (): number => v8().getHeapStatistics().used_heap_size;

/** What is used, and what is lost between small objects. It takes ten times as long to find. */
function taken(): number {
  let bytes = 0;
  for (const { space_name: name, space_used_size: size } of v8().getHeapSpaceStatistics())
    bytes += name.includes('large') ? size : PAGE_OVERHEAD * size;
  return bytes;
}

/** Whether `bytes` more would fit, with the garbage left where it is. */
export function hasHeapRoom(bytes: number): boolean {
  if (!IS_ENFORCED) return true;
  if (bytes > USABLE_SHARE * limit()) return false;
  if (used() + bytes <= WATCHED_SHARE * limit()) return true;
  pauseWatch();
  return taken() + bytes <= USABLE_SHARE * limit();
}

/** The same, after a full garbage collection if that could help. */
export function hasRoomOnceCollected(bytes: number, isGrowing: boolean): boolean {
  const usable = (isGrowing ? GROWING_SHARE : USABLE_SHARE) * limit();
  if (bytes > usable) return false;
  collectGarbage();
  return taken() + bytes <= usable;
}
