// Makes tables: from elements, or from the rows of another table.
import { scratch } from '../engine/scratch.js';
import type { Storage } from '../storage/storage.js';
import { Cells } from './cells.js';
import type { IndexedList } from './indexed-list.js';
import { columnOf, copyOfColumn } from './load.js';
import { Table } from './table.js';

/** A table of exactly the elements of `list`, in order. It visits none of them. */
export function copyOfTable<V>(list: IndexedList<V>): Table<V> {
  const { paths, fields, elements, keys } = list.version;
  return list.withPart((part) => {
    const columns = fields.map((field) => scratch.within(() => copyOfColumn(field, part)));
    const ownKeys = list.isKeyed && keys ? Cells.copyOf(keys, part) : undefined;
    return new Table(paths, columns, Cells.copyOf(elements, part), ownKeys);
  });
}

/**
 * A table of the elements of `storage`, which has no gaps and which nothing else writes to meanwhile. It
 * reads each path, except for those in `kept`, whose columns it copies from `before`.
 */
export function tableOf<V>(
  storage: Storage<V, unknown>,
  paths: readonly string[],
  before?: IndexedList<V>,
  kept: readonly string[] = [],
): Table<V> {
  const { size, keys } = storage;
  const values = storage.values as V[];
  const columns = paths.map((path) => {
    const field = kept.includes(path)
      ? before?.version.fields[before.version.paths.indexOf(path)]
      : undefined;
    return (
      (field && before?.withPart((part) => copyOfColumn(field, part))) ??
      columnOf(path, values, size)
    );
  });
  if (keys !== undefined)
    return new Table(
      paths,
      columns,
      Cells.ofValues(size, values, size),
      Cells.ofValues(size, keys as unknown[], size),
    );
  // Many lists are never written to, so they share one array with their table until then.
  const elements = new Cells(values, size);
  elements.snapshot().pin();
  storage.pinForever();
  return new Table(paths, columns, elements, undefined);
}
