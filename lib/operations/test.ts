import { findFirst } from '../algorithms/loops.js';
import { read } from '../core/access.js';
import type { CollectionBase } from '../core/base.js';
import { readSource } from '../core/sources.js';
import type { Predicate } from '../rules/selector-types.js';
import { checkFunction } from '../support/checks.js';
import type { Comparison } from './set-operations.js';

export function someGives<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  predicate: Predicate<V, K>,
  wanted: boolean,
): boolean {
  checkFunction(method, 'predicate', predicate);
  return read(collection, method, (view) => findFirst(view, predicate, wanted) >= 0);
}

export function holdsAll<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  argument: string,
  other: unknown,
  comparison: Comparison,
): boolean {
  return read(collection, method, (view) =>
    readSource(method, argument, other, (sought) => comparison(sought, view, false).count === 0),
  );
}
