import { andThen, Done, type Driver, type Plan } from '../algorithms/driver.js';
import type { KnownGroups, KnownKeys, OrderNumbers } from '../algorithms/known-keys.js';
import { withHugePages } from '../engine/huge-pages.js';
import type { DenseNumbers } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import type { Criterion } from '../rules/comparators.js';
import type { Reader } from '../rules/selector-types.js';
import { partsOf } from '../rules/selectors.js';
import { bucketOf, dateAt } from '../rules/time/time-bucket.js';
import {
  ignoresElements,
  isPositional,
  positional,
  positionKeys,
  Rows,
  type Block,
  type KeyReader,
} from '../storage/rows.js';
import type { Snapshot } from '../storage/snapshot.js';
import type { AnyFunction } from '../support/template.js';
import { BLOCK_SIZE } from './cells.js';
import { groupsByCode } from './groups.js';
import type { IndexedList } from './indexed-list.js';
import { numbersIn, partOf, rowAt, valuesIn, type Part } from './part.js';
import { ranksOf } from './ranks.js';
import type { Version } from './version.js';

class KeysAtRows implements KeyReader<number> {
  constructor(
    private readonly keys: Snapshot<unknown>,
    private readonly part: Part,
  ) {}

  at(position: number): number {
    return this.keys.valueIn(rowAt(this.part, position)) as number;
  }
}

/** Some rows of a version, as one running method sees them. */
export class IndexedRows<V> extends Rows<V, number> implements KnownKeys {
  readonly size: number;
  readonly isPlainList = false;
  protected readonly arrayKind = 0;
  override readonly known = this;
  readonly version: Version<V>;
  private readonly keyCells: Snapshot<unknown> | undefined;
  private pinned: Snapshot<number>[] | undefined = undefined;

  constructor(
    private readonly list: IndexedList<V>,
    readonly part: Part,
    readonly method: string,
  ) {
    super();
    this.size = part.size;
    this.version = list.version;
    this.keyCells = list.isKeyed ? list.version.keys : undefined;
  }

  /** A new array each time. */
  get keys(): number[] | undefined {
    return this.keyCells && (valuesIn(this.keyCells, this.part) as number[]);
  }

  override get isKeyed(): boolean {
    return this.keyCells !== undefined;
  }

  block(start: number, end: number, reader?: AnyFunction): Block<V, number> {
    const { keyCells, part, version } = this;
    if (reader !== undefined && ignoresElements(reader))
      return { values: version.elements.log.values, keys: positionKeys, start, end, offset: 0 };
    const values = this.toArray(start, Math.min(end, start + BLOCK_SIZE));
    const keys =
      keyCells && !(reader && isPositional(reader)) ? new KeysAtRows(keyCells, part) : positionKeys;
    return { values, keys, start: 0, end: values.length, offset: start };
  }

  override valueAt(position: number): V | undefined {
    return position < 0 ? undefined : this.version.elements.valueIn(rowAt(this.part, position));
  }

  valuesAt(positions: Uint32Array, start: number, end: number): V[] {
    return scratch.within(() => {
      const rows = this.copyRows(positions, start, end, scratch.uint32(end - start), 0);
      return this.version.elements.pick(rows, 0, end - start);
    });
  }

  toArray(start = 0, end = this.size): V[] {
    return valuesIn(this.version.elements, this.part, start, end);
  }

  pick(positions: Uint32Array, start: number, end: number): IndexedList<V> {
    const picked = withHugePages(new Uint32Array(end - start));
    return this.list.withRows(partOf(this.copyRows(positions, start, end, picked, 0)));
  }

  pickInSteps(driver: Driver, positions: Uint32Array): Plan<IndexedList<V>> {
    const picked = new Uint32Array(positions.length);
    const copying = driver.each(
      picked.length,
      (start, end) => void this.copyRows(positions, start, end, picked, start),
    );
    return andThen(copying, () => new Done(this.list.withRows(partOf(picked))));
  }

  override readerOf<F extends Reader<never, never>>(selector: F): F {
    const bucket = bucketOf(selector);
    const times = bucket && this.version.fieldOf(bucket.source)?.readerAt(this.part);
    if (times)
      return positional('periods', (_, position) =>
        dateAt(bucket.startOf(times(undefined, position))),
      ) as unknown as F;
    const parts = partsOf(selector)?.map((part) => this.readerOf(part));
    if (parts === undefined)
      return (this.version.fieldOf(selector)?.readerAt(this.part) as F | undefined) ?? selector;
    const reader: Reader<never, number> = (value, position) =>
      parts.map((part) => part(value, position as never));
    return positional('parts', reader, parts.every(ignoresElements)) as unknown as F;
  }

  override numbersOf(selector: Reader<never, never>): DenseNumbers | undefined {
    const field = this.size > 0 ? this.version.fieldOf(selector) : undefined;
    return field?.numbers && field.isPlainNumbers ? this.numbersIn(field.numbers) : undefined;
  }

  orderNumbers(selector: Reader<never, never>): OrderNumbers | undefined {
    const field = this.size > 0 ? this.version.keyedFieldOf(selector) : undefined;
    return (
      field?.numbers && { numbers: this.numbersIn(field.numbers), areTimes: field.type === 'date' }
    );
  }

  groups(driver: Driver, selector: Reader<never, never>): Plan<KnownGroups> | undefined {
    return groupsByCode(driver, this, selector);
  }

  ranks(
    driver: Driver,
    criterion: Criterion<never, never>,
    isPartial: boolean,
  ): Plan<Float64Array | undefined> | undefined {
    const field = this.version.keyedFieldOf(criterion.selector);
    return field && ranksOf(driver, this, field, criterion.ordering, isPartial);
  }

  /** Their numbers in `cells`, which stay as they are until `close`, whatever a callback writes. */
  numbersIn<C extends DenseNumbers>(cells: Snapshot<number>): C {
    if (this.part.rows === undefined) (this.pinned ??= []).push(cells.pin());
    return numbersIn(cells, this.part);
  }

  override close(): void {
    this.pinned?.splice(0).forEach((cells) => cells.unpin());
  }

  /** Writes the rows for `positions[start…end)` to `into`, from the place `at` on. */
  private copyRows(
    positions: Uint32Array,
    start: number,
    end: number,
    into: Uint32Array,
    at: number,
  ): Uint32Array {
    const { rows, start: first } = this.part;
    if (rows === undefined) for (let i = start; i < end; i++) into[at++] = first + positions[i];
    else for (let i = start; i < end; i++) into[at++] = rows[positions[i]];
    return into;
  }
}
