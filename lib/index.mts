// `import` reaches the same CommonJS build as `require`, so a process has one Collection class.
export { Collection, engine } from './index.js';
