// Copies of values. None has holes, and none is of the source's subclass or realm.
import { MIN_TUNED_SIZE, Template, type AnyFunction } from '../values/template.js';
import { columnTypeOf, type Column, type Values } from './columns.js';

/**
 * A guess at how V8 stores `values`. A loop that meets both boxed and unboxed arrays converts the
 * unboxed ones as it reads them, so each shape gets its own copy of the loop.
 */
export function shapeOf(values: Values<unknown>): number {
  if (!Array.isArray(values)) return columnTypeOf(values)?.shape ?? 0;
  const sample: unknown = values.at(-1);
  return typeof sample !== 'number' ? 0 : (sample | 0) === sample ? 1 : 2;
}

/** The copy of a loop that takes no callback, to run over `size` of `values`. */
export function loopOver<F extends AnyFunction>(
  template: Template<F>,
  values: Values<unknown>,
  size: number,
): F {
  return size < MIN_TUNED_SIZE ? template.plain : template.copyFor('', shapeOf(values), size);
}

const copyLoop = new Template(<V>(values: Values<V>, start: number, count: number): V[] => {
  const copy = new Array<V>(count);
  for (let i = 0; i < count; i++) copy[i] = values[start + i];
  return copy;
});

const pickLoop = new Template(
  <V>(values: Values<V>, positions: Uint32Array, count: number, column?: Values<V>): Values<V> => {
    const picked = column === undefined ? new Array<V>(count) : column;
    for (let i = 0; i < count; i++) picked[i] = values[positions[i]];
    return picked;
  },
);

/** A plain array of `values[start…end)`. */
export function copyToArray<V>(values: Values<V>, start: number, end: number): V[] {
  return loopOver(copyLoop, values, end - start)(values, start, end - start);
}

/** A copy of `values[start…end)` that is a column if `values` is one. */
export function copyValues<V>(values: Values<V>, start: number, end: number): Values<V> {
  const type = columnTypeOf(values);
  if (type === undefined) return copyToArray(values, start, end);
  const copy = type.create<V>(end - start);
  // A borrowed column is empty once its buffer is detached, and `subarray` would throw.
  if (values.length > 0) copy.set((values as Column<V>).subarray(start, end));
  return copy;
}

/** The values at the first `count` of `positions`, as a column if `values` is one. */
export function pickValues<V>(values: Values<V>, positions: Uint32Array, count: number): Values<V> {
  const type = columnTypeOf(values);
  // A callback may have shrunk a borrowed column, and only an array can hold what is read past it.
  const column = type !== undefined && values.length > 0 ? type.create<V>(count) : undefined;
  return loopOver(pickLoop, values, count)(values, positions, count, column);
}
