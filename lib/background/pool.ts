// The kernels on libuv's thread pool.
import type { Addon, JobDone } from '../engine/native/addon.js';
import { addon } from '../engine/native/choose.js';
import { seed } from '../engine/native/native-kernels.js';
import type { Direction } from '../rules/order.js';
import { failure } from '../support/errors.js';
import { packInSlices } from './keys.js';
import { sleep, type Slicer } from './slices.js';

/** Fewer keys are done sooner in JavaScript than a thread answers. */
const MIN_POOLED_COUNT = 1024;
const RETRY_MILLISECONDS = 2;

/** All of the pool but one thread, which stays free for files and DNS. libuv reads its size so. */
function threadLimit(): number {
  const size = Number.parseInt(process.env.UV_THREADPOOL_SIZE ?? '4', 10);
  return size > 0 ? Math.min(size, 1024) - 1 : 0;
}

let limit: number | undefined;

export function isWorthPooling(count: number): boolean {
  return addon !== undefined && count >= MIN_POOLED_COUNT && (limit ??= threadLimit()) > 0;
}

async function onPool(
  slicer: Slicer,
  count: number,
  start: (addon: Addon, limit: number, done: JobDone) => boolean,
): Promise<Uint32Array> {
  let done: JobDone;
  const finished = new Promise<Uint32Array | undefined>((resolve) => (done = resolve));
  // The limit holds across threads, and no event tells when another thread's job has ended.
  while (!(await slicer.alone(count, () => start(addon as Addon, limit as number, done)))) {
    await sleep(RETRY_MILLISECONDS);
  }
  const words = await finished;
  if (words !== undefined) return words;
  throw failure('ERR_KOLLECT_TOO_LARGE', slicer.method, `there is no memory for ${count} keys`);
}

export function orderNumbersOnPool(
  slicer: Slicer,
  keys: Float64Array,
  { descending, missingFirst }: Direction,
): Promise<Uint32Array> {
  return onPool(slicer, keys.length, (native, ...job) =>
    native.startOrderNumbers(keys.length, keys, descending, missingFirst, ...job),
  );
}

/** Gives `undefined` for strings that are too long to be worth packing. */
export async function orderStringsOnPool(
  slicer: Slicer,
  keys: readonly string[],
  descending: boolean,
): Promise<Uint32Array | undefined> {
  const packed = await packInSlices(slicer, keys);
  if (packed === undefined) return undefined;
  return onPool(slicer, keys.length, (native, ...job) =>
    native.startOrderStrings(keys.length, packed.offsets, packed.text, descending, ...job),
  );
}

/** Gives each key's group id, and then each group's first position. */
export function groupNumbersOnPool(slicer: Slicer, keys: Float64Array): Promise<Uint32Array> {
  return onPool(slicer, keys.length, (native, ...job) =>
    native.startGroupNumbers(keys.length, keys, seed, ...job),
  );
}

export async function groupStringsOnPool(
  slicer: Slicer,
  keys: readonly string[],
): Promise<Uint32Array | undefined> {
  const packed = await packInSlices(slicer, keys);
  if (packed === undefined) return undefined;
  return onPool(slicer, keys.length, (native, ...job) =>
    native.startGroupStrings(keys.length, packed.offsets, packed.text, seed, ...job),
  );
}
