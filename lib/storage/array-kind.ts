// V8 holds an array of numbers unboxed. Optimised code that has met both boxed and unboxed arrays at
// one place boxes the unboxed ones for good as it reads them, which triples a user's array.
import { typedArrayTypeOf, type Values } from './typed-arrays.js';

/** Boxing a shorter array wastes little, and looking at it would cost a measurable part of a loop. */
const MIN_PROBED_SIZE = 10_000;
/** Added to the kind of a long array that is known to be unboxed. It is above those of typed arrays. */
const UNBOXED = 16;
/** Every kind is below this. */
export const ARRAY_KINDS = UNBOXED + 3;

const SIGNALLING_WORD = 0x7ff00001;
/** Boxed once and moved only by built-ins, because optimised code may make a NaN quiet as it loads one. */
const signallingNaN: unknown[] = [null];
signallingNaN.unshift(new Float64Array(new Uint32Array(2).fill(SIGNALLING_WORD).buffer)[0]);
const echo = new Float64Array(1);
const echoWords = new Uint32Array(echo.buffer);

/**
 * A slice is held as its source is, and only a box keeps every bit of a signalling NaN. On an engine
 * where that is not so, a wrong answer only picks another copy of the same loop.
 */
function keepsNoBoxes(values: unknown[]): boolean {
  if (Object.getPrototypeOf(values) !== Array.prototype) return false;
  const probe = values.slice(-1);
  probe.unshift(signallingNaN[0]);
  probe.pop();
  echo.set(probe as number[]);
  return echoWords[0] !== SIGNALLING_WORD || echoWords[1] !== SIGNALLING_WORD;
}

/** A guess at what `values` holds, by its last element. */
function roughKindOf(values: Values<unknown>): number {
  if (!Array.isArray(values)) return typedArrayTypeOf(values)?.kind ?? 0;
  const sample: unknown = values.at(-1);
  return typeof sample !== 'number' ? 0 : (sample | 0) === sample ? 1 : 2;
}

/** Picks the copy of a loop for `values`. A long unboxed array never shares one with a boxed array. */
export function arrayKindOf(values: Values<unknown>): number {
  const kind = roughKindOf(values);
  const isLongNumbers = (kind === 1 || kind === 2) && values.length >= MIN_PROBED_SIZE;
  return isLongNumbers && keepsNoBoxes(values as unknown[]) ? UNBOXED + kind : kind;
}

/** Whether a hot loop that has no copy for its kind must read `values` in a branch of its own. */
export function isUnboxed(values: Values<unknown>): boolean {
  return values.length >= MIN_PROBED_SIZE && arrayKindOf(values) > UNBOXED;
}

/** `values[slot]`, for other code that meets users' arrays of every kind. `at` boxes nothing. */
export function elementOf<V>(values: Readonly<Values<V>>, slot: number): V {
  return Array.isArray(values) && values.length >= MIN_PROBED_SIZE
    ? (values.at(slot) as V)
    : values[slot];
}
