import type { DenseNumbers } from '../engine/dense-kernels.js';
import { kernels } from '../engine/engine.js';
import { withHugePages } from '../engine/huge-pages.js';
import { scratch } from '../engine/scratch.js';
import type { Reader } from '../rules/selector-types.js';
import { pathOf } from '../rules/selectors.js';
import { pickToArray } from '../storage/arrays.js';
import { positionKeys, Rows, type Block } from '../storage/rows.js';
import { newArray } from '../support/long-arrays.js';
import type { AnyFunction } from '../support/template.js';
import { readsColumn, type Column } from './column.js';
import type { Dictionary } from './dictionary.js';
import { IndexedList } from './indexed-list.js';
import type { Table } from './table.js';

/** Elements are gathered this many at a time, into memory that V8 reuses. */
const MAX_GATHERED = 4096;

/** One column at the rows of one list. */
export class Field {
  constructor(
    readonly column: Column,
    /** `undefined` for the table's first `size` rows, in order. */
    readonly rows: Uint32Array | undefined,
    readonly size: number,
  ) {}

  /** The values, if they are all numbers. They may be in scratch memory. */
  numbers(): DenseNumbers | undefined {
    const { numbers } = this.column;
    return numbers && gathered(numbers, this.rows, this.size);
  }

  /** The dictionary, unless a key cannot be hashed or there is no room. */
  dictionary(): Dictionary | undefined {
    try {
      return this.column.coded();
    } catch {
      return undefined;
    }
  }
}

/** `values` at the first `count` of `rows`, in scratch memory, or `values` itself. */
export function gathered<C extends DenseNumbers>(
  values: C,
  rows: Uint32Array | undefined,
  count: number,
): C {
  if (rows === undefined) return values;
  const kind =
    values instanceof Float64Array ? 'float64' : values instanceof Int32Array ? 'int32' : 'uint32';
  const result = scratch[kind](count) as C;
  kernels.gather(count, values.length, rows, values, result);
  return result;
}

/** Some rows of a table. They never change, so reading them needs no pin. */
export class IndexedRows<V> extends Rows<V, number> {
  readonly keys = undefined;
  readonly isPlainList = false;
  protected readonly kind = 0;
  private readonly elements: readonly V[];

  constructor(
    readonly table: Table<V>,
    readonly paths: readonly string[],
    /** `undefined` for the table's first `size` rows, in order. */
    readonly rows: Uint32Array | undefined,
    readonly size: number,
    readonly method: string,
  ) {
    super();
    this.elements = table.elements;
  }

  override get index(): this {
    return this;
  }

  /** The column that `selector` stands for, if it is an indexed path. */
  fieldOf(selector: Reader<never, never>): Field | undefined {
    const path = pathOf(selector);
    const column =
      path !== undefined && this.paths.includes(path) ? this.table.columnOf(path) : undefined;
    return column && new Field(column, this.rows, this.size);
  }

  block(start: number, end: number, reader?: AnyFunction): Block<V, number> {
    const { rows, elements } = this;
    if (rows === undefined || (reader !== undefined && readsColumn(reader)))
      return { values: elements, keys: positionKeys, start, end, offset: 0 };
    const values = pickToArray(elements, rows, start, Math.min(end, start + MAX_GATHERED));
    return { values, keys: positionKeys, start: 0, end: values.length, offset: start };
  }

  elementAt(position: number): V {
    return this.elements[this.rows === undefined ? position : this.rows[position]];
  }

  valuesAt(positions: Uint32Array, start: number, end: number): V[] {
    const values = newArray<V>(this.method, end - start);
    for (let i = start; i < end; i++) values[i - start] = this.elementAt(positions[i]);
    return values;
  }

  toArray(start = 0, end = this.size): V[] {
    const { rows, elements } = this;
    return rows === undefined
      ? elements.slice(start, end)
      : pickToArray(elements, rows, start, end);
  }

  override pick(positions: Uint32Array, start: number, end: number): IndexedList<V> {
    const rows = withHugePages(new Uint32Array(end - start));
    this.rowsAt(positions, start, end, rows, 0);
    return this.listOf(rows);
  }

  /** Writes the table's rows for `positions[start…end)` to `into`, from the place `at` on. */
  rowsAt(positions: Uint32Array, start: number, end: number, into: Uint32Array, at: number): void {
    const { rows } = this;
    if (rows === undefined) for (let i = start; i < end; i++) into[at++] = positions[i];
    else for (let i = start; i < end; i++) into[at++] = rows[positions[i]];
  }

  /** The list of some of the table's rows, which takes over `rows`. */
  listOf(rows: Uint32Array): IndexedList<V> {
    return new IndexedList(this.table, this.paths, rows, rows.length);
  }
}
