// One column at one version of its table, which is what queries read.
import { scratch } from '../engine/scratch.js';
import { sizes } from '../engine/thresholds.js';
import { keyGeneration } from '../rules/defined-keys.js';
import type { Reader } from '../rules/selector-types.js';
import { positional } from '../storage/rows.js';
import type { Snapshot } from '../storage/snapshot.js';
import { Codes, type Coded } from './codes.js';
import {
  OBJECTS,
  UNHASHABLE,
  valueOfNumber,
  type Column,
  type Missing,
  type NumberType,
} from './column.js';
import { Items, type Itemised } from './items.js';
import { OrderedRows } from './ordered-rows.js';
import { rowAt, type Part } from './part.js';
import { itemsIn, keyIn, readingOf, UNUSABLE } from './reading.js';

/** What a field needs of its version. */
export interface Moment {
  /** True until the table's next write. */
  readonly isCurrent: boolean;
  readonly size: number;
  /** In scratch memory. */
  liveRows(): Part;
}

/** Ordering a column costs about as much as this many scans of it. */
const SCANS_BEFORE_ORDER = 3;

export class Field {
  readonly numbers: Snapshot<number> | undefined;
  readonly type: NumberType | undefined;
  readonly missing: Missing;
  readonly values: Snapshot<unknown> | undefined;
  readonly held: number;
  codes: Coded | undefined;
  items: Itemised | undefined;

  constructor(
    /** It goes on changing, so look at it only while the version is current. */
    readonly column: Column,
    readonly version: Moment,
  ) {
    this.numbers = column.numbers?.snapshot();
    this.type = column.type;
    this.missing = column.missing;
    this.values = column.values?.snapshot();
    this.held = column.held;
    this.codes = column.codes?.now();
    this.items = column.items?.now();
  }

  /** Whether a later `defineKey` may have changed its keys, so that only its values can be trusted. */
  get isOutdated(): boolean {
    return (this.held & OBJECTS) !== 0 && this.column.generation !== keyGeneration();
  }

  /** Whether `numbers` holds the values themselves, so that none is a Date, null or undefined. */
  get isPlainNumbers(): boolean {
    return this.numbers !== undefined && !this.values && typeof this.missing === 'number';
  }

  valueIn(row: number): unknown {
    if (this.values !== undefined) return this.values.valueIn(row);
    if (this.numbers !== undefined) return valueOfNumber(this.numbers.valueIn(row), this.missing);
    const codes = this.codes as Coded;
    return codes.dictionary.keys[codes.cells.valueIn(row)];
  }

  /** Returns the value at each position of `part`. */
  readerAt({ rows, start }: Part): Reader<unknown, number> {
    const { numbers, missing } = this;
    if (numbers !== undefined && !this.values && !this.isPlainNumbers) {
      const { values } = numbers.log;
      return positional('numbers', (_, i) => {
        const row = rows === undefined ? start + i : rows[i];
        return valueOfNumber(numbers.isDirect ? values[row] : numbers.valueIn(row), missing);
      });
    }
    const cells = this.values ?? numbers;
    if (cells !== undefined) {
      const { values } = cells.log;
      return positional('values', (_, i) => {
        const row = rows === undefined ? start + i : rows[i];
        return cells.isDirect ? values[row] : cells.valueIn(row);
      });
    }
    const { cells: codes, dictionary } = this.codes as Coded;
    const [{ values }, { keys }] = [codes.log, dictionary];
    return positional('codes', (_, i) => {
      const row = rows === undefined ? start + i : rows[i];
      return keys[codes.isDirect ? values[row] : codes.valueIn(row)];
    });
  }

  /** Its codes. It adds them to the column if it can. */
  coded(): Coded | undefined {
    if (this.codes !== undefined) return this.codes;
    const codes = this.derived(
      (rows) => Codes.withRoomFor(rows),
      (into, row, reading) => into.put(row, keyIn(reading), true),
    );
    return codes && (this.codes = (this.column.codes = codes).now());
  }

  /** Its items. It adds them to the column if it can. */
  itemised(): Itemised | undefined {
    if (this.items !== undefined) return this.items;
    const items = this.derived(
      (rows) => Items.withRoomFor(rows),
      (into, row, reading) => into.put(row, itemsIn(reading), true),
    );
    return items && (this.items = (this.column.items = items).now());
  }

  /** The column's order. It adds that once it has been asked often enough, or at once if `isUrgent`. */
  ordered(isUrgent = false): OrderedRows | undefined {
    const { column, version } = this;
    if (!version.isCurrent || !column.numbers || version.size < sizes.minOrdered) return undefined;
    if (column.order !== undefined) return column.order;
    if (!isUrgent && ++column.orderRequests <= SCANS_BEFORE_ORDER) return undefined;
    return (column.order = scratch.within(() => new OrderedRows(column, version.liveRows())));
  }

  /** Builds another form from the live rows' values, unless a key cannot be hashed or there is no room. */
  private derived<T extends Codes | Items>(
    make: (rows: number) => T,
    put: (into: T, row: number, reading: unknown) => void,
  ): T | undefined {
    const { column, version } = this;
    if (!version.isCurrent || column.held & UNHASHABLE) return undefined;
    const mark = scratch.mark();
    try {
      const live = version.liveRows();
      const made = make((column.values ?? column.numbers ?? (column.codes as Codes).cells).used);
      // A `defineKey` function may write to the collection.
      for (let i = 0; i < live.size && version.isCurrent; i++) {
        const row = rowAt(live, i);
        const reading = readingOf(column.valueIn(row));
        if (keyIn(reading) === UNUSABLE) throw new RangeError();
        put(made, row, reading);
      }
      made.dictionary.dropGuard();
      return version.isCurrent ? made : undefined;
    } catch {
      column.held |= UNHASHABLE;
      return undefined;
    } finally {
      scratch.release(mark);
    }
  }
}
