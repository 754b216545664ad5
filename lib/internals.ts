// What the tests and benchmarks reach into. It shares the bundle's state, and is not in the package.
export { kernels } from './engine/engine.js';
export * as columnTwins from './engine/js/dense.js';
export * as twins from './engine/js/twins.js';
export { addon } from './engine/native/choose.js';
export { findAddon } from './engine/native/find-addon.js';
export { isWhole } from './engine/native/library-size.js';
export { scratch } from './engine/scratch.js';
export { sizes, thresholds } from './engine/thresholds.js';
export { mixInto } from './support/mix.js';
export { Template } from './support/template.js';
