import type { Operation } from '../rules/selector-types.js';
import type { View } from '../storage/view.js';
import { Template } from '../support/template.js';

export const groupFoldLoop = new Template(
  <V, K, A>(view: View<V, K>, operation: Operation<V, K, A>, ids: Uint32Array, results: A[]) => {
    const { values, size } = view;
    const keys = view.keyReader();
    for (let i = 0; i < size; i++) {
      results[ids[i]] = operation(results[ids[i]], values[i], keys.at(i));
    }
    return results;
  },
);
