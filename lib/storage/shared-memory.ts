// Lists of numbers in memory that several threads read. The library never writes to it again.
import { withHugePages } from '../engine/huge-pages.js';
import { notANumber } from '../rules/total.js';
import { util } from '../support/builtins.js';
import { wrongType } from '../support/errors.js';
import { isObject } from '../support/kinds.js';
import { checkListSize } from '../support/limits.js';
import { elementOf } from './array-kind.js';
import { BorrowedCopies } from './borrowed-copies.js';
import { ListStorage } from './list-storage.js';
import type { SharedToken } from './shared-token.js';
import {
  float64,
  numberArray,
  numberTypeNamed,
  typedArrayTypeOf,
  type TypedArrayType,
  type TypedValues,
  type Values,
} from './typed-arrays.js';
import type { View } from './view.js';

const FORMAT = 'kollect list 1';
const copies = new BorrowedCopies();
/** Keeps a borrower's copy alive for its next `share()`, which a token in another thread cannot. */
const lastShared = new WeakMap<object, TypedValues<number>>();
const ballasts = new WeakMap<SharedArrayBuffer, ArrayBuffer>();

/**
 * V8 does not count shared memory when it decides to collect, so dropped lists would pile up. An
 * ordinary buffer of the same size and lifetime counts, and takes no memory as long as it is untouched.
 */
function counted(buffer: SharedArrayBuffer): SharedArrayBuffer {
  if (!ballasts.has(buffer)) ballasts.set(buffer, new ArrayBuffer(buffer.byteLength));
  return buffer;
}

/** The view's numbers in shared memory. They are copied only if they are not there yet, or are borrowed. */
export function sharedArrayOf({ storage, values }: View<unknown, unknown>): TypedValues<number> {
  if (storage.isBorrowed) {
    const typed = copies.of(values, () => copyToShared(values));
    lastShared.set(storage, typed);
    return typed;
  }
  const isShared = util.types.isSharedArrayBuffer(numberArray(values)?.buffer);
  return isShared ? (values as TypedValues<number>) : copyToShared(values);
}

function copyToShared(values: Values<unknown>): TypedValues<number> {
  const source = numberArray(values);
  const type = source === undefined ? float64 : (typedArrayTypeOf(source) as TypedArrayType);
  const { length } = values;
  const typed = withHugePages(
    type.over<number>(counted(new SharedArrayBuffer(length * type.bytes))),
  );
  if (source !== undefined && length > 0) typed.set(source);
  for (let i = 0; source === undefined && i < length; i++) {
    const value = elementOf(values, i);
    if (typeof value !== 'number')
      throw notANumber('share', i, value, 'a number, since only a list of numbers can be shared');
    typed[i] = value;
  }
  return typed;
}

/** Storage that copies `typed` before any write. */
export function sharedStorage(typed: TypedValues<number>): ListStorage<number> {
  const storage = new ListStorage(typed);
  storage.pinForever();
  return storage;
}

export function tokenFor(typed: TypedValues<number>): SharedToken {
  const { name } = typedArrayTypeOf(typed) as TypedArrayType;
  return { format: FORMAT, type: name, buffer: typed.buffer } as unknown as SharedToken;
}

export function arrayOfToken(token: unknown): TypedValues<number> {
  const { format, type: name, buffer } = (isObject(token) ? token : {}) as Record<string, unknown>;
  const type = numberTypeNamed(name);
  if (
    format !== FORMAT ||
    type === undefined ||
    !util.types.isSharedArrayBuffer(buffer) ||
    buffer.byteLength % type.bytes !== 0
  ) {
    const expected = 'a token from share(), passed by postMessage or workerData and not as JSON';
    throw wrongType('attach', 'token', expected, token);
  }
  checkListSize('attach', buffer.byteLength / type.bytes);
  return type.over(counted(buffer));
}
