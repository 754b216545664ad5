import { select } from '../algorithms/loops.js';
import type { Predicate } from '../rules/selector-types.js';
import { pickToArray } from '../storage/arrays.js';
import { checkFunction } from '../support/checks.js';
import { read } from './access.js';
import type { CollectionBase } from './base.js';
import type { AnyCollection } from './source-types.js';
import { checkDestination, deliver } from './writes.js';

export function filterInto<V, K, D extends AnyCollection>(
  collection: CollectionBase<V, K>,
  method: string,
  destination: D,
  predicate: Predicate<V, K>,
  wanted: boolean,
): D {
  checkDestination(method, destination);
  checkFunction(method, 'predicate', predicate);
  read(collection, method, (view) => {
    const { positions, count } = select(view, predicate, wanted);
    const keys = view.keys && pickToArray<unknown>(view.keys, positions, 0, count);
    deliver<unknown, unknown>(
      destination,
      method,
      keys ?? positions,
      view.valuesAt(positions, 0, count),
    );
  });
  return destination;
}
