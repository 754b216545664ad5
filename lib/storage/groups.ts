import { Grouper } from '../engine/grouping.js';
import { kernels } from '../engine/index.js';
import type { Groups, KeyList } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import { checkKeyedSize } from '../values/limits.js';
import type { Callback } from '../values/selector-types.js';
import { identity } from '../values/selectors.js';
import { pickToArray } from './arrays.js';
import type { Values } from './columns.js';
import { KeyedStorage } from './keyed-storage.js';
import { gatherNumbers } from './keys.js';
import { ListStorage } from './list-storage.js';
import { feed, mapToArray } from './scans.js';
import { viewing, type View } from './view.js';

/** A view's elements, grouped by key. It lives in scratch memory. */
export class Grouping {
  constructor(
    readonly groups: Groups,
    /** Every element's key, unless a Grouper kept the distinct ones. */
    private readonly keys: KeyList | undefined,
    private readonly method: string,
  ) {}

  /** Each group's first key. */
  distinctKeys(): unknown[] {
    const { groups, keys } = this;
    return groups instanceof Grouper
      ? groups.keys
      : pickToArray<unknown>(keys as KeyList, groups.firsts, groups.count);
  }

  /** Keyed storage from each group's first key to what `valuesOf` gives for the groups. */
  toKeyed<V, K>(valuesOf: (groups: Groups) => V[]): KeyedStorage<V, K> {
    const { groups } = this;
    checkKeyedSize(this.method, groups.count);
    const index = groups instanceof Grouper ? groups.index : undefined;
    return new KeyedStorage(this.distinctKeys() as K[], valuesOf(groups), index);
  }

  /** Keyed storage from each group's first key to the last of its `values`. */
  toLastValues<V, K>(values: Values<V>, size: number): KeyedStorage<V, K> {
    return this.toKeyed(({ ids, count }) => {
      const lasts = scratch.uint32(count);
      for (let i = 0; i < size; i++) lasts[ids[i]] = i;
      return pickToArray(values, lasts, count);
    });
  }
}

export function groupElements<V, K>(
  view: View<V, K>,
  selector: Callback<V, K, unknown>,
  leading = gatherNumbers(view, selector),
): Grouping {
  const { size, method } = view;
  const { numbers, count, odd } = leading;
  if (count === size)
    return new Grouping(kernels.groupNumbers(numbers, size, size), numbers, method);

  const grouper = new Grouper(size, method);
  for (let i = 0; i < count; i++) grouper.add(numbers[i], i);
  grouper.add(odd, count);
  const reached = feed(view, selector, grouper, count + 1);
  if (reached === size) return new Grouping(grouper, undefined, method);
  const keys = mapToArray(view, selector, reached);
  return new Grouping(grouper.finish(keys, reached), keys, method);
}

/** Keyed storage from keys and values side by side. The last value of a repeated key wins. */
export function keyedFrom<V, K>(method: string, keys: K[], values: V[]): KeyedStorage<V, K> {
  return viewing(new ListStorage(keys), method, (view) =>
    groupElements(view, identity).toLastValues(values, view.size),
  );
}
