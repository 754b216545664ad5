import { keyGeneration } from '../rules/defined-keys.js';
import { KeyIndex } from '../rules/key-index.js';
import { isMissing } from '../rules/order.js';
import type { Reader } from '../rules/selector-types.js';
import { fittedTo, MIN_FITTED_SIZE, selectorOf } from '../rules/selectors.js';
import type { Snapshot } from '../storage/snapshot.js';
import { isArray, isString } from '../support/kinds.js';
import { labelled, labelOf, Template, type AnyFunction } from '../support/template.js';
import { resized, withRoom } from './buffers.js';
import { Dictionary } from './dictionary.js';

/** Elements are taken out of a snapshot this many at a time, into memory that V8 reuses. */
export const BLOCK_SIZE = 4096;

const fillLoop = new Template(
  (block: readonly unknown[], end: number, selector: Reader<unknown, number>, column: Column) => {
    for (let i = 0, row = column.size; i < block.length; i++, row++) {
      const value = selector(block[i], row);
      // A getter may have run a query, which has filled the column from here on.
      if (column.size !== row) break;
      column.add(value, end);
    }
  },
);

const READS_COLUMN = Symbol('reads a column');

type ColumnReader = Reader<unknown, number> & { [READS_COLUMN]?: true };

function columnReader(label: string, reader: ColumnReader): ColumnReader {
  reader[READS_COLUMN] = true;
  return labelled(label, reader);
}

/** Whether `reader` goes by the position alone, and ignores the element. */
export const readsColumn = (reader: AnyFunction): boolean => READS_COLUMN in reader;

/**
 * One field of every row: 32-bit integers, or else doubles, or else codes in a dictionary. It widens
 * when another type comes, and always returns exactly the value that it read.
 */
export class Column {
  size = 0;
  readonly generation = keyGeneration();
  private integers: Int32Array | undefined = new Int32Array(0);
  private doubles: Float64Array | undefined = undefined;
  /** Made on first use for a column of numbers. A column with a key that cannot be hashed has none. */
  private dictionary: Dictionary | undefined = undefined;
  /** Each row's own value. It is kept once two different values share a code, as two equal Dates do. */
  private originals: unknown[] | undefined = undefined;

  constructor(private readonly path: string) {}

  /** The values, if they are all numbers. */
  get numbers(): Int32Array | Float64Array | undefined {
    return this.integers ?? this.doubles;
  }

  get firstPresent(): unknown {
    return this.numbers
      ? this.numbers[0]
      : this.dictionary?.distinct.keys.find((key) => !isMissing(key));
  }

  /** Whether `coded` would have little left to do. */
  get isCoded(): boolean {
    return this.dictionary !== undefined;
  }

  /** Adds the field of each element that it lacks. */
  fillFrom(elements: Snapshot<unknown>): void {
    const end = elements.size;
    const count = end - this.size;
    if (count <= 0) return;
    let selector = selectorOf<unknown, number>('indexedOn', 'paths', this.path);
    if (count >= MIN_FITTED_SIZE) selector = fittedTo(selector, elements.valueIn(this.size));
    const loop = fillLoop.copyFor(labelOf(selector), 0, count);
    while (this.size < end)
      loop(elements.toArray(this.size, Math.min(this.size + BLOCK_SIZE, end)), end, selector, this);
  }

  /** `end` is how many rows there are about to be. */
  add(value: unknown, end: number): void {
    const { integers, doubles, size } = this;
    if (integers !== undefined && typeof value === 'number' && Object.is(value | 0, value)) {
      (size < integers.length ? integers : (this.integers = withRoom(integers, size, end)))[size] =
        value;
    } else if (doubles !== undefined && typeof value === 'number') {
      (size < doubles.length ? doubles : (this.doubles = withRoom(doubles, size, end)))[size] =
        value;
    } else if (integers !== undefined && typeof value === 'number') {
      (this.doubles = resized(Float64Array, integers, size, end))[size] = value;
      this.integers = undefined;
    } else {
      if (this.numbers !== undefined) this.leaveNumbers(end);
      this.addCoded(value, end);
    }
    this.size++;
  }

  /** The dictionary, with a code for every row. */
  coded(): Dictionary | undefined {
    const { numbers, size } = this;
    if (numbers === undefined) return this.dictionary;
    const dictionary = (this.dictionary ??= new Dictionary(size));
    dictionary.reserve(size);
    while (dictionary.size < size) dictionary.add(numbers[dictionary.size]);
    return dictionary;
  }

  /** Returns the value at each position of `rows`, or of all the rows that it has now. */
  readerAt(rows: Uint32Array | undefined): Reader<unknown, number> {
    const values = this.numbers ?? this.originals;
    if (values !== undefined)
      return rows
        ? columnReader('values at', (_, i) => values[rows[i]])
        : columnReader('values', (_, i) => values[i]);
    const {
      codes,
      distinct: { keys },
    } = this.dictionary as Dictionary;
    return rows
      ? columnReader('codes at', (_, i) => keys[codes[rows[i]]])
      : columnReader('codes', (_, i) => keys[codes[i]]);
  }

  private leaveNumbers(end: number): void {
    if (this.size === 0) this.dictionary = new Dictionary(end);
    this.coded();
    // Of numbers, only 0 and -0 share a code.
    if (this.doubles?.subarray(0, this.size).some((number) => Object.is(number, -0)))
      this.keepOriginals();
    this.integers = this.doubles = undefined;
  }

  private addCoded(value: unknown, end: number): void {
    const { dictionary } = this;
    let first = value;
    try {
      dictionary?.reserve(end);
      first = dictionary ? dictionary.add(value) : value;
    } catch (error) {
      // An array that holds itself is an error only for a query that needs it as a key.
      if (!isArray(value) || isHashable(value)) throw error;
      this.keepOriginals();
      this.dictionary = undefined;
    }
    if (!(isString(value) && isString(first)) && !Object.is(first, value)) this.keepOriginals();
    this.originals?.push(value);
  }

  private keepOriginals(): void {
    if (this.originals !== undefined) return;
    const reader = this.readerAt(undefined);
    this.originals = Array.from({ length: this.size }, (_, row) => reader(undefined, row));
  }
}

function isHashable(key: unknown): boolean {
  try {
    return new KeyIndex().setNew(key, 0, 'indexedOn');
  } catch {
    return false;
  }
}
