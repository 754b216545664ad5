import { scratch } from '../engine/scratch.js';
import type { Callback } from '../rules/selector-types.js';
import type { Values } from '../storage/columns.js';
import { DeferredLists, isWorthDeferring } from '../storage/deferred.js';
import { ListStorage } from '../storage/list-storage.js';
import type { Contents, View } from '../storage/view.js';
import { labelOf, Template } from '../support/template.js';
import type { LeadingNumbers } from './keys.js';
import { mapToArray } from './loops.js';

const numberLoop = new Template(
  <V, K>(
    chunk: Values<V>,
    start: number,
    selector: Callback<V, K, unknown>,
    numbers: Float64Array,
  ) => {
    for (let i = 0; i < chunk.length; i++) {
      const key = selector(chunk[i], (start + i) as K);
      if (typeof key !== 'number') return { numbers, count: start + i, odd: key };
      numbers[start + i] = key;
    }
    return undefined;
  },
);

/** Maps a list's elements at `start…end`, of which `values` holds those from `offset` on. */
const mapLoop = new Template(
  <V, K, R>(
    values: Values<V>,
    offset: number,
    start: number,
    end: number,
    transform: Callback<V, K, R>,
  ): R[] => {
    const results = new Array<R>(end - start);
    for (let i = start; i < end; i++) results[i - start] = transform(values[i - offset], i as K);
    return results;
  },
);

/** What `map` and the sorts by key need of a View, over a single deferred list. */
export class DeferredView<V, K> {
  readonly size: number;

  constructor(private readonly lists: DeferredLists<V>) {
    this.size = lists.sizeOf(0);
  }

  gatherNumbers(selector: Callback<V, K, unknown>): LeadingNumbers {
    const loop = numberLoop.copyFor(labelOf(selector), this.lists.shape, this.size);
    const numbers = scratch.float64(this.size);
    let start = 0;
    for (const chunk of this.lists.chunks) {
      const stopped = loop(chunk, start, selector, numbers);
      if (stopped !== undefined) return stopped;
      start += chunk.length;
    }
    return { numbers, count: this.size, odd: undefined };
  }

  /** The results from position `from` on. The places before it hold `undefined`. */
  map<R>(transform: Callback<V, K, R>, from = 0): DeferredLists<R> {
    const loop = mapLoop.copyFor(labelOf(transform), this.lists.shape, this.size);
    return new DeferredLists(
      this.size,
      (start, end) => {
        const first = Math.min(Math.max(from, start), end);
        const results = loop(this.lists.chunkAt(start), start, first, end, transform);
        return first === start ? results : new Array<R>(first - start).concat(results);
      },
      this.lists.chunkBits,
    );
  }

  pick(positions: Uint32Array, count: number): DeferredLists<V> {
    return this.lists.pick(positions, count);
  }
}

/** A list of the result for each element. */
export function mapToList<V, K, R>(
  view: View<V, K> | DeferredView<V, K>,
  transform: Callback<V, K, R>,
): Contents<R, number> {
  if (view instanceof DeferredView) return view.map(transform);
  if (view.keys !== undefined || !isWorthDeferring(view.size))
    return new ListStorage(mapToArray(view, transform));
  const loop = view.loopFor(mapLoop, transform);
  return new DeferredLists(view.size, (start, end) => loop(view.values, 0, start, end, transform));
}
