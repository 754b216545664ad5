// `import` reaches the same CommonJS build as `require`, so a process has one Collection class.
export {
  AsyncSequence,
  Collection,
  compareBy,
  compareByDescending,
  compareByFields,
  defineKey,
  engine,
  isKollectError,
  Sequence,
  timeBucket,
} from './index.js';
export type * from './index.js';
