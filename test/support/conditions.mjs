// What each operator of `where` means, with no code from the library.
import { compare, equal, isMissing } from './model.mjs';

function typeOf(key) {
  if (isMissing(key)) return undefined;
  if (Array.isArray(key)) return 'array';
  if (key instanceof Date) return 'date';
  return { number: 'number', bigint: 'number', string: 'string', boolean: 'boolean' }[typeof key];
}

export const areOfOneType = (a, b) => typeOf(a) !== undefined && typeOf(a) === typeOf(b);

const isContainer = (key) => typeof key === 'string' || Array.isArray(key) || key instanceof Set;

function contains(key, value) {
  if (typeof key === 'string') return typeof value === 'string' && key.includes(value);
  return isContainer(key) && [...key].some((item) => equal(item, value));
}

/** `(key, value) => boolean` for each operator. */
export const PASSES = {
  '=': equal,
  '!=': (key, value) => !equal(key, value),
  '<': (key, value) => areOfOneType(key, value) && compare(key, value) < 0,
  '<=': (key, value) => areOfOneType(key, value) && compare(key, value) <= 0,
  '>': (key, value) => areOfOneType(key, value) && compare(key, value) > 0,
  '>=': (key, value) => areOfOneType(key, value) && compare(key, value) >= 0,
  in: (key, values) => values.some((value) => equal(key, value)),
  'not in': (key, values) => !PASSES.in(key, values),
  between: (key, [low, high]) => PASSES['>='](key, low) && PASSES['<='](key, high),
  contains,
  'contains any': (key, values) => values.some((value) => contains(key, value)),
  'contains all': (key, values) => isContainer(key) && values.every((one) => contains(key, one)),
  'starts with': (key, prefix) =>
    typeof key === 'string' && typeof prefix === 'string' && key.startsWith(prefix),
};
