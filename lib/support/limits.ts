import { failure } from './errors.js';

export const MAX_LIST_SIZE = 100_000_000;
export const MAX_KEYED_SIZE = 16_000_000;
const MAX_KEY_ELEMENTS = 16_000_000;
export const MAX_DEPTH = 1000;
/** V8 numbers an object's names in 23 bits. Past that, it sorts them all again for each new one. */
export const MAX_NAMES = 2 ** 23 - 1;

export function checkListSize(method: string, size: number): void {
  if (size > MAX_LIST_SIZE) throw tooLarge(method, 'a list', MAX_LIST_SIZE, size);
}

export function checkKeyedSize(method: string, size: number): void {
  if (size > MAX_KEYED_SIZE) throw tooLarge(method, 'a keyed collection', MAX_KEYED_SIZE, size);
}

/** `count` excludes array indexes, which an object stores separately. */
export function checkNameCount(method: string, count: number): void {
  if (count <= MAX_NAMES) return;
  const message = `an object holds at most ${MAX_NAMES} properties other than array indexes, received ${count}`;
  throw failure('ERR_KOLLECT_TOO_LARGE', method, message);
}

/** `depth` counts the containers entered so far, including this one. It also catches cycles. */
export function checkDepth(method: string, depth: number): void {
  if (depth <= MAX_DEPTH) return;
  const message = `a value may nest at most ${MAX_DEPTH} levels, received a value that is nested more deeply or contains a cycle`;
  throw failure('ERR_KOLLECT_TOO_DEEP', method, message);
}

let keyElements = 0;

/**
 * Checks an array inside a key that is being compared or hashed. Shared subarrays can expand to
 * more elements than fit in memory, so the key's total number of elements is limited too.
 */
export function checkKeyArray(method: string, depth: number, length: number): void {
  checkDepth(method, depth);
  keyElements = depth === 1 ? length : keyElements + length;
  if (keyElements > MAX_KEY_ELEMENTS)
    throw tooLarge(method, 'an array key', MAX_KEY_ELEMENTS, keyElements);
}

function tooLarge(method: string, kind: string, limit: number, size: number): Error {
  const message = `${kind} holds at most ${limit} elements, received ${size}`;
  return failure('ERR_KOLLECT_TOO_LARGE', method, message);
}
