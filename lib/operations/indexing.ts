import { indexedListOf } from '../core/access.js';
import type { CollectionBase } from '../core/base.js';
import { storageOf } from '../core/state.js';
import { IndexedList } from '../indexes/indexed-list.js';
import { Table } from '../indexes/table.js';
import { pathsIn } from '../rules/selectors.js';
import { copyToArray } from '../storage/arrays.js';
import type { Storage } from '../storage/storage.js';
import { wrongType } from '../support/errors.js';
import { checkKind } from './writes.js';

const METHOD = 'indexedOn';

/** The elements of a list as rows of a table that has read `added`, and the paths that the list had. */
export function indexed<V, K>(
  collection: CollectionBase<V, K>,
  added: readonly unknown[],
): IndexedList<V> {
  checkKind(METHOD, 'the collection', collection, 'list');
  const before = indexedListOf(collection);
  const paths = [...new Set([...(before?.paths ?? []), ...pathsIn(METHOD, 'paths', added)])];
  if (paths.length === 0) throw wrongType(METHOD, 'paths', 'at least one property path', added);
  const table = new Table(steadyElementsOf(storageOf(collection)));
  if (before?.isWhole) for (const path of before.paths) table.borrow(before.table, path);
  for (const path of paths) table.read(path);
  return new IndexedList(table, paths, undefined, table.elements.length);
}

/** The values in an array that nothing will write to. */
function steadyElementsOf<V, K>(storage: Storage<V, K>): readonly V[] {
  const size = storage.open(METHOD);
  if (storage.ownership === 'borrowed' || !Array.isArray(storage.values)) {
    return copyToArray(storage.values, 0, size, METHOD);
  }
  storage.ownership = 'exposed';
  return storage.values as V[];
}
