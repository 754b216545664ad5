import { keyGeneration } from '../rules/defined-keys.js';
import { KeySet } from '../rules/key-set.js';
import { lookAtKey } from '../rules/key-warnings.js';
import { isMissing } from '../rules/order.js';
import { isDate, isObject, isString, timeOf } from '../support/kinds.js';
import { METHOD } from './buffers.js';
import { Cells } from './cells.js';
import { Codes } from './codes.js';
import { Items } from './items.js';
import type { OrderedRows } from './ordered-rows.js';
import { itemsIn, keyIn, UNUSABLE, valueIn } from './reading.js';

export type NumberType = 'number' | 'date';

/** NaN, null or undefined. */
export type Missing = number | null | undefined;
const NONE_MISSING = 0;

/** The value that a cell of a column's `numbers` was read from. */
export const valueOfNumber = (number: number, missing: Missing): Missing =>
  number === number ? number : missing;

// What a column has held so far, as bits.
export const [STRINGS, OBJECTS, UNORDERABLE, UNHASHABLE] = [1, 2, 4, 8];

const typeOfKey = (key: unknown): NumberType | undefined =>
  typeof key === 'number' ? 'number' : isDate(key) ? 'date' : undefined;

/** Hashing keys that seldom repeat is slow, and only a look-up needs it. */
function seldomRepeat(keys: readonly unknown[]): boolean {
  if (keys.length < 2048) return false;
  const seen = new KeySet(METHOD, keys.length);
  return keys.filter((key) => seen.add(key)).length > 0.9 * keys.length;
}

/**
 * One field of every row, in whichever of these forms suit it. It always has one that gives back exactly the
 * values that were read: `values` if it has those, or else `numbers`, or else `codes`.
 */
export class Column {
  /** Each key as a number, if all are of one `type` or missing. A missing key is NaN. */
  numbers: Cells<number> | undefined = undefined;
  type: NumberType | undefined = undefined;
  /** The value that NaN in `numbers` reads back as. It is set once, by the first missing value. */
  missing: Missing = NONE_MISSING;
  values: Cells<unknown> | undefined = undefined;
  codes: Codes | undefined = undefined;
  items: Items | undefined = undefined;
  order: OrderedRows | undefined = undefined;
  held = 0;
  readonly generation = keyGeneration();
  /** How many queries could have used `order`, and how many could have used ranks since the last write. */
  orderRequests = 0;
  rankRequests = 0;

  /** An empty column with room for `rows`, in the form that suits the readings of `sample`. */
  static suiting(sample: readonly unknown[], rows: number): Column {
    const column = new Column();
    // A short column is soon filled in any form, so a few readings will do.
    const seen = sample.length < 2048 ? sample.slice(0, 32) : sample;
    const present = seen.filter((reading) => !isMissing(keyIn(reading)));
    lookAtKey(keyIn(present[0]), METHOD);
    const type = typeOfKey(keyIn(present[0]));
    if (present.every((reading) => typeOfKey(keyIn(reading)) === type) && (type || !present.length))
      column.numbers = Cells.ofNumbers(type === 'date' ? Float64Array : Int32Array, rows);
    else if (present.some(isObject) || seldomRepeat(present)) column.values = Cells.ofValues(rows);
    else column.codes = Codes.withRoomFor(rows);
    if (present.some(itemsIn) && !seldomRepeat(present.flatMap((one) => itemsIn(one) ?? [])))
      column.items = Items.withRoomFor(rows);
    return column;
  }

  /** The value in a row. */
  valueIn(row: number): unknown {
    if (this.values !== undefined) return this.values.values[row];
    if (this.numbers !== undefined) return valueOfNumber(this.numbers.values[row], this.missing);
    const codes = this.codes as Codes;
    return codes.dictionary.keys[codes.cells.values[row]];
  }

  /** Stores a reading in a row, which is live unless `isNew`. It runs no user code. */
  put(row: number, reading: unknown, isNew: boolean): void {
    const key = keyIn(reading);
    const value = valueIn(reading);
    if (typeof value !== 'number' || value !== value) this.noteKind(key, value);
    if (this.numbers !== undefined) this.putNumber(row, key, isNew);
    if (this.codes !== undefined) {
      const first = this.codes.put(row, key, isNew);
      const isExact = isString(first) ? isString(value) : Object.is(first, value);
      if (!isExact && this.numbers === undefined) this.keepValues();
    }
    this.items?.put(row, itemsIn(reading), isNew);
    this.values?.set(row, value);
    this.rankRequests = 0;
  }

  /** As `put`, for the commonest values of a column that is being filled and has room. Returns false for any other. */
  addQuickly(row: number, value: unknown): boolean {
    const { numbers, codes } = this;
    if (this.values !== undefined) return false;
    if (typeof value === 'string' && codes !== undefined && this.held & STRINGS) {
      codes.put(row, value, true);
      return true;
    }
    if (typeof value !== 'number' || numbers === undefined || this.type !== 'number') return false;
    const { values } = numbers;
    if (values instanceof Int32Array ? !Object.is(value | 0, value) : value !== value) return false;
    values[row] = value;
    numbers.used = row + 1;
    return true;
  }

  remove(row: number): void {
    this.order?.remove(row);
    this.codes?.remove(row);
    this.items?.remove(row);
    this.values?.set(row, undefined);
  }

  /** Whether it keeps many keys that none of its `rows` has any more. */
  isWastefulFor(rows: number): boolean {
    const { codes, items } = this;
    return (
      codes?.dictionary.isWastefulFor(codes.postings.codesInUse, rows) === true ||
      items?.dictionary.isWastefulFor(items.postings.codesInUse, rows + items.postings.size) ===
        true
    );
  }

  private noteKind(key: unknown, value: unknown): void {
    if (isString(key)) this.held |= STRINGS;
    if (isObject(value)) this.held |= OBJECTS;
    if (isObject(key) ? !isDate(key) : typeof key === 'symbol' || typeof key === 'function')
      this.held |= UNORDERABLE;
    if (isObject(value) || (this.numbers !== undefined && !this.readsBack(value)))
      this.keepValues();
    if (key !== UNUSABLE) return;
    this.held |= UNHASHABLE;
    this.codes = this.items = undefined;
  }

  /** Whether `numbers` alone can hold `value`, which is NaN or not a number. */
  private readsBack(value: unknown): boolean {
    if (!isMissing(value)) return false;
    if (this.missing === NONE_MISSING) this.missing = value as Missing;
    return Object.is(this.missing, value);
  }

  private putNumber(row: number, key: unknown, isNew: boolean): void {
    let number = key as number;
    if (typeof key !== 'number' || this.type !== 'number') {
      const type = typeOfKey(key);
      if (isMissing(key)) number = NaN;
      else if (type === undefined || type !== (this.type ??= type)) return this.dropNumbers();
      else if (type === 'date') number = timeOf(key as Date);
    }
    let numbers = this.numbers as Cells<number>;
    if (!Object.is(number | 0, number) && numbers.values instanceof Int32Array)
      numbers = this.numbers = Cells.ofNumbers(
        Float64Array,
        numbers.size,
        numbers.values,
        numbers.used,
      );
    if (!isNew && Object.is(numbers.values[row], number)) return;
    if (!isNew) this.order?.remove(row);
    numbers.set(row, number);
    this.order?.add(row);
  }

  private dropNumbers(): void {
    this.keepValues();
    this.numbers = this.order = undefined;
  }

  private keepValues(): void {
    if (this.values !== undefined) return;
    const { used, size } = this.numbers ?? (this.codes as Codes).cells;
    const values = Cells.ofValues<unknown>(size);
    for (let row = 0; row < used; row++) values.set(row, this.valueIn(row));
    this.values = values;
  }
}
