import { wrongNumber, wrongType } from './errors.js';

export function checkFunction(method: string, argument: string, value: unknown): void {
  if (typeof value !== 'function') throw wrongType(method, argument, 'a function', value);
}

export function checkOptionalFunction(method: string, argument: string, value: unknown): void {
  if (value !== undefined) checkFunction(method, argument, value);
}

export function checkBoolean(method: string, argument: string, value: unknown): void {
  if (typeof value !== 'boolean') throw wrongType(method, argument, 'a boolean', value);
}

export function checkCount(method: string, argument: string, value: number): void {
  if (!Number.isInteger(value) || value < 0)
    throw wrongNumber(method, argument, 'a non-negative integer', value);
}

export function checkPositive(method: string, argument: string, value: number): void {
  if (!Number.isInteger(value) || value < 1)
    throw wrongNumber(method, argument, 'a positive integer', value);
}

export function checkInteger(method: string, argument: string, value: number): void {
  if (!Number.isInteger(value)) throw wrongNumber(method, argument, 'an integer', value);
}

export function checkFinite(method: string, argument: string, value: number): void {
  if (!Number.isFinite(value)) throw wrongNumber(method, argument, 'a finite number', value);
}

export function checkPair(method: string, argument: string, value: unknown): void {
  if (!Array.isArray(value) || value.length !== 2)
    throw wrongType(method, argument, 'an array of two elements', value);
}

/** Checks the positions `from` and `to`, and clamps them to `size`. */
export function spanOf(
  method: string,
  size: number,
  from = 0,
  to?: number,
): [start: number, end: number] {
  checkCount(method, 'from', from);
  if (to !== undefined) checkCount(method, 'to', to);
  if (to !== undefined && from > to)
    throw wrongNumber(method, 'from', `no greater than 'to' (${to})`, from);
  return [Math.min(from, size), Math.min(to ?? size, size)];
}

/** Throws for unknown names too, since a misspelt option would silently change results. */
export function checkOptions(
  method: string,
  argument: string,
  options: unknown,
  names: readonly string[],
): void {
  if (options === undefined) return;
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    throw wrongType(method, argument, 'an object', options);
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw wrongType(method, `each name in ${argument}`, `one of ${names.join(', ')}`, unknown);
}
