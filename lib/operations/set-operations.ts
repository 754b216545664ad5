import type { Selection } from '../algorithms/loops.js';
import { matchKeys, selectByValue, type Matches } from '../algorithms/matching.js';
import { derive, read, wrap } from '../core/access.js';
import type { CollectionBase } from '../core/base.js';
import { readSource } from '../core/sources.js';
import { keySelectorOf } from '../rules/selectors.js';
import { joinToArray } from '../storage/arrays.js';
import type { Contents } from '../storage/contents.js';
import { ListStorage } from '../storage/list-storage.js';
import type { View } from '../storage/view.js';
import { checkListSize } from '../support/limits.js';
import { picked, withoutRepeats } from './filter.js';

export function distinctMatches<V, K, C extends CollectionBase<V, K>>(
  collection: C,
  method: string,
  other: unknown,
  wanted: boolean,
): C {
  const kept = wrap(matched(collection, method, 'other', other, wanted));
  return derive(collection, withoutRepeats(kept, method));
}

export function concatenated<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  other: unknown,
): ListStorage<unknown> {
  return read(collection, method, ({ values, size }) =>
    readSource(method, 'other', other, (more) => {
      checkListSize(method, size + more.size);
      return new ListStorage(joinToArray<unknown>(values, size, more.values, more.size, method));
    }),
  );
}

export type Comparison = <V, K>(
  view: View<V, K>,
  other: View<unknown, unknown>,
  wanted: boolean,
) => Selection;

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

/** The elements that `choose` picks, once their keys have been looked up among those of `other`. */
export function matchedBy<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  [other, selector, otherSelector = selector]: readonly [unknown, unknown, unknown],
  choose: (matches: Matches, size: number) => Selection,
): Contents<V, K> {
  const keyOf = keySelectorOf<V, K>(method, 'selector', selector as string);
  const otherKeyOf = keySelectorOf(method, 'otherSelector', otherSelector as string);
  return read(collection, method, (view) =>
    readSource(method, 'other', other, (others) =>
      picked(view, choose(matchKeys(view, keyOf, others, otherKeyOf), view.size)),
    ),
  );
}
