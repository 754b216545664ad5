export { Collection } from './collection.js';
export { engine } from './engine/index.js';
export { AsyncSequence } from './sequence/async-sequence.js';
export { Sequence } from './sequence/sequence.js';
export { compareBy, compareByDescending } from './values/comparators.js';
// The types of returned objects, which a dependent package needs to emit its own declarations.
export type { Background } from './background/background.js';
export type { Grouping } from './methods/grouping-by.js';
export type { ListIterator } from './methods/list-iterator.js';
export type { LazyGrouping } from './sequence/methods/grouping-by.js';
export type { KeyComparator, PathComparator } from './values/comparators.js';
export type { SharedToken } from './values/shared-token.js';
