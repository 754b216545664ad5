import { NO_GROUP } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import { keyOfValue } from '../rules/defined-keys.js';
import { warnOfTypes } from '../rules/key-warnings.js';
import { isMissing } from '../rules/order.js';
import type { Callback, Reader } from '../rules/selector-types.js';
import type { Values } from '../storage/typed-arrays.js';
import type { View } from '../storage/view.js';
import { checkListSize } from '../support/limits.js';
import { filled } from '../support/long-arrays.js';
import { Template } from '../support/template.js';
import { blocking, run } from './driver.js';
import { membersOf, type Members } from './group.js';
import { checkPairsFit, type Selection } from './loops.js';
import { matchKeys, type Matches } from './matching.js';

export type JoinKind = 'innerJoin' | 'leftJoin' | 'fullJoin';

/** The pairs of a join, as positions. On the right, -1 stands for no match. */
interface Pairs {
  readonly lefts: Uint32Array;
  readonly rights: Uint32Array;
  readonly count: number;
}

// Finding the pairs first leaves this loop one look-up a pair, so the CPU overlaps its cache misses.
const joinLoop = new Template(
  <V, W, R>(
    { lefts, rights }: Pairs,
    left: Values<V>,
    right: Values<W>,
    combine: (left: V, right: W | undefined) => R,
    start: number,
    end: number,
    into?: R[],
  ): R[] => {
    const results = into ?? new Array<R>(end);
    for (let i = start | 0; i < end; i++) {
      const position = rights[i] | 0;
      results[i] = combine(left[lefts[i]], position < 0 ? undefined : right[position]);
    }
    return results;
  },
);

/** Combines each element on the left with each on the right that has its key. */
export function joinByKey<V, K, W, L, R>(
  left: View<V, K>,
  leftKey: Reader<V, K>,
  right: View<W, L>,
  rightKey: Callback<W, L, unknown>,
  kind: JoinKind,
  combine: (left: V, right: W | undefined) => R,
): R[] {
  const matches = matchKeys(left, leftKey, right, rightKey);
  unmatchMissingKeys(matches, left.size, left.method);
  warnIfTypesDiffer(matches, left.size, left.method);
  const { groups, ids } = matches;
  const least = Number(kind !== 'innerJoin');
  const rest = kind === 'fullJoin' ? unmatchedRights(matches, left.size, right.size) : undefined;
  const pairs =
    groups.count === right.size
      ? pairsOfUniqueKeys(ids, left.size, least)
      : pairsOf(ids, left.size, run(membersOf(blocking, groups, right.size)), least, left.method);
  const count = pairs.count + (rest?.count ?? 0);
  checkListSize(left.method, count);
  checkPairsFit(left.method, count, combine);
  const loop = left.loopBeside(right.values, joinLoop, combine);
  return filled<R>(left.method, count, (start, end, into) => {
    const results = loop(
      pairs,
      left.values,
      right.values,
      combine,
      start,
      Math.min(end, pairs.count),
      into,
    );
    for (let i = Math.max(start, pairs.count); rest && i < end; i++)
      results[i] = combine(undefined as V, right.valueAt(rest.positions[i - pairs.count]));
    return results;
  });
}

function unmatchedRights({ groups, ids }: Matches, leftSize: number, rightSize: number): Selection {
  const isMatched = scratch.uint32(groups.count).fill(0, 0, groups.count);
  for (let i = 0; i < leftSize; i++) if (ids[i] !== NO_GROUP) isMatched[ids[i]] = 1;
  const positions = scratch.uint32(rightSize);
  let count = 0;
  for (let i = 0; i < rightSize; i++) if (isMatched[groups.ids[i]] === 0) positions[count++] = i;
  return { positions, count };
}

// At most four groups have a missing key: undefined, null, NaN and the invalid Date.
function unmatchMissingKeys(
  { groups, ids, keyOfGroup }: Matches,
  size: number,
  method: string,
): void {
  for (let id = 0; id < groups.count; id++) {
    if (!isMissing(keyOfValue(keyOfGroup(id), method))) continue;
    for (let i = 0; i < size; i++) if (ids[i] === id) ids[i] = NO_GROUP;
  }
}

function warnIfTypesDiffer(
  { groups, ids, keyOfGroup, firstSought }: Matches,
  size: number,
  method: string,
): void {
  if (firstSought === undefined) return;
  for (let i = 0; i < size; i++) if (ids[i] !== NO_GROUP) return;
  let id = 0;
  while (id < groups.count && isMissing(keyOfGroup(id))) id++;
  if (id < groups.count) warnOfTypes('join', method, firstSought, keyOfGroup(id));
}

// Below, `| 0` reads NO_GROUP as -1, which V8 can keep in an integer register.

/** Where no key repeats on the right, a group's id is its position. */
function pairsOfUniqueKeys(ids: Uint32Array, size: number, perUnmatched: number): Pairs {
  const lefts = scratch.uint32(size);
  let count = 0;
  for (let i = 0; i < size; i++) {
    const id = ids[i] | 0;
    lefts[count] = i;
    ids[count] = id;
    count += +(id >= 0) | perUnmatched;
  }
  return { lefts, rights: ids, count };
}

function pairsOf(
  ids: Uint32Array,
  size: number,
  { positions, starts }: Members,
  perUnmatched: number,
  method: string,
): Pairs {
  const count = countPairs(ids, size, starts, perUnmatched);
  checkListSize(method, count);
  const lefts = scratch.uint32(count);
  const rights = scratch.uint32(count);
  for (let i = 0, pair = 0; i < size; i++) {
    const id = ids[i] | 0;
    if (id >= 0) {
      for (let member = starts[id]; member < starts[id + 1]; member++) {
        lefts[pair] = i;
        rights[pair++] = positions[member];
      }
    } else if (perUnmatched === 1) {
      lefts[pair] = i;
      rights[pair++] = id;
    }
  }
  return { lefts, rights, count };
}

function countPairs(
  ids: Uint32Array,
  size: number,
  starts: Uint32Array,
  perUnmatched: number,
): number {
  let count = 0;
  for (let i = 0; i < size; i++) {
    const id = ids[i] | 0;
    count += id < 0 ? perUnmatched : starts[id + 1] - starts[id];
  }
  return count;
}

const crossLoop = new Template(
  <V, K, W, L, R>(
    left: View<V, K>,
    right: View<W, L>,
    combine: (left: V, right: W) => R,
    start: number,
    end: number,
    into?: R[],
  ): R[] => {
    const results = into ?? new Array<R>(end);
    const width = right.size;
    for (let next = start | 0; next < end;) {
      const i = Math.floor(next / width);
      const stop = Math.min(width, end - i * width);
      for (let j = next - i * width; j < stop; j++)
        results[next++] = combine(left.values[i], right.values[j]);
    }
    return results;
  },
);

export function joinAll<V, K, W, L, R>(
  left: View<V, K>,
  right: View<W, L>,
  combine: (left: V, right: W) => R,
): R[] {
  checkListSize(left.method, left.size * right.size);
  checkPairsFit(left.method, left.size * right.size, combine);
  const loop = left.loopBeside(right.values, crossLoop, combine);
  return filled<R>(left.method, left.size * right.size, (start, end, into) =>
    loop(left, right, combine, start, end, into),
  );
}
