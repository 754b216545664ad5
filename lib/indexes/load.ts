// Fills a new column, from the elements or from another table's column.
import type { Reader } from '../rules/selector-types.js';
import { fittedTo, MIN_FITTED_SIZE, selectorOf } from '../rules/selectors.js';
import { labelOf, Template } from '../support/template.js';
import { METHOD } from './buffers.js';
import { BLOCK_SIZE, Cells } from './cells.js';
import { Codes } from './codes.js';
import { Column } from './column.js';
import type { Dictionary } from './dictionary.js';
import type { Field } from './field.js';
import { Items } from './items.js';
import type { Part } from './part.js';
import { readingOf } from './reading.js';

type Selector = Reader<unknown, number>;

const fillLoop = new Template(
  (
    values: readonly unknown[],
    start: number,
    end: number,
    selector: Selector,
    read: (value: unknown) => unknown,
    column: Column,
  ) => {
    for (let row = start | 0; row < end; row++) {
      const value = selector(values[row], row);
      if (!column.addQuickly(row, value)) column.put(row, read(value), true);
    }
  },
);

function filledWith(selector: Selector, values: readonly unknown[], size: number): Column {
  const sample: unknown[] = [];
  for (let row = 0; row < size && row < BLOCK_SIZE; row++)
    sample.push(readingOf(selector(values[row], row)));
  const column = Column.suiting(sample, size);
  for (let row = 0; row < sample.length; row++)
    if (!column.addQuickly(row, sample[row])) column.put(row, sample[row], true);
  const loop = fillLoop.copyFor(labelOf(selector), 0, size);
  loop(values, sample.length, size, selector, readingOf, column);
  column.codes?.dictionary.dropGuard();
  column.items?.dictionary.dropGuard();
  return column;
}

/** Reads `path` of each of the first `size` elements, once. */
export function columnOf(path: string, elements: readonly unknown[], size: number): Column {
  const selector = selectorOf<unknown, number>(METHOD, 'paths', path);
  return filledWith(
    size < MIN_FITTED_SIZE ? selector : fittedTo(selector, elements[0]),
    elements,
    size,
  );
}

/** A column of the rows of `part`. It visits no element. */
export function copyOfColumn(field: Field, part: Part): Column {
  const { numbers, values, codes, items } = field;
  const isOversized = (dictionary: Dictionary | undefined): boolean =>
    dictionary !== undefined && dictionary.count > part.size + 64;
  const isWasteful = field.column.isWastefulFor(field.version.size);
  // A dictionary is shared, unless the copy would keep many keys alive that it has no use for.
  const isSmall = 2 * part.size < field.version.size;
  if (
    field.isOutdated ||
    isWasteful ||
    (isSmall && (isOversized(codes?.dictionary) || isOversized(items?.dictionary)))
  )
    return filledWith(field.readerAt(part), [], part.size);
  const column = new Column();
  column.numbers = numbers && Cells.copyOf(numbers, part);
  column.values = values && Cells.copyOf(values, part);
  column.codes = codes && Codes.copyOf(codes, part);
  column.items = items && Items.copyOf(items, part);
  column.type = field.type;
  column.missing = field.missing;
  column.held = field.held;
  return column;
}
