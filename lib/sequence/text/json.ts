import { describe } from '../../support/errors.js';
import { SKIP } from '../runtime/run.js';
import { TextFault } from './fault.js';

/** The value on a line, or SKIP for a blank one. */
export function parseLine(line: string, isFirstValue: boolean): unknown {
  // `trim` also takes the byte-order marks that joining files leaves at the start of a line.
  const text = line[0] === '{' && line.endsWith('}') ? line : line.trim();
  if (text === '') return SKIP;
  try {
    return JSON.parse(text);
  } catch (cause) {
    const opensDocument = isFirstValue && /^[[{]/.test(text) && /^\[\s*\{|[[{,]$/.test(text);
    const problem = opensDocument
      ? 'the text looks like one pretty-printed JSON document, not one value on each line: read it whole with JSON.parse'
      : `the line is not valid JSON (${(cause as Error).message}), received ${describe(text)}`;
    throw new TextFault('ERR_KOLLECT_BAD_JSON', problem, cause);
  }
}
