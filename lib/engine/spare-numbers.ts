// Memory for numbers that outlast a call, and are often done with soon after. Fresh pages cost more than
// filling them, so an array that is given back serves the next caller, unless the collector takes it first.
import { withHugePages } from './huge-pages.js';

const MAX_SPARE = 4;
const spare: WeakRef<Float64Array>[] = [];
/** A WeakRef takes long to make, so each array keeps its own. */
const references = new WeakMap<Float64Array, WeakRef<Float64Array>>();

/** At least `count` numbers, which are not cleared. */
export function takeNumbers(count: number): Float64Array {
  for (let reference; (reference = spare.pop()) !== undefined;) {
    const numbers = reference.deref();
    if (numbers !== undefined && numbers.length >= count && numbers.length <= 2 * count)
      return numbers;
  }
  return withHugePages(new Float64Array(count + (count >> 4)));
}

/** `numbers` came from `takeNumbers`, and nothing uses it any more. */
export function giveBack(numbers: Float64Array): void {
  if (!references.has(numbers)) references.set(numbers, new WeakRef(numbers));
  if (spare.length < MAX_SPARE) spare.push(references.get(numbers) as WeakRef<Float64Array>);
}
