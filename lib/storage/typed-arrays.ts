import { withHugePages } from '../engine/huge-pages.js';
import type { NumberArray } from '../engine/kernels.js';

/** The elements of a storage: a plain array, or a typed array. */
export interface Values<V> {
  readonly length: number;
  [position: number]: V;
}

export interface TypedValues<V> extends Values<V>, ArrayBufferView {
  set(source: ArrayLike<V>, offset?: number): void;
  subarray(start: number, end: number): TypedValues<V>;
}

export interface TypedArrayType {
  readonly name: string;
  /** Tells loops over this type apart from loops over others. Plain arrays take 0 to 2. */
  readonly kind: number;
  readonly holds: 'number' | 'bigint';
  readonly bytes: number;
  create<V>(length: number): TypedValues<V>;
  /** A typed array over all that `buffer` holds now. */
  over<V>(buffer: SharedArrayBuffer): TypedValues<V>;
  /** Whether `value` would read back from such a typed array exactly as it went in. */
  fits(value: unknown): boolean;
}

interface TypedArrayConstructor {
  readonly name: string;
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): unknown;
  new (buffer: SharedArrayBuffer, offset: number, length: number): unknown;
}

function defineType(constructor: TypedArrayConstructor, index: number): [string, TypedArrayType] {
  const { name, BYTES_PER_ELEMENT: bytes } = constructor;
  const over = <V>(buffer: SharedArrayBuffer): TypedValues<V> =>
    new constructor(buffer, 0, buffer.byteLength / bytes) as TypedValues<V>;
  const create = <V>(length: number): TypedValues<V> =>
    withHugePages(new constructor(length) as TypedValues<V>);
  const probe = create<unknown>(1);
  const holds = typeof probe[0] as 'number' | 'bigint';
  const fits = (value: unknown): boolean => {
    if (typeof value !== holds) return false;
    probe[0] = value;
    return Object.is(probe[0], value);
  };
  return [name, { name, kind: 3 + index, holds, bytes, create, over, fits }];
}

const typesByName = new Map(
  [
    Float64Array,
    Float32Array,
    Int32Array,
    Uint32Array,
    Int16Array,
    Uint16Array,
    Int8Array,
    Uint8Array,
    Uint8ClampedArray,
    BigInt64Array,
    BigUint64Array,
  ].map(defineType),
);

export const float64 = typesByName.get('Float64Array') as TypedArrayType;

// The getter returns a typed array's real type, whatever its class or realm, and undefined otherwise.
const { get: readTypeName } = Object.getOwnPropertyDescriptor(
  Object.getPrototypeOf(Int8Array.prototype),
  Symbol.toStringTag,
) as { get: (this: unknown) => string | undefined };

export function typedArrayName(value: unknown): string | undefined {
  return readTypeName.call(value);
}

/** The type of typed array that holds copies of `values`, or `undefined` for a plain array. */
export function typedArrayTypeOf(values: unknown): TypedArrayType | undefined {
  if (Array.isArray(values)) return undefined;
  const name = typedArrayName(values);
  // Every Float16Array value fits a Float64Array.
  return name === undefined ? undefined : (typesByName.get(name) ?? float64);
}

/** The type of typed array with that name, if it holds numbers. */
export function numberTypeNamed(name: unknown): TypedArrayType | undefined {
  const type = typesByName.get(name as string);
  return type?.holds === 'number' ? type : undefined;
}

/** `values` as kernels take it, if it is a typed array of numbers. */
export function numberArray(values: Values<unknown>): NumberArray | undefined {
  if (Array.isArray(values)) return undefined;
  return numberTypeNamed(typedArrayName(values)) ? (values as TypedValues<number>) : undefined;
}
