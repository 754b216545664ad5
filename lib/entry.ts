// What `require` gives. index.ts declares it.
import { sequences } from './collection/sequences.js';

export { Collection } from './collection/collection.js';
export { engine } from './engine/engine.js';
export { compareBy, compareByDescending, compareByFields } from './rules/comparators.js';
export { defineKey } from './rules/defined-keys.js';
export { timeBucket } from './rules/time/time-bucket.js';
export { isKollectError } from './support/errors.js';

// Node.js finds a getter for `import` only if it is spelt in just this way.
const lazy = sequences;
Object.defineProperty(exports, 'AsyncSequence', {
  enumerable: true,
  get() {
    return lazy.AsyncSequence;
  },
});
Object.defineProperty(exports, 'Sequence', {
  enumerable: true,
  get() {
    return lazy.Sequence;
  },
});
