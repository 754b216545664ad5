// The JavaScript engine. The native one uses these for small inputs too.
export * from './dense.js';
export * from './group.js';
export * from './order.js';
export * from './scan.js';
export * from './select.js';
