import { withHugePages } from '../engine/huge-pages.js';
import type { NumberColumn } from '../engine/kernels.js';

/** The elements of a storage: a plain array, or a typed array, which is called a column. */
export interface Values<V> {
  readonly length: number;
  [position: number]: V;
}

export interface Column<V> extends Values<V>, ArrayBufferView {
  set(source: ArrayLike<V>, offset?: number): void;
  subarray(start: number, end: number): Column<V>;
}

export interface ColumnType {
  readonly name: string;
  /** Tells loops over this type apart from loops over others. Plain arrays take 0 to 2. */
  readonly shape: number;
  readonly holds: 'number' | 'bigint';
  create<V>(length: number): Column<V>;
  /** Whether `value` would read back from such a column exactly as it went in. */
  fits(value: unknown): boolean;
}

function defineType(
  constructor: (new (length: number) => unknown) & { name: string },
  index: number,
): [string, ColumnType] {
  const create = <V>(length: number): Column<V> =>
    withHugePages(new constructor(length) as Column<V>);
  const probe = create<unknown>(1);
  const holds = typeof probe[0] as 'number' | 'bigint';
  const fits = (value: unknown): boolean => {
    if (typeof value !== holds) return false;
    probe[0] = value;
    return Object.is(probe[0], value);
  };
  return [constructor.name, { name: constructor.name, shape: 3 + index, holds, create, fits }];
}

const columnTypes = new Map(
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

export const float64 = columnTypes.get('Float64Array') as ColumnType;

// The getter gives a typed array's real type, whatever its class or realm, and undefined otherwise.
const { get: readTypeName } = Object.getOwnPropertyDescriptor(
  Object.getPrototypeOf(Int8Array.prototype),
  Symbol.toStringTag,
) as { get: (this: unknown) => string | undefined };

export function typedArrayName(value: unknown): string | undefined {
  return readTypeName.call(value);
}

/** The type of column that holds copies of `values`, or `undefined` for a plain array. */
export function columnTypeOf(values: unknown): ColumnType | undefined {
  if (Array.isArray(values)) return undefined;
  const name = typedArrayName(values);
  // Every Float16Array value fits a Float64Array.
  return name === undefined ? undefined : (columnTypes.get(name) ?? float64);
}

/** `values` as kernels take it, if it is a column of numbers. */
export function numberColumn(values: Values<unknown>): NumberColumn | undefined {
  if (Array.isArray(values)) return undefined;
  const isNumeric = columnTypes.get(typedArrayName(values) ?? '')?.holds === 'number';
  return isNumeric ? (values as Column<number>) : undefined;
}
