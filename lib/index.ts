export { Collection } from './collection/collection.js';
export { engine } from './engine/engine.js';
export { compareBy, compareByDescending, compareByFields } from './rules/comparators.js';
export { defineKey } from './rules/defined-keys.js';
export { AsyncSequence } from './sequence/async-sequence.js';
export { Sequence } from './sequence/sequence.js';
export { isKollectError } from './support/errors.js';
// The types of returned objects, which a dependent package needs to emit its own declarations.
export type { Grouping } from './collection/methods/aggregate.js';
export type { Background } from './collection/methods/background.js';
export type { ListIterator } from './operations/list-iterator.js';
export type { Figures, Measure, Measures } from './operations/measure-types.js';
export type { KeyComparator, PathComparator } from './rules/comparators.js';
export type { LazyGrouping } from './sequence/methods/aggregate.js';
export type { SharedToken } from './storage/shared-token.js';

export type { KeyTypes, OrderKey } from './rules/order-options.js';
export type { ErrorCode, KollectError } from './support/errors.js';
