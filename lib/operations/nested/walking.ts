// Visits everything that `flattenPaths` enters.
import { wrap } from '../../core/access.js';
import { isCollection } from '../../core/identity.js';
import { storageFor } from '../../storage/view.js';
import { HeapGuard } from '../../support/heap.js';
import { isMap } from '../../support/kinds.js';
import { checkDepth, checkListSize } from '../../support/limits.js';
import { putProperty } from '../../support/object-copy.js';
import { childrenOf, isBranch } from './containers.js';

/** Yields every branch and leaf under `root` with its steps, lazily and parents first. */
export function* branchesUnder(root: object): Generator<[steps: unknown[], value: unknown]> {
  const open = [{ ...childrenOf(root, 'walk'), next: 0 }];
  const steps: unknown[] = [];
  for (let level; (level = open.at(-1)) !== undefined;) {
    if (level.next === level.values.length) {
      open.pop();
      continue;
    }
    const value = level.values[level.next];
    steps.splice(open.length - 1, steps.length, level.keys ? level.keys[level.next] : level.next);
    level.next++;
    yield [steps.slice(), value];
    if (!isBranch(value)) continue;
    checkDepth('walk', open.length + 1);
    open.push({ ...childrenOf(value, 'walk'), next: 0 });
  }
}

const METHOD = 'mapLeaves';

/** Copies `root`, replacing each leaf with the result of `transform`. */
export function withLeaves(
  root: object,
  transform: (value: unknown, steps: unknown[]) => unknown,
): object {
  const steps: unknown[] = [];
  const guard = new HeapGuard(METHOD);
  let made = 0;
  const copyOf = (container: object): object => {
    checkDepth(METHOD, steps.length + 1);
    const { keys, values } = childrenOf(container, METHOD);
    for (let i = 0; i < values.length; i++) {
      checkListSize(METHOD, ++made);
      steps.push(keys ? keys[i] : i);
      const value = values[i];
      values[i] = isBranch(value) ? copyOf(value) : transform(value, steps.slice());
      guard.keep(values[i]);
      steps.pop();
    }
    if (isCollection(container)) return wrap(storageFor(values, keys));
    if (keys === undefined) return values;
    if (isMap(container)) return new Map(keys.map((key, i) => [key, values[i]]));
    const copy = Object.create(Object.getPrototypeOf(container) as object | null) as object;
    keys.forEach((key, i) => putProperty(copy, key as string, values[i]));
    return copy;
  };
  return copyOf(root);
}
