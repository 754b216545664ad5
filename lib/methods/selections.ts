// The selections that several families share. Each gives new contents.
import { selectFirsts } from '../storage/groups.js';
import { selectByValue } from '../storage/matching.js';
import { complementOf, select, type Selection } from '../storage/scans.js';
import type { Contents, View } from '../storage/view.js';
import { checkFunction } from '../values/checks.js';
import type { Callback, Predicate } from '../values/selector-types.js';
import { identity } from '../values/selectors.js';
import { read, readSource, type CollectionBase } from './base.js';
import { filterTiny, tinyStorageOf } from './tiny.js';

export type Comparison = <V, K>(
  view: View<V, K>,
  other: View<unknown, unknown>,
  wanted: boolean,
) => Selection;

export function picked<V, K>(view: View<V, K>, { positions, count }: Selection): Contents<V, K> {
  return view.pick(positions, count);
}

/** The elements on which `predicate` gives `wanted`. */
export function filtered<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  predicate: Predicate<V, K>,
  wanted: boolean,
): Contents<V, K> {
  checkFunction(method, 'predicate', predicate);
  const tiny = tinyStorageOf(collection);
  if (tiny !== undefined) return filterTiny(tiny, predicate, wanted);
  return read(collection, method, (view) => picked(view, select(view, predicate, wanted)));
}

/** The elements that `other` has too (`wanted`), or lacks. */
export function matched<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  argument: string,
  other: unknown,
  wanted: boolean,
  comparison: Comparison = selectByValue,
): Contents<V, K> {
  return read(collection, method, (view) =>
    readSource(method, argument, other, (others) => picked(view, comparison(view, others, wanted))),
  );
}

/** The first element with each key. */
export function withoutRepeats<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  keyOf: Callback<V, K, unknown> = identity,
): Contents<V, K> {
  return read(collection, method, (view) => {
    return picked(view, selectFirsts(view, keyOf));
  });
}

/** Every element but the first with each key. */
export function repeats<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  keyOf: Callback<V, K, unknown> = identity,
): Contents<V, K> {
  return read(collection, method, (view) =>
    picked(view, complementOf(selectFirsts(view, keyOf), view.size)),
  );
}
