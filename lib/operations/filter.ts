// The selections that several families share. Each gives new contents.
import { selectFirsts } from '../algorithms/group.js';
import { complementOf, select, type Selection } from '../algorithms/loops.js';
import type { Callback, Predicate } from '../rules/selector-types.js';
import { identity } from '../rules/selectors.js';
import type { Contents, View } from '../storage/view.js';
import { checkFunction } from '../support/checks.js';
import { read, type CollectionBase } from './state.js';
import { filterTiny, tinyStorageOf } from './tiny.js';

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
