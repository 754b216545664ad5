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
  if (!Number.isInteger(value) || value < 0) {
    throw wrongNumber(method, argument, 'a non-negative integer', value);
  }
}

/** Refuses unknown names too, since a misspelt option would otherwise change results silently. */
export function checkOptions(
  method: string,
  argument: string,
  options: unknown,
  names: readonly string[],
): void {
  if (options === undefined) return;
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw wrongType(method, argument, 'an object', options);
  }
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    throw wrongType(method, `each name in ${argument}`, `one of ${names.join(', ')}`, unknown);
  }
}
