import type { InspectOptions } from 'node:util';
import { read } from '../core/access.js';
import type { CollectionBase } from '../core/base.js';
import { sizeOf } from '../core/state.js';
import { copyToArray } from '../storage/arrays.js';
import { util } from '../support/builtins.js';

// Each nested `inspect` call starts afresh, so it cannot see a cycle through a collection itself.
const inProgress = new Set<unknown>();

/** Prints a list as an array and a keyed collection as a Map, reading only what is shown. */
export function inspectCollection<V, K>(
  collection: CollectionBase<V, K>,
  depth: number | null,
  options: InspectOptions,
): string {
  const title = `${collection.constructor.name}(${sizeOf(collection)})`;
  if (inProgress.has(collection)) return '[Circular]';
  if (depth !== null && depth < 0) return `[${title}]`;
  inProgress.add(collection);
  try {
    return read(collection, 'inspect', ({ values, keys, size }) => {
      const count = Math.max(0, Math.min(size, options.maxArrayLength ?? size));
      const shown = copyToArray(values, 0, count);
      const contents =
        keys === undefined ? shown : new Map(shown.map((value, i) => [keys[i], value]));
      const body = util.inspect(contents, { ...options, depth }).replace(/^Map\(\d+\) /, '');
      return `${title} ${body}${shown.length < size ? ` and ${size - shown.length} more` : ''}`;
    });
  } finally {
    inProgress.delete(collection);
  }
}
