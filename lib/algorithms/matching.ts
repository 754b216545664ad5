// Looks the keys of one side up among those of another: the base of set operations and joins.
import { kernels } from '../engine/engine.js';
import { NO_GROUP, type Groups } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import { equal } from '../rules/equality.js';
import { KeyIds } from '../rules/key-ids.js';
import { isMissing } from '../rules/order.js';
import type { Callback, Reader } from '../rules/selector-types.js';
import { identity, keyOfElement } from '../rules/selectors.js';
import { joinToArray } from '../storage/arrays.js';
import type { View } from '../storage/view.js';
import { isString } from '../support/kinds.js';
import { run } from './driver.js';
import { keysForKernel, maxMapStrings } from './group.js';
import { Grouper } from './grouper.js';
import { keysOf } from './keys.js';
import type { Selection, Sink } from './loops.js';

export interface Matches {
  /** The groups of the right side's keys. */
  readonly groups: Groups;
  /** For each element on the left, the group that has its key, or NO_GROUP. */
  readonly ids: Uint32Array;
  readonly keyOfGroup: (id: number) => unknown;
  /** The first present key on the left, unless both sides are known to be of one type. */
  readonly firstSought?: unknown;
}

export function matchKeys<V, K, W, L>(
  left: View<V, K>,
  leftKey: Reader<V, K>,
  right: View<W, L>,
  rightKey: Callback<W, L, unknown>,
): Matches {
  const [sought, held] = [keysOf(left, leftKey), keysOf(right, rightKey)];
  const total = left.size + right.size;
  if (sought.areNumbers && held.areNumbers) {
    const both = scratch.float64(total);
    both.set(held.numbers.subarray(0, right.size));
    both.set(sought.numbers.subarray(0, left.size), right.size);
    return matchesIn(both, right.size, kernels.groupNumbers(both, total, right.size));
  }
  const grouper = new Grouper(right.size, new KeyIds(left.method, total));
  const lookUp = new LookUp(grouper, scratch.uint32(left.size));
  const hasMany = held.group(grouper, right.size, maxMapStrings());
  const heldKeys = hasMany ? run(keysForKernel(held, grouper)) : undefined;
  if (heldKeys === undefined) {
    held.group(grouper, right.size);
    sought.feed(lookUp);
    return lookUp;
  }
  const soughtKeys = run(sought.all());
  const both = joinToArray<unknown>(heldKeys, right.size, soughtKeys, left.size, left.method);
  if (both.every(isString))
    return matchesIn(both, right.size, kernels.groupStrings(both, total, right.size));
  while (grouper.reached < right.size) grouper.add(both[grouper.reached]);
  for (let i = 0; i < left.size; i++) lookUp.add(both[right.size + i], i);
  return lookUp;
}

/** From the groups of `keys`, which holds the right side's `heldCount` keys and then the left's. */
function matchesIn(keys: ArrayLike<unknown>, heldCount: number, groups: Groups): Matches {
  return {
    groups,
    ids: groups.ids.subarray(heldCount),
    keyOfGroup: (id) => keys[groups.firsts[id]],
  };
}

class LookUp implements Sink, Matches {
  firstSought: unknown = undefined;
  readonly keyOfGroup = (id: number): unknown => this.groups.distinct.keys[id];

  constructor(
    readonly groups: Grouper<KeyIds>,
    readonly ids: Uint32Array,
  ) {}

  add(key: unknown, position: number): void {
    if (this.firstSought === undefined && !isMissing(key)) this.firstSought = key;
    // -1 wraps round to NO_GROUP.
    this.ids[position] = this.groups.distinct.find(key);
  }
}

export function selectMatched({ ids }: Matches, size: number, wanted: boolean): Selection {
  const positions = scratch.uint32(size);
  let count = 0;
  for (let i = 0; i < size; i++) {
    positions[count] = i;
    count += +(ids[i] === NO_GROUP) ^ +wanted;
  }
  return { positions, count };
}

/** The first element on the left with each key that the right side has. */
export function selectFirstMatched({ groups, ids }: Matches, size: number): Selection {
  const positions = scratch.uint32(groups.count);
  const isTaken = scratch.uint32(groups.count).fill(0, 0, groups.count);
  let count = 0;
  for (let i = 0; i < size; i++) {
    if (ids[i] !== NO_GROUP && isTaken[ids[i]]++ === 0) positions[count++] = i;
  }
  return { positions, count };
}

/** The elements of `view` whose value is (`wanted`) or is not among the values of `other`. */
export function selectByValue<V, K>(
  view: View<V, K>,
  other: View<unknown, unknown>,
  wanted: boolean,
): Selection {
  return selectMatched(matchKeys(view, identity, other, identity), view.size, wanted);
}

/** The elements of `view` whose key is or is not in `other`: among its keys, or a list's values. */
export function selectByKey<V, K>(
  view: View<V, K>,
  other: View<unknown, unknown>,
  wanted: boolean,
): Selection {
  const otherKey = other.keys === undefined ? identity : keyOfElement;
  return selectMatched(matchKeys(view, keyOfElement, other, otherKey), view.size, wanted);
}

/** The elements of `view` that `other` has, or has not, with the same key and the same value. */
export function selectByEntry<V, K>(
  view: View<V, K>,
  other: View<unknown, unknown>,
  wanted: boolean,
): Selection {
  const positions = scratch.uint32(view.size);
  let count = 0;
  for (let i = 0; i < view.size; i++) {
    const slot = other.storage.slotOf(view.keyAt(i), view.method);
    const shared = slot >= 0 && equal(view.values[i], other.values[slot], view.method);
    if (shared === wanted) positions[count++] = i;
  }
  return { positions, count };
}
