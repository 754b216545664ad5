import { pathsIn } from '../rules/selectors.js';
import { copyToArray } from '../storage/arrays.js';
import { ListStorage } from '../storage/list-storage.js';
import type { Storage } from '../storage/storage.js';
import { wrongType } from '../support/errors.js';
import { ListIndex } from './indexed-list.js';

const METHOD = 'indexedOn';

/** New storage for the elements of a list, with columns for `added` and for the paths that the list had. */
export function withIndex<V>(
  source: Storage<V, unknown>,
  added: readonly unknown[],
): ListStorage<V> {
  const before = (source.index as ListIndex<V> | undefined)?.listOf(source);
  const paths = [...new Set([...(before?.paths ?? []), ...pathsIn(METHOD, 'paths', added)])];
  if (paths.length === 0) throw wrongType(METHOD, 'paths', 'at least one property path', added);

  const size = source.open(METHOD);
  const { values } = source;
  const sharesArray = !source.isBorrowed && Array.isArray(values);
  const storage = new ListStorage<V>(sharesArray ? values : copyToArray(values, 0, size, METHOD));
  // Each of the two then copies the array before its first write.
  if (sharesArray) for (const holder of [source, storage]) holder.pinForever();

  const { table } = (storage.index = new ListIndex<V>(paths)).listOf(storage);
  if (before?.isWholeTable) for (const path of before.paths) table.shareColumn(before.table, path);
  for (const path of paths) table.load(path);
  return storage;
}
