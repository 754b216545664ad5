import { joinByKey } from '../algorithms/join.js';
import type { Collection } from '../collection/collection.js';
import { listOf, read } from '../core/access.js';
import type { CollectionBase } from '../core/base.js';
import { readSource } from '../core/sources.js';
import type { AnyKeySelector, AnySelector } from '../rules/selector-types.js';
import { keySelectorOf } from '../rules/selectors.js';
import { checkFunction } from '../support/checks.js';

export type Combiner<V> = (left: V, right: unknown) => unknown;

export function joined<V, K>(
  collection: CollectionBase<V, K>,
  method: 'innerJoin' | 'leftJoin',
  other: unknown,
  leftSelector: AnyKeySelector<V, K>,
  rightSelector: AnyKeySelector<never, never>,
  transform: Combiner<V>,
): Collection<unknown> {
  const leftKey = keySelectorOf(method, 'leftSelector', leftSelector);
  const ofOther = rightSelector as AnySelector<unknown, unknown>;
  const rightKey = keySelectorOf(method, 'rightSelector', ofOther);
  checkFunction(method, 'transform', transform);
  return read(collection, method, (left) =>
    readSource(method, 'other', other, (right) =>
      listOf(joinByKey(left, leftKey, right, rightKey, method === 'leftJoin', transform)),
    ),
  );
}
