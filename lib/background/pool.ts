// The kernels on libuv's thread pool.
import { withHugePages } from '../engine/huge-pages.js';
import type { Groups } from '../engine/kernels.js';
import type { Addon, JobDone } from '../engine/native/addon.js';
import { addon } from '../engine/native/choose.js';
import { seed } from '../engine/native/native-kernels.js';
import {
  copyStrings,
  isWorthPacking,
  measureStrings,
  type PackedStrings,
} from '../engine/native/pack-strings.js';
import { sizes } from '../engine/thresholds.js';
import type { Direction } from '../rules/order.js';
import { sleep } from '../support/builtins.js';
import { failure } from '../support/errors.js';
import { leastPoolSize } from './pool-size.js';
import { MAX_SMALL_STEP, type Slicer } from './slicer.js';

const RETRY_MILLISECONDS = 2;

let limit: number | undefined;
/** This thread's large kernels that are running on the pool or waiting for it. */
let largeKernels = 0;

/** A kernel uses its job's typed arrays, and only Node.js waits for it before freeing a worker. */
const hasPool = addon !== undefined && !('bun' in process.versions || 'deno' in process.versions);

/** One thread stays free for files and DNS. */
const threadLimit = (): number => (limit ??= hasPool ? leastPoolSize() - 1 : 0);

export function isWorthPooling(count: number): boolean {
  // A small job ends sooner in slices than by waiting for a large job's thread.
  return count >= sizes.minPooled && threadLimit() > (count > MAX_SMALL_STEP ? 0 : largeKernels);
}

type Start = (addon: Addon, limit: number, done: JobDone) => boolean;

/** Starts a kernel if a thread is free. It resolves to the length of the result, unless memory ran out. */
export function startOnPool(start: Start): Promise<number | undefined> | undefined {
  let done!: JobDone;
  const completion = new Promise<number | undefined>((resolve) => (done = resolve));
  return threadLimit() > 0 && start(addon as Addon, threadLimit(), done) ? completion : undefined;
}

/** The pool's thread touches this memory first, so page faults do not block the event loop. */
const newResult = (count: number): Uint32Array => withHugePages(new Uint32Array(count));

/** Returns the length of the kernel's result. Nothing else may use its arrays until then. */
async function onPool(slicer: Slicer, count: number, start: Start): Promise<number> {
  let completion;
  const weight = Number(count > MAX_SMALL_STEP);
  largeKernels += weight;
  try {
    // The limit is shared between threads, and no event signals the end of another's job, so poll.
    for (slicer.check(); !(completion = startOnPool(start)); slicer.check())
      await sleep(RETRY_MILLISECONDS);
    const length = await completion;
    if (length !== undefined) return length;
  } finally {
    largeKernels -= weight;
  }
  throw failure(
    'ERR_KOLLECT_TOO_LARGE',
    slicer.method,
    `there is not enough memory for ${count} keys`,
  );
}

/** Returns `undefined` if the strings are too few or too long for the pool. */
async function packInSlices(
  slicer: Slicer,
  keys: readonly string[],
): Promise<PackedStrings | undefined> {
  if (!isWorthPooling(keys.length)) return undefined;
  const offsets = new Uint32Array(keys.length + 1);
  let total = 0;
  await slicer.each(keys.length, (start, end) => {
    total = measureStrings(keys, start, end, offsets, total);
  });
  if (!isWorthPacking(keys.length, total)) return undefined;
  const packed: PackedStrings = [offsets, new Uint16Array(total)];
  await slicer.each(keys.length, (start, end) => copyStrings(keys, start, end, packed));
  return packed;
}

export async function orderNumbersOnPool(
  slicer: Slicer,
  keys: Float64Array,
  { descending, missingFirst }: Direction,
): Promise<Uint32Array> {
  const positions = newResult(keys.length);
  await onPool(slicer, keys.length, (native, ...job) =>
    native.startOrderNumbers(keys.length, keys, descending, missingFirst, positions, ...job),
  );
  return positions;
}

export async function orderStringsOnPool(
  slicer: Slicer,
  keys: readonly string[],
  descending: boolean,
): Promise<Uint32Array | undefined> {
  const packed = await packInSlices(slicer, keys);
  if (packed === undefined) return undefined;
  const positions = newResult(keys.length);
  await onPool(slicer, keys.length, (native, ...job) =>
    native.startOrderStrings(keys.length, ...packed, descending, positions, ...job),
  );
  return positions;
}

export async function groupNumbersOnPool(slicer: Slicer, keys: Float64Array): Promise<Groups> {
  const [ids, firsts] = [newResult(keys.length), newResult(keys.length)];
  const count = await onPool(slicer, keys.length, (native, ...job) =>
    native.startGroupNumbers(keys.length, keys, seed, ids, firsts, ...job),
  );
  return { ids, firsts, count };
}

export async function groupStringsOnPool(
  slicer: Slicer,
  keys: readonly string[],
): Promise<Groups | undefined> {
  const packed = await packInSlices(slicer, keys);
  if (packed === undefined) return undefined;
  const [ids, firsts] = [newResult(keys.length), newResult(keys.length)];
  const count = await onPool(slicer, keys.length, (native, ...job) =>
    native.startGroupStrings(keys.length, ...packed, seed, ids, firsts, ...job),
  );
  return { ids, firsts, count };
}
