// `import` reaches the same CommonJS build as `require`, so a process has one Collection class.
export { Collection, compareBy, compareByDescending, engine } from './index.js';
export type * from './index.js';
