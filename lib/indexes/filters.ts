// Turns the conditions of `where` into work on columns.
import type { Selection } from '../algorithms/loops.js';
import type { KeyCondition } from '../algorithms/where.js';
import { kernels } from '../engine/engine.js';
import { scratch } from '../engine/scratch.js';
import { isContainment } from '../rules/operators.js';
import { SAMPLED_KEYS } from '../rules/key-warnings.js';
import { isMissing } from '../rules/order.js';
import type { Snapshot } from '../storage/snapshot.js';
import { isDate, timeOf } from '../support/kinds.js';
import { NO_ROWS } from './buffers.js';
import type { Coded, Codes } from './codes.js';
import { STRINGS } from './column.js';
import type { Field } from './field.js';
import type { Itemised, Items } from './items.js';
import { gathered, narrowedTo, numbersIn, partOf, rowAt, type Part } from './part.js';

/** Tests rows against one version of a column. It runs no user code. */
export interface Filter {
  /** About what share of the rows pass. */
  readonly share: number;
  /** The positions in `part` that pass, in scratch memory. */
  select(part: Part): Selection;
  /** All the live rows that pass, in order and for keeps, if they are at most about `limit` and it can find them. */
  lookUp?(limit: number): Uint32Array | undefined;
  /** The same in no order, in scratch memory. */
  find?(limit: number): Part | undefined;
}

/** The share of a condition about which nothing is known. */
const SOME = 1 / 3;
/** Sorting a row that was found takes as long as scanning this many. */
export const SCANS_PER_SORT = 64;

const bits = new BigInt64Array(1);
const double = new Float64Array(bits.buffer);

/** The least double above `number`, or NaN if there is none. */
function nextAbove(number: number): number {
  if (!(number < Infinity)) return NaN;
  double[0] = number + 0;
  bits[0] += number < 0 ? -1n : 1n;
  return double[0];
}

/** `key` as the field's numbers have it, or NaN if it is missing or of another type. */
export function numberFor({ type }: Field, key: unknown): number {
  if (type === 'date') return isDate(key) ? timeOf(key) : NaN;
  return typeof key === 'number' ? key : NaN;
}

/** The least and the greatest number that pass, if all those between them do. */
function boundsOf(field: Field, condition: KeyCondition): [low: number, high: number] | undefined {
  const [low, high] = [numberFor(field, condition.low), numberFor(field, condition.high)];
  if (field.numbers === undefined || low !== low || high !== high) return undefined;
  switch (condition.operator) {
    case '=':
    case 'between':
      return [low, high];
    case '>=':
      return [low, Infinity];
    case '>':
      return [nextAbove(low), Infinity];
    case '<=':
      return [-Infinity, high];
    case '<':
      return [-Infinity, -nextAbove(-high)];
  }
  return undefined;
}

function selectBetween(cells: Snapshot<number>, part: Part, low: number, high: number): Selection {
  const positions = scratch.uint32(part.size);
  return {
    positions,
    count: kernels.selectBetween(part.size, numbersIn(cells, part), low, high, positions),
  };
}

/** A copy of the rows, in ascending order. */
export const sortedRows = ({ rows = NO_ROWS, size }: Part): Uint32Array =>
  rows.slice(0, size).sort();

function isBetween(field: Field, low: number, high: number, isEquality: boolean): Filter {
  const find = (limit: number): Part | undefined =>
    low <= high ? field.ordered(isEquality)?.rowsBetween(low, high, limit) : partOf(NO_ROWS);
  const select = (part: Part): Selection =>
    selectBetween(field.numbers as Snapshot<number>, part, low, high);
  if (!isEquality) return { share: SOME, select, find };
  const lookUp = (limit: number): Uint32Array | undefined =>
    scratch.within(() => {
      const found = find(Math.min(limit, field.version.size / SCANS_PER_SORT));
      return found && sortedRows(found);
    });
  return { share: SOME / 4, select, lookUp };
}

/** What the postings of the current version say about the rows that have any of `codes`. */
function posted(
  field: Field,
  source: Codes | Items | undefined,
  codes: readonly number[],
): Omit<Filter, 'select'> {
  const { version } = field;
  if (source === undefined || !version.isCurrent) return { share: SOME };
  const count = codes.reduce((sum, code) => sum + source.postings.countOf(code), 0);
  const rowsWith = (code: number): Uint32Array => source.rowsWith(code, () => version.liveRows());
  const lookUp = (limit: number): Uint32Array | undefined => {
    if (!version.isCurrent || count > limit) return undefined;
    if (codes.length > 1 && count > 16 + version.size / SCANS_PER_SORT) return undefined;
    const lists = scratch.within(() => codes.map(rowsWith));
    return lists.length === 1 ? lists[0] : unionOf(lists, count);
  };
  return { share: Math.min(count / version.size, 1) || 0, lookUp };
}

function unionOf(lists: readonly Uint32Array[], count: number): Uint32Array {
  const all = new Uint32Array(count);
  lists.reduce((at, rows) => (all.set(rows, at), at + rows.length), 0);
  return all.sort().filter((row, i) => i === 0 || row !== all[i - 1]);
}

/** Passes the rows that have one of `codes`, which are distinct, or with `wanted` false, all the others. */
function hasCode(
  field: Field,
  { cells, dictionary }: Coded,
  codes: readonly number[],
  wanted = true,
): Filter {
  const select = (part: Part): Selection => {
    if (wanted && codes.length === 1) return selectBetween(cells, part, codes[0], codes[0]);
    const [positions, { count: codeCount }] = [scratch.uint32(part.size), dictionary];
    const held = numbersIn<Uint32Array>(cells, part);
    if (codeCount > 16 * part.size)
      return selectAmong(held, part.size, new Set(codes), wanted, positions);
    const passes = scratch.uint32(codeCount).fill(+!wanted, 0, codeCount);
    for (const code of codes) passes[code] = +wanted;
    return { positions, count: kernels.selectCodes(part.size, codeCount, held, passes, positions) };
  };
  const found = posted(field, field.column.codes, codes);
  return wanted ? { ...found, select } : { share: 1 - found.share, select };
}

function selectAmong(
  held: Uint32Array,
  size: number,
  codes: Set<number>,
  wanted: boolean,
  positions: Uint32Array,
): Selection {
  let count = 0;
  for (let i = 0; i < size; i++) if (codes.has(held[i]) === wanted) positions[count++] = i;
  return { positions, count };
}

/** Passes the rows whose items include one of `codes`. */
function hasItems(field: Field, { offsets, pool }: Itemised, codes: readonly number[]): Filter {
  const sought = codes.length > 1 ? new Set(codes) : undefined;
  const only = codes[0] ?? -1;
  const select = (part: Part): Selection => {
    const [starts, positions] = [numbersIn<Uint32Array>(offsets, part), scratch.uint32(part.size)];
    let count = 0;
    for (let i = 0; i < part.size; i++) {
      let hits = 0;
      for (let at = starts[i], left = pool[at]; left > 0; left--)
        hits += sought === undefined ? +(pool[++at] === only) : +sought.has(pool[++at]);
      positions[count] = i;
      count += +(hits > 0);
    }
    return { positions, count };
  };
  return { ...posted(field, field.column.items, codes), select };
}

function codesOf({ dictionary }: Coded | Itemised, keys: readonly unknown[]): number[] {
  const codes = keys.map((key) => dictionary.find(key)).filter((code) => code >= 0);
  return codes.length > 1 ? [...new Set(codes)] : codes;
}

function containing(field: Field, { operator, operands = [] }: KeyCondition): Filter[] | undefined {
  const items = operands.length > 0 ? field.itemised() : undefined;
  if (items === undefined) return undefined;
  if (operator !== 'contains all') return [hasItems(field, items, codesOf(items, operands))];
  return operands.map((operand) => hasItems(field, items, codesOf(items, [operand])));
}

/** The first few values that are present, which show whether the condition is of the wrong type. */
function sampleOf(field: Field, part: Part, count: number): unknown[] {
  const sample: unknown[] = [];
  for (let i = 0; i < part.size && i < 8 * SAMPLED_KEYS && sample.length < count; i++) {
    const value = field.valueIn(rowAt(part, i));
    if (!isMissing(value)) sample.push(value);
  }
  return sample.length > 0
    ? sample
    : (field.codes?.dictionary.keys.slice(0, SAMPLED_KEYS) ?? sample);
}

function resolve(
  field: Field,
  condition: KeyCondition,
  part: Part,
  isWhole: boolean,
): Filter[] | undefined {
  const { watch, operator, low, operands = [low] } = condition;
  // Only the rows can show whether every key is of another type, which gets a warning.
  if (watch.hasMismatch(sampleOf(field, part, watch.parts.length > 0 ? SAMPLED_KEYS : 1)))
    return undefined;
  if (isContainment(operator) && !(field.held & STRINGS)) return containing(field, condition);
  const isEquality = operator === '=';
  const bounds = boundsOf(field, condition);
  const isCodedEquality = isEquality && isWhole && field.numbers?.log.values instanceof Int32Array;
  if (bounds && !isCodedEquality) return [isBetween(field, ...bounds, isEquality)];

  const wanted = isEquality || operator === 'in';
  // Coding a column takes a pass over the whole table, which only look-ups repay.
  const coded = wanted && isWhole ? field.coded() : field.codes;
  if (coded === undefined) return bounds && [isBetween(field, ...bounds, true)];
  if (wanted || operator === '!=' || operator === 'not in')
    return [hasCode(field, coded, codesOf(coded, operands), wanted)];
  const { keys } = coded.dictionary;
  // A Set is its own key, and may have changed since.
  if (keys.length > part.size || (isContainment(operator) && field.values)) return undefined;
  const passing: number[] = [];
  for (let code = 0; code < keys.length; code++) if (condition.test(keys[code])) passing.push(code);
  return [hasCode(field, coded, passing)];
}

/**
 * Filters that together stand for `condition` on `part`, or `undefined` if the rows must be tested one by one.
 * That includes a key that makes it throw, since no row of the list may have that key.
 */
export function filtersFor(
  field: Field,
  condition: KeyCondition,
  part: Part,
  isWhole: boolean,
): Filter[] | undefined {
  try {
    return resolve(field, condition, part, isWhole);
  } catch {
    return undefined;
  }
}

/** The rows of `part` that pass every filter, in scratch memory. */
export function passingAll(filters: readonly Filter[], part: Part): Part {
  for (const filter of filters) {
    if (part.size === 0) break;
    const { positions, count } = filter.select(part);
    part = narrowedTo(part, positions, count);
  }
  return part;
}

/** Passes the rows that pass every filter of at least one alternative. */
export function anyOf(alternatives: readonly (readonly Filter[])[]): Filter {
  const select = (part: Part): Selection => {
    const flags = scratch.uint32(part.size).fill(0, 0, part.size);
    for (const filters of alternatives) {
      const mark = scratch.mark();
      let [rest, origins]: [Part, Uint32Array | undefined] = [part, undefined];
      for (const [i, filter] of filters.entries()) {
        const { positions, count } = filter.select(rest);
        origins = origins ? gathered(origins, positions, count) : positions;
        rest =
          i + 1 < filters.length
            ? narrowedTo(part, origins.slice(0, count), count)
            : partOf(origins, count);
      }
      if (origins === undefined) flags.fill(1, 0, part.size);
      else for (let i = 0; i < rest.size; i++) flags[origins[i]] = 1;
      scratch.release(mark);
    }
    const positions = scratch.uint32(part.size);
    return { positions, count: kernels.selectBetween(part.size, flags, 1, 1, positions) };
  };
  const shares = alternatives.map((filters) => Math.min(1, ...filters.map(({ share }) => share)));
  return {
    share: Math.min(
      1,
      shares.reduce((sum, share) => sum + share, 0),
    ),
    select,
  };
}
