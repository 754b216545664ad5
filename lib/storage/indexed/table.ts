import { keyGeneration } from '../../rules/defined-keys.js';
import type { Values } from '../columns.js';
import { FieldColumn } from './field-column.js';

/**
 * Elements, and columns of their fields, which many lists share. Rows are only ever added, so each list
 * keeps the rows that it knows of whatever the others do.
 */
export class Table<V> {
  /** `undefined` for a field that could not be read, which queries then read from the elements. */
  private readonly columns = new Map<string, FieldColumn | undefined>();
  /** Columns that another table may add to, and how many of their rows are this one's too. */
  private readonly borrowed = new Map<string, number>();
  private ownsElements = false;

  /** Nothing else writes to `elements`. */
  constructor(public elements: readonly V[]) {}

  /** The elements, for storage that will not write to them. */
  lend(): readonly V[] {
    this.ownsElements = false;
    return this.elements;
  }

  append(values: Values<V>, start: number, end: number): void {
    if (!this.ownsElements) this.elements = this.elements.slice();
    this.ownsElements = true;
    for (let i = start; i < end; i++) (this.elements as V[]).push(values[i]);
  }

  /** Takes up the column that `other` has of the same elements, if it has one. */
  borrow(other: Table<V>, path: string): void {
    const column = other.columns.get(path);
    if (column === undefined) return;
    this.columns.set(path, column);
    this.borrowed.set(
      path,
      Math.min(other.borrowed.get(path) ?? column.size, this.elements.length),
    );
  }

  /** The column of `path`, with every row read. */
  read(path: string): FieldColumn {
    const { elements, columns, borrowed } = this;
    if (elements.length > (borrowed.get(path) ?? Infinity) && borrowed.delete(path))
      columns.delete(path);
    const held = columns.get(path);
    const column = held?.generation === keyGeneration() ? held : new FieldColumn(path);
    columns.set(path, column);
    column.read(elements, elements.length);
    return column;
  }

  /** As `read`, within a query, which must not fail for a row that it would never have visited. */
  columnOf(path: string): FieldColumn | undefined {
    if (this.columns.has(path) && this.columns.get(path) === undefined) return undefined;
    try {
      return this.read(path);
    } catch {
      this.columns.set(path, undefined);
      return undefined;
    }
  }
}
