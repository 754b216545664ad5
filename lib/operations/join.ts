import { joinByKey, type JoinKind } from '../algorithms/join.js';
import { narrowable } from '../algorithms/known-keys.js';
import { mapToArray } from '../algorithms/loops.js';
import type { Collection } from '../collection/collection.js';
import { lazyListOf, listOf, read, wrap } from '../core/access.js';
import type { CollectionBase } from '../core/base.js';
import { isOwnCollection } from '../core/identity.js';
import { readSource } from '../core/sources.js';
import { isMissing } from '../rules/order.js';
import type { AnyKeySelector, AnySelector, Reader } from '../rules/selector-types.js';
import { keySelectorOf } from '../rules/selectors.js';
import { positional } from '../storage/rows.js';
import type { View } from '../storage/view.js';
import { checkFunction } from '../support/checks.js';
import { conditionsOf } from './where/where.js';

export type Combiner<V> = (left: V, right: unknown) => unknown;

export function joined<V, K>(
  collection: CollectionBase<V, K>,
  method: JoinKind,
  other: unknown,
  leftSelector: AnyKeySelector<V, K>,
  rightSelector: AnyKeySelector<never, never>,
  transform: Combiner<V>,
): Collection<unknown> {
  const leftKey = keySelectorOf(method, 'leftSelector', leftSelector);
  const ofOther = rightSelector as AnySelector<unknown, unknown>;
  const rightKey = keySelectorOf(method, 'rightSelector', ofOther);
  checkFunction(method, 'transform', transform);
  return read(collection, method, (left) => {
    const [keyOf, matching] =
      method === 'fullJoin' ? [leftKey, other] : withMatchesOnly(left, leftKey, other, rightKey);
    return readSource(method, 'other', matching, (right) =>
      listOf(joinByKey(left, keyOf, right, rightKey, method, transform)),
    );
  });
}

/** A look-up for each key on the left beats a pass over `other` if that is at least this many times as long. */
const MIN_LOOKED_UP_RATIO = 16;

/** If `other` has an index on `rightKey`, reads the left keys and leaves only the elements of `other` that have one. */
function withMatchesOnly<V, K>(
  left: View<V, K>,
  leftKey: Reader<V, K>,
  other: unknown,
  rightKey: Reader<unknown, unknown>,
): [leftKey: Reader<V, K>, other: unknown] {
  const list = isOwnCollection(other) ? lazyListOf(other) : undefined;
  const indexed = narrowable(list);
  const minSize = MIN_LOOKED_UP_RATIO * Math.max(left.size, 1);
  if (!list || !indexed?.canLookUp(rightKey) || list.size <= minSize) return [leftKey, other];
  const keys = mapToArray(left, leftKey);
  const sought = keys.filter((key) => !isMissing(key));
  const [matches, others] = indexed.narrowedBy(conditionsOf([rightKey, 'in', sought], left.method));
  const keyAt = positional('left keys', (_: V, position) => keys[position]) as Reader<V, K>;
  // With no match at all, the join needs a key of `other` to tell whether their types differ.
  return [
    keyAt,
    wrap(others.length > 0 ? list : matches.size > 0 ? matches : list.cut(0, MIN_LOOKED_UP_RATIO)),
  ];
}
