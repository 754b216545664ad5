// Builds a job's result in slices.
import type { Collection } from '../collection/collection.js';
import type { Groups, KeyList } from '../engine/kernels.js';
import { wrap } from '../operations/state.js';
import { columnFor, shapeOf } from '../storage/arrays.js';
import type { Values } from '../storage/columns.js';
import { DeferredLists } from '../storage/deferred.js';
import { KeyedStorage } from '../storage/keyed-storage.js';
import { ListStorage } from '../storage/list-storage.js';
import type { Storage } from '../storage/storage.js';
import type { Contents } from '../storage/view.js';
import { checkKeyedSize } from '../support/limits.js';
import { Template } from '../support/template.js';
import { newArray, newPositions } from './keys.js';
import type { Slicer } from './slices.js';

const pickLoop = new Template(
  <T>(values: Values<T>, positions: Uint32Array, into: Values<T>, start: number, end: number) => {
    for (let i = start; i < end; i++) into[i] = values[positions[i]];
  },
);

/** Fills `into` with the values at `positions`. */
export async function pickInto<T, A extends Values<T>>(
  slicer: Slicer,
  values: Values<T>,
  positions: Uint32Array,
  into: A,
): Promise<A> {
  const loop = pickLoop.copyForShape(shapeOf(values));
  await slicer.each(positions.length, (start, end) => loop(values, positions, into, start, end));
  return into;
}

async function pickToArray<T>(
  slicer: Slicer,
  values: Values<T>,
  positions: Uint32Array,
): Promise<T[]> {
  return pickInto(slicer, values, positions, await newArray<T>(slicer, positions.length));
}

/** Values, and the keys beside them unless they are a list's. */
export interface Elements<V, K> {
  readonly values: Values<V>;
  readonly keys: readonly K[] | undefined;
}

/** The garbage collector never copies a chunk of this size, as it would smaller ones all at once. */
const CHUNK_BITS = 15;
const CHUNK_SIZE = 1 << CHUNK_BITS;

/** A long list stays in chunks, since V8 fills a new array in one step. */
async function pickToChunks<V>(
  slicer: Slicer,
  values: Values<V>,
  positions: Uint32Array,
): Promise<DeferredLists<V>> {
  const chunks: V[][] = [];
  for (let start = 0; start < positions.length; start += CHUNK_SIZE) {
    const part = positions.subarray(start, start + CHUNK_SIZE);
    chunks.push(await pickInto(slicer, values, part, new Array<V>(part.length)));
  }
  return new DeferredLists(positions.length, (start) => chunks[start / CHUNK_SIZE], CHUNK_BITS);
}

/** New contents for the elements at `positions`. */
export async function pickInSlices<V, K>(
  slicer: Slicer,
  { values, keys }: Elements<V, K>,
  positions: Uint32Array,
): Promise<Contents<V, K>> {
  if (positions.length > CHUNK_SIZE && keys === undefined && Array.isArray(values))
    return pickToChunks<V>(slicer, values, positions);
  const column = keys === undefined ? columnFor(values, positions.length) : undefined;
  const picked = await (column === undefined
    ? pickToArray(slicer, values, positions)
    : pickInto(slicer, values, positions, column));
  return storageOf(picked, keys && (await pickToArray<K>(slicer, keys, positions)));
}

export function storageOf<V, K>(values: Values<V>, keys: K[] | undefined): Storage<V, K> {
  return keys === undefined
    ? (new ListStorage(values) as unknown as Storage<V, K>)
    : new KeyedStorage(keys, values as V[]);
}

/** Groups up to this size are picked whole. */
const MAX_SMALL_GROUP = 256;

/** Keyed storage from each group's first key to a collection of its elements. */
export async function groupsInSlices<V, K>(
  slicer: Slicer,
  source: Storage<V, K>,
  groupKeys: KeyList,
  groups: Groups,
): Promise<KeyedStorage<Collection<V, K>, unknown>> {
  checkKeyedSize(slicer.method, groups.count);
  const { positions, starts } = await membersInSlices(slicer, groups);
  const lists = await newArray<Collection<V, K>>(slicer, groups.count);
  const large: number[] = [];
  await slicer.each(groups.count, (start, end) => {
    for (let id = start; id < end; id++) {
      if (starts[id + 1] - starts[id] > MAX_SMALL_GROUP) large.push(id);
      else lists[id] = wrap(source.pick(positions, starts[id + 1], starts[id]));
    }
  });
  for (const id of large) {
    const members = positions.subarray(starts[id], starts[id + 1]);
    lists[id] = wrap(await pickInSlices(slicer, source, members));
  }
  return new KeyedStorage(await pickToArray<unknown>(slicer, groupKeys, groups.firsts), lists);
}

/** As `membersOf` in lib/engine/grouping.ts. */
async function membersInSlices(
  slicer: Slicer,
  { ids, count }: Groups,
): Promise<{ positions: Uint32Array; starts: Uint32Array }> {
  const positions = newPositions(ids.length);
  const starts = newPositions(count + 2);
  await slicer.each(ids.length, (start, end) => {
    for (let i = start; i < end; i++) starts[ids[i] + 2]++;
  });
  await slicer.each(count, (start, end) => {
    for (let id = start; id < end; id++) starts[id + 2] += starts[id + 1];
  });
  await slicer.each(ids.length, (start, end) => {
    for (let i = start; i < end; i++) positions[starts[ids[i] + 1]++] = i;
  });
  return { positions, starts };
}
