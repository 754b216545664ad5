// Turns the conditions of `where` into work on an index's columns.
import type { Selection } from '../algorithms/loops.js';
import type { KeyCondition } from '../algorithms/where.js';
import type { DenseNumbers } from '../engine/kernels.js';
import { kernels } from '../engine/engine.js';
import { scratch } from '../engine/scratch.js';
import type { KeyTest } from '../rules/conditions.js';
import { SAMPLED_KEYS } from '../rules/key-warnings.js';
import { gathered } from './buffers.js';
import type { Dictionary } from './dictionary.js';
import type { Field } from './field.js';

/** Finds which of `count` rows pass, as positions in scratch memory. It cannot throw. */
export type Filter = (rows: Uint32Array | undefined, count: number) => Selection;

const bits = new BigInt64Array(1);
const double = new Float64Array(bits.buffer);

/** The least double above `number`, or NaN if there is none. */
function nextAbove(number: number): number {
  if (!(number < Infinity)) return NaN;
  double[0] = number + 0;
  bits[0] += number < 0 ? -1n : 1n;
  return double[0];
}

/** The least and the greatest number that pass, if all those between them do. */
function boundsOf({ operator, low, high }: KeyCondition): [low: number, high: number] | undefined {
  if (typeof low !== 'number' || typeof high !== 'number' || operator === '!=') return undefined;
  if (operator === '=') return Number.isNaN(low) ? undefined : [low, high];
  if (operator === 'between') return [low, high];
  if (operator === '>=' || operator === '>')
    return [operator === '>' ? nextAbove(low) : low, Infinity];
  return [-Infinity, operator === '<' ? -nextAbove(-high) : high];
}

function isBetween(values: DenseNumbers, low: number, high: number): Filter {
  return (rows, count) => {
    const positions = scratch.uint32(count);
    return {
      positions,
      count: kernels.selectBetween(count, gathered(values, rows, count), low, high, positions),
    };
  };
}

/** Tests each distinct value once. */
function hasPassingCode({ codes, distinct, count: codeCount }: Dictionary, test: KeyTest): Filter {
  const passes = new Uint32Array(codeCount);
  for (let code = 0; code < codeCount; code++) passes[code] = +test(distinct.keys[code]);
  return (rows, count) => {
    const positions = scratch.uint32(count);
    return {
      positions,
      count: kernels.selectCodes(count, codeCount, gathered(codes, rows, count), passes, positions),
    };
  };
}

/** A filter, or the rows that pass, or `undefined` if the rows are better tested one by one. */
function resolve(field: Field, condition: KeyCondition): Filter | Uint32Array | undefined {
  const { column, rows, size } = field;
  const { watch } = condition;
  // Only the rows can show whether every key is of another type, which gets a warning.
  if (watch.hasMismatch([column.firstPresent])) return undefined;
  const isEquality = condition.operator === '=';
  const bounds = column.numbers && boundsOf(condition);
  if (bounds && (rows !== undefined || !isEquality)) return isBetween(column.numbers, ...bounds);
  const dictionary = isEquality || column.isCoded ? field.dictionary() : undefined;
  if (dictionary === undefined) return undefined;
  // The first array key may lack the part that is at fault.
  if (watch.parts.length > 0 && watch.hasMismatch(dictionary.distinct.keys.slice(0, SAMPLED_KEYS)))
    return undefined;
  if (!isEquality)
    return dictionary.count <= size ? hasPassingCode(dictionary, condition.test) : undefined;
  const code = dictionary.distinct.find(condition.low);
  return rows === undefined
    ? dictionary.rowsWith(code, size)
    : isBetween(dictionary.codes, code, code);
}

/** As `resolve`. A value that makes it throw may be in no row of this list, which testing the rows finds out. */
export function filterFor(field: Field, condition: KeyCondition): Filter | Uint32Array | undefined {
  try {
    return resolve(field, condition);
  } catch {
    return undefined;
  }
}
