import { failure } from './errors.js';

export const MAX_LIST_SIZE = 100_000_000;
export const MAX_KEYED_SIZE = 16_000_000;
export const MAX_DEPTH = 1000;

export function checkListSize(method: string, size: number): void {
  if (size > MAX_LIST_SIZE) throw tooLarge(method, 'a list', MAX_LIST_SIZE, size);
}

export function checkKeyedSize(method: string, size: number): void {
  if (size > MAX_KEYED_SIZE) throw tooLarge(method, 'a keyed collection', MAX_KEYED_SIZE, size);
}

/** `depth` counts the containers entered so far, this one included. A cycle ends here too. */
export function checkDepth(method: string, depth: number): void {
  if (depth > MAX_DEPTH) {
    throw failure(
      'ERR_KOLLECT_TOO_DEEP',
      method,
      `a value may nest at most ${MAX_DEPTH} levels, received a deeper one or a cycle`,
    );
  }
}

function tooLarge(method: string, kind: string, limit: number, size: number): Error {
  return failure(
    'ERR_KOLLECT_TOO_LARGE',
    method,
    `${kind} holds at most ${limit} elements, received ${size}`,
  );
}
