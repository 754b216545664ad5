// The entry of dist/sequences.js.
export { AsyncSequence } from './async-sequence.js';
export { Sequence } from './sequence.js';
