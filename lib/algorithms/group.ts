import { kernels } from '../engine/engine.js';
import type { Groups, KeyList } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import { isComposite } from '../rules/equality.js';
import { KeyIndex } from '../rules/key-index.js';
import type { Callback } from '../rules/selector-types.js';
import { identity } from '../rules/selectors.js';
import { pickToArray } from '../storage/arrays.js';
import type { Values } from '../storage/columns.js';
import { KeyedStorage } from '../storage/keyed-storage.js';
import { ListStorage } from '../storage/list-storage.js';
import { viewing, type View } from '../storage/view.js';
import { isObject } from '../support/kinds.js';
import { checkKeyedSize, MAX_KEYED_SIZE } from '../support/limits.js';
import { Grouper } from './grouper.js';
import { feedAll, gatherNumbers } from './keys.js';
import { feed, mapToArray, type Selection, type Sink } from './loops.js';

/** A view's elements, grouped by key. It lives in scratch memory. */
export class GroupedKeys {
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
): GroupedKeys {
  const { size, method } = view;
  const { numbers, count, odd } = leading;
  if (count === size)
    return new GroupedKeys(kernels.groupNumbers(numbers, size, size), numbers, method);

  const grouper = new Grouper(size, method);
  for (let i = 0; i < count; i++) grouper.add(numbers[i], i);
  grouper.add(odd, count);
  const reached = feed(view, selector, grouper, count + 1);
  if (reached === size) return new GroupedKeys(grouper, undefined, method);
  const keys = mapToArray(view, selector, reached);
  return new GroupedKeys(grouper.finish(keys, reached), keys, method);
}

/** Keyed storage from keys and values side by side. The last value of a repeated key wins. */
export function keyedFrom<V, K>(method: string, keys: K[], values: V[]): KeyedStorage<V, K> {
  return viewing(new ListStorage(keys), method, (view) =>
    groupElements(view, identity).toLastValues(values, view.size),
  );
}

/** Notes where each key first appears. One Set look-up does for what needs no group ids. */
class FirstSightings implements Sink, Selection {
  readonly positions: Uint32Array;
  count = 0;
  private readonly seen = new Set<unknown>();
  private readonly composites = new KeyIndex();

  constructor(private readonly view: View<unknown, unknown>) {
    this.positions = scratch.uint32(view.size);
  }

  add(key: unknown, position: number): void {
    const isNew = isComposite(key)
      ? this.composites.claim(key, position, this.view.method) === position
      : this.seen.size < this.seen.add(key).size;
    if (isNew) this.positions[this.count++] = position;
  }
}

/** The first element with each key. */
export function selectFirsts<V, K>(view: View<V, K>, selector: Callback<V, K, unknown>): Selection {
  const leading = gatherNumbers(view, selector);
  // Numbers and strings have kernels, and a Set has a limit.
  if (isObject(leading.odd) && view.size <= MAX_KEYED_SIZE) {
    const sightings = new FirstSightings(view);
    feedAll(view, selector, leading, sightings);
    return sightings;
  }
  const { firsts, count } = groupElements(view, selector, leading).groups;
  return { positions: firsts, count };
}
