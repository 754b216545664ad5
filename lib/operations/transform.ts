import { checkCount } from '../support/checks.js';
import { checkListSize } from '../support/limits.js';

/** Doubles, because V8 makes a very long `new Array` a hash table, which takes seconds to fill. */
export function repeated<T>(value: T, count: number): T[] {
  let copies = count === 0 ? [] : [value];
  while (copies.length < count) copies = copies.concat(copies.slice(0, count - copies.length));
  return copies;
}

export function checkPaddedSize(method: string, size: number): void {
  checkCount(method, 'size', size);
  checkListSize(method, size);
}
