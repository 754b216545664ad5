import { joinByKey } from '../algorithms/join.js';
import type { Collection } from '../collection/collection.js';
import type { AnySelector } from '../rules/selector-types.js';
import { selectorOf } from '../rules/selectors.js';
import { checkFunction } from '../support/checks.js';
import { listOf, read } from './access.js';
import type { CollectionBase } from './base.js';
import { readSource } from './sources.js';

export type Combiner<V> = (left: V, right: unknown) => unknown;

export function joined<V, K>(
  collection: CollectionBase<V, K>,
  method: 'innerJoin' | 'leftJoin',
  other: unknown,
  leftSelector: AnySelector<V, K>,
  rightSelector: AnySelector<never, never>,
  transform: Combiner<V>,
): Collection<unknown> {
  const leftKey = selectorOf(method, 'leftSelector', leftSelector);
  const rightKey = selectorOf(
    method,
    'rightSelector',
    rightSelector as AnySelector<unknown, unknown>,
  );
  checkFunction(method, 'transform', transform);
  return read(collection, method, (left) =>
    readSource(method, 'other', other, (right) =>
      listOf(joinByKey(left, leftKey, right, rightKey, method === 'leftJoin', transform)),
    ),
  );
}
