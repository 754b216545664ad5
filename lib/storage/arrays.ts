// Copies of values. None has holes, and none is of the source's subclass or realm.
import { arrayIfLong } from '../support/long-arrays.js';
import { MIN_TUNED_SIZE, Template, type AnyFunction } from '../support/template.js';
import { arrayKindOf } from './array-kind.js';
import { typedArrayTypeOf, type TypedValues, type Values } from './typed-arrays.js';

/** A typed array takes long to allocate, so a smaller part of one goes into a plain array. */
const MIN_TYPED_PART = 256;

// Each loop makes its own result unless it is given one, so that V8 learns what that will hold.

/** Copies `values[start…end)` to the places from `at` on, in `into` or in a new array of `length`. */
const copyLoop = new Template(
  <V>(values: Values<V>, start: number, end: number, at: number, length: number, into?: V[]) => {
    const copy = into ?? new Array<V>(length);
    for (let i = start; i < end; i++) copy[at++] = values[i];
    return copy;
  },
);

/** Copies the values at `positions[start…end)` to the places from `at` on. */
const pickLoop = new Template(
  <V>(
    values: Values<V>,
    positions: Uint32Array,
    start: number,
    end: number,
    at: number,
    into?: Values<V>,
  ) => {
    const picked = into ?? new Array<V>(end - start);
    for (let i = start; i < end; i++) picked[at++] = values[positions[i]];
    return picked;
  },
);

function loopOver<F extends AnyFunction>(loop: Template<F>, values: Values<unknown>): F {
  return values.length < MIN_TUNED_SIZE ? loop.plain : loop.copyForKind(arrayKindOf(values));
}

/** Returns the loop that copies from `values`. */
export function copierOf(values: Values<unknown>): typeof copyLoop.plain {
  return loopOver(copyLoop, values);
}

/** A plain array of `values[start…end)`. */
export function copyToArray<V>(
  values: Values<V>,
  start: number,
  end: number,
  method?: string,
): V[] {
  if (end <= values.length && Object.getPrototypeOf(values) === Array.prototype) {
    // A block copy, which keeps holes. They read as undefined, so a search finds them.
    const copy = (values as V[]).slice(start, end);
    if (!copy.includes(undefined as V)) return copy;
  }
  return copierOf(values)(values, start, end, 0, end - start, arrayIfLong(end - start, method));
}

/** A plain array of the first `count` of `values` and then the first `moreCount` of `more`. */
export function joinToArray<V>(
  values: Values<V>,
  count: number,
  more: Values<V>,
  moreCount: number,
  method: string,
): V[] {
  const length = count + moreCount;
  const joined = copierOf(values)(values, 0, count, 0, length, arrayIfLong(length, method));
  return copierOf(more)(more, 0, moreCount, count, 0, joined);
}

/** A copy of `values[start…end)`, which may be a typed array if `values` is one. */
export function copyValues<V>(values: Values<V>, start: number, end: number): Values<V> {
  const typed = end <= values.length ? typedArrayFor(values, end - start) : undefined;
  typed?.set((values as TypedValues<V>).subarray(start, end));
  return typed ?? copyToArray(values, start, end);
}

/** The values at `positions[start…end)`, which may be a typed array if `values` is one. */
export function pickValues<V>(
  values: Values<V>,
  positions: Uint32Array,
  start: number,
  end: number,
): Values<V> {
  const picked = typedArrayFor(values, end - start) ?? arrayIfLong<V>(end - start);
  return loopOver(pickLoop, values)(values, positions, start, end, 0, picked);
}

/** A plain array of the values at `positions[start…end)`, or those places of `into` filled. */
export function pickToArray<V>(
  values: Values<V>,
  positions: Uint32Array,
  start: number,
  end: number,
  into?: Values<V>,
): V[] {
  const picked = into ?? arrayIfLong<V>(end - start);
  return loopOver(pickLoop, values)(values, positions, start, end, into ? start : 0, picked) as V[];
}

/** A new typed array for `count` of `values`, if they are in one and `count` is worth it. */
export function typedArrayFor<V>(values: Values<V>, count: number): TypedValues<V> | undefined {
  // A callback may have detached a borrowed typed array, which is then empty and reads as undefined.
  if (values.length === 0 || count < Math.min(values.length, MIN_TYPED_PART)) return undefined;
  return typedArrayTypeOf(values)?.create<V>(count);
}
