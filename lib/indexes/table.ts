import { keyGeneration } from '../rules/defined-keys.js';
import type { Values } from '../storage/typed-arrays.js';
import { withRoomToPush } from '../support/long-arrays.js';
import { Column } from './column.js';

/** A column, of which another table may have a share too. Whichever adds to it first goes on with it. */
interface Share {
  readonly column: Column;
  /** How many of its rows are known to be this table's. */
  readonly size: number;
}

/**
 * Elements, and columns of their fields, which many lists share. Rows are only ever added, so each list
 * keeps the rows that it knows of whatever the others do.
 */
export class Table<V> {
  private readonly columns = new Map<string, Share>();
  /** The fields that could not be read, which queries then read from the elements. */
  private readonly unreadable = new Set<string>();
  private ownsElements = false;

  /** Nothing else writes to `elements`. */
  constructor(public elements: readonly V[]) {}

  /** The elements, for storage that will not write to them. */
  lend(): readonly V[] {
    this.ownsElements = false;
    return this.elements;
  }

  append(values: Values<V>, start: number, end: number): void {
    const elements = withRoomToPush(
      this.ownsElements ? (this.elements as V[]) : this.elements.slice(),
      end - start,
    );
    for (let i = start; i < end; i++) elements.push(values[i]);
    this.elements = elements;
    this.ownsElements = true;
  }

  /** Takes up the column that `other` has of the same elements, if it has one. */
  borrow(other: Table<V>, path: string): void {
    const share = other.columns.get(path);
    if (share !== undefined) this.columns.set(path, share);
  }

  /** The column of `path`, with every row read. */
  read(path: string): Column {
    const { elements } = this;
    const size = elements.length;
    const share = this.columns.get(path);
    const isCurrent = share?.column.generation === keyGeneration();
    if (isCurrent && share.size === size) return share.column;
    const column = isCurrent && share.size === share.column.size ? share.column : new Column(path);
    column.read(elements, size);
    this.columns.set(path, { column, size });
    return column;
  }

  /** As `read`, within a query, which must not fail for a row that it would never have visited. */
  columnOf(path: string): Column | undefined {
    try {
      return this.unreadable.has(path) ? undefined : this.read(path);
    } catch {
      this.unreadable.add(path);
      return undefined;
    }
  }
}
