import { keyGeneration } from '../rules/defined-keys.js';
import type { Snapshot } from '../storage/snapshot.js';
import { Column } from './column.js';

/** A column, which another table may share. The first table to append keeps the column. */
interface SharedColumn {
  readonly column: Column;
  /** How many of its rows are known to be this table's. */
  readonly size: number;
}

/**
 * A snapshot of some elements, and columns of their fields, which many lists share. Rows are only ever
 * appended, so each list keeps the rows that it knows, whatever the others do.
 */
export class Table<V> {
  private readonly columns = new Map<string, SharedColumn>();
  /** The fields whose getters have thrown. Queries read those from the elements. */
  private readonly unreadable = new Set<string>();

  /** A row is a slot of `elements`. To append rows, replace it with a longer snapshot. */
  constructor(public elements: Snapshot<V>) {}

  /** Shares the column that `other` has of the same elements, if it has one. */
  shareColumn(other: Table<V>, path: string): void {
    const shared = other.columns.get(path);
    if (shared !== undefined) this.columns.set(path, shared);
  }

  /** The column of `path`, with a value for every row. */
  load(path: string): Column {
    const { elements } = this;
    const shared = this.columns.get(path);
    const isCurrent = shared?.column.generation === keyGeneration();
    if (isCurrent && shared.size === elements.size) return shared.column;
    const column =
      isCurrent && shared.size === shared.column.size ? shared.column : new Column(path);
    column.fillFrom(elements);
    this.columns.set(path, { column, size: elements.size });
    return column;
  }

  /** As `load`, within a query, which must not throw for a row that it would never have visited. */
  columnOf(path: string): Column | undefined {
    try {
      return this.unreadable.has(path) ? undefined : this.load(path);
    } catch {
      this.unreadable.add(path);
      return undefined;
    }
  }
}
