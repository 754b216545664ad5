// Each write checks its whole route, copies from the inside out, and changes the collection last.
import { isCollection } from '../../core/identity.js';
import { isKeyed } from '../../core/state.js';
import type { ParsedPath } from '../../rules/path-steps.js';
import { classNameOf, describe, failure, withRemedy } from '../../support/errors.js';
import { isArray, isObject } from '../../support/kinds.js';
import { canCopy, inheritsAccessor } from '../../support/object-copy.js';
import { copyContainer, putChild, removeChild } from './container-copies.js';
import { ABSENT, child, isIndexBelow, isTable, keyFor, ownChild } from './containers.js';

/** Each container on a path, starting with the collection, and the key that leads on from it. */
type Route = { readonly container: object; readonly key: unknown }[];

export function setAtPath(root: object, path: ParsedPath, value: unknown): void {
  const { steps, method } = path;
  const route: Route = [];
  for (let container = root, i = 0; ; i++) {
    const key = writableKey(container, path, i);
    route.push({ container, key });
    if (i === steps.length - 1) break;
    const next = ownChild(container, key, method);
    if (next === ABSENT && isObject(child(container, key, method))) {
      throw badStep(path, i, 'an own property', 'an inherited property');
    }
    const isVacant = next === ABSENT || next === undefined || next === null;
    container = isVacant ? {} : copyable(next, path, i + 1);
  }
  writeAlong(route, value, method);
}

export function removeAtPath(root: object, path: ParsedPath): boolean {
  const { steps, method } = path;
  const route: Route = [];
  let value: unknown = root;
  for (const step of steps) {
    if (!isObject(value)) return false;
    const key = keyFor(value, step, path);
    route.push({ container: value, key });
    value = key === ABSENT ? ABSENT : ownChild(value, key, method);
  }
  if (value === ABSENT) return false;
  route.forEach(({ container }, i) => copyable(container, path, i));

  const { container, key } = route.pop() as Route[number];
  const target = route.length === 0 ? root : copyContainer(container, method);
  removeChild(target, key);
  writeAlong(route, target, method);
  return true;
}

function writeAlong(route: Route, value: unknown, method: string): void {
  for (let i = route.length - 1; i >= 0; i--) {
    const { container, key } = route[i];
    const target = i === 0 ? container : copyContainer(container, method);
    putChild(target, key, value, method);
    value = target;
  }
}

function writableKey(container: object, path: ParsedPath, position: number): unknown {
  const step = path.steps[position];
  const key = keyFor(container, step, path);
  const isList = isCollection(container) && !isKeyed(container);
  const size = isList ? container.size : isArray(container) ? container.length : undefined;
  if (size !== undefined && !isIndexBelow(key, size + 1)) {
    throw badStep(path, position, `an index from 0 to ${size}`, describe(step));
  }
  if (key === ABSENT) throw badStep(path, position, 'a property name', describe(step));
  // The class would keep serialising its accessor's value, and ignore the copy's own property.
  if (!isTable(container) && inheritsAccessor(container, key as PropertyKey)) {
    const accessor = `an accessor of ${classNameOf(container) ?? 'its class'}`;
    const error = badStep(path, position, 'an own property', accessor);
    throw withRemedy(
      error,
      'Assign to the property directly, or convert the instance to a plain object first',
    );
  }
  return key;
}

function copyable(value: unknown, path: ParsedPath, position: number): object {
  if (isObject(value) && (isArray(value) || isCollection(value) || canCopy(value))) return value;
  const expected = isObject(value)
    ? 'applied to an object that can be copied (no private state)'
    : 'applied to an object, array, Map or Collection';
  throw badStep(path, position, expected, describe(value));
}

function badStep(path: ParsedPath, position: number, expected: string, received: string): Error {
  const step = `step ${position + 1} of path ${describe(path.source)}`;
  const message = `${step} must be ${expected}, received ${received}`;
  return failure('ERR_KOLLECT_BAD_PATH', path.method, message);
}
