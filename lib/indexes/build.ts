// Makes tables: from elements, or from the rows of another table.
import { scratch } from '../engine/scratch.js';
import type { Storage } from '../storage/storage.js';
import { METHOD } from './buffers.js';
import { Cells } from './cells.js';
import type { Column } from './column.js';
import type { IndexedList } from './indexed-list.js';
import { columnOf, copyOfColumn } from './load.js';
import { Table } from './table.js';

/** A table of exactly the elements of `list`, in order. It visits none of them, and pauses after each column. */
export function* copyOfTable<V>(list: IndexedList<V>): Generator<void, Table<V>> {
  const { paths, fields, elements, keys } = list.version;
  const { part } = scratch.within(() => list.rows(METHOD, true));
  const columns: Column[] = [];
  for (const field of fields) {
    yield;
    columns.push(scratch.within(() => copyOfColumn(field, part)));
  }
  yield;
  const ownKeys = list.isKeyed && keys ? Cells.copyOf(keys, part) : undefined;
  yield;
  return new Table(paths, columns, Cells.copyOf(elements, part), ownKeys);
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
      Cells.ofValues(size, values),
      Cells.ofValues(size, keys as unknown[]),
    );
  // Many lists are never written to, so they share one array with their table until then.
  const elements = new Cells(values, size);
  elements.snapshot().pin();
  storage.pinForever();
  return new Table(paths, columns, elements, undefined);
}
