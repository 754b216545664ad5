import { andThen, Done, type Driver, type Plan } from '../algorithms/driver.js';
import type { KnownGroups, KnownKeys } from '../algorithms/known-keys.js';
import { withHugePages } from '../engine/huge-pages.js';
import type { DenseNumbers } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import type { Criterion } from '../rules/comparators.js';
import type { Reader } from '../rules/selector-types.js';
import { partsOf, pathOf } from '../rules/selectors.js';
import { positionKeys, Rows, type Block } from '../storage/rows.js';
import type { AnyFunction } from '../support/template.js';
import { gathered } from './buffers.js';
import { BLOCK_SIZE, readsColumn } from './column.js';
import { Field } from './field.js';
import { groupsByCode } from './groups.js';
import type { IndexedList } from './indexed-list.js';
import { ranksOf } from './ranks.js';

/** Some rows of a table, as one running method sees them. They are in a snapshot, so they need no pin. */
export class IndexedRows<V> extends Rows<V, number> implements KnownKeys {
  readonly keys = undefined;
  readonly isPlainList = false;
  protected readonly arrayKind = 0;
  override readonly known = this;

  constructor(
    private readonly list: IndexedList<V>,
    /** `undefined` for the table's first `size` rows, in order. */
    readonly rows: Uint32Array | undefined,
    readonly size: number,
    readonly method: string,
  ) {
    super();
  }

  /** The column that `selector` stands for, if it is an indexed path. */
  fieldOf(selector: Reader<never, never>): Field | undefined {
    const { paths, table } = this.list;
    const path = pathOf(selector);
    const column = path !== undefined && paths.includes(path) ? table.columnOf(path) : undefined;
    return column && new Field(column, this.rows, this.size);
  }

  block(start: number, end: number, reader?: AnyFunction): Block<V, number> {
    if (reader !== undefined && readsColumn(reader))
      return {
        values: this.list.table.elements.log.values,
        keys: positionKeys,
        start,
        end,
        offset: 0,
      };
    const values = this.toArray(start, Math.min(end, start + BLOCK_SIZE));
    return { values, keys: positionKeys, start: 0, end: values.length, offset: start };
  }

  override valueAt(position: number): V | undefined {
    return position < 0
      ? undefined
      : this.list.table.elements.valueIn(this.rows?.[position] ?? position);
  }

  valuesAt(positions: Uint32Array, start: number, end: number): V[] {
    const mark = scratch.mark();
    const { rows, list } = this;
    const { elements } = list.table;
    const slots = rows && gathered(rows, positions.subarray(start, end), end - start);
    const values = slots
      ? elements.pick(slots, 0, end - start)
      : elements.pick(positions, start, end);
    scratch.release(mark);
    return values;
  }

  toArray(start = 0, end = this.size): V[] {
    const { elements } = this.list.table;
    return this.rows === undefined
      ? elements.toArray(start, end)
      : elements.pick(this.rows, start, end);
  }

  pick(positions: Uint32Array, start: number, end: number): IndexedList<V> {
    const picked = withHugePages(new Uint32Array(end - start));
    this.copyRows(positions, start, end, picked, 0);
    return this.list.withRows(picked);
  }

  pickInSteps(driver: Driver, positions: Uint32Array): Plan<IndexedList<V>> {
    const picked = new Uint32Array(positions.length);
    const copying = driver.each(picked.length, (start, end) =>
      this.copyRows(positions, start, end, picked, start),
    );
    return andThen(copying, () => new Done(this.list.withRows(picked)));
  }

  override readerOf<F extends Reader<never, never>>(selector: F): F {
    const parts = partsOf(selector)?.map((part) => this.readerOf(part));
    if (parts !== undefined) return ((value, key) => parts.map((part) => part(value, key))) as F;
    return (this.fieldOf(selector)?.column.readerAt(this.rows) as F | undefined) ?? selector;
  }

  override numbersOf(selector: Reader<never, never>): DenseNumbers | undefined {
    return this.size > 0 ? this.fieldOf(selector)?.numbers() : undefined;
  }

  groups(driver: Driver, selector: Reader<never, never>): Plan<KnownGroups> | undefined {
    return groupsByCode(driver, this, selector);
  }

  ranks(
    driver: Driver,
    { selector, ordering }: Criterion<never, never>,
  ): Plan<Float64Array | undefined> | undefined {
    const field = this.fieldOf(selector);
    return field && !field.column.numbers
      ? ranksOf(driver, field, ordering, this.method)
      : undefined;
  }

  /** Writes the table's rows for `positions[start…end)` to `into`, from the place `at` on. */
  private copyRows(
    positions: Uint32Array,
    start: number,
    end: number,
    into: Uint32Array,
    at: number,
  ): void {
    const { rows } = this;
    if (rows === undefined) for (let i = start; i < end; i++) into[at++] = positions[i];
    else for (let i = start; i < end; i++) into[at++] = rows[positions[i]];
  }
}
