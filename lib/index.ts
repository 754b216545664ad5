export { Collection } from './collection.js';
export { engine } from './engine/index.js';
