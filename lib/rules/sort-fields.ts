// Parses a request's sort parameter, such as 'status,-total'.
import { badArgument, wrongType } from '../support/errors.js';
import { isArray } from '../support/kinds.js';
import { pathsIn } from './selectors.js';

/** Maps each field in `fields`, in order, to whether it is descending. */
export function sortFieldsOf(
  method: string,
  fields: unknown,
  allowed: unknown,
): Map<string, boolean> {
  if (!isArray(allowed)) throw wrongType(method, 'allowed', 'a list of paths', allowed);
  const paths = new Set(pathsIn(method, 'allowed', allowed));
  const found = new Map<string, boolean>();
  for (const text of isArray(fields) ? fields : [fields ?? '']) {
    if (typeof text !== 'string')
      throw wrongType(method, 'fields', 'a string or an array of strings', text);
    for (const [piece] of text.matchAll(/[^,]+/g)) {
      const signed = piece.trim();
      const descending = signed.startsWith('-');
      const field = descending || signed.startsWith('+') ? signed.slice(1).trim() : signed;
      if (field === '' && !descending) continue;
      if (!paths.has(field)) {
        const expected =
          paths.size === 0
            ? 'omitted, because allowed is empty'
            : `one of ${[...paths].join(', ')}`;
        const received = field || signed;
        throw badArgument('ERR_KOLLECT_OUT_OF_RANGE', method, 'each field', expected, received);
      }
      if (!found.has(field)) found.set(field, descending);
    }
  }
  return found;
}
