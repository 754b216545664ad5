import { BoundedCache } from '../support/bounded-cache.js';
import { util } from '../support/builtins.js';
import { withRemedy, wrongType } from '../support/errors.js';
import { isArray, isMap, isObject, isObjectPrototype } from '../support/kinds.js';
import { checkKeyArray } from '../support/limits.js';
import { labelled, Template } from '../support/template.js';
import { numberNamed } from './path-steps.js';
import type { AnyKeySelector, Callback, Reader } from './selector-types.js';

type Row = Readonly<Record<string, unknown>>;
type PathSelector = (value: unknown) => unknown;

const PATH = Symbol('path');
const PARTS = Symbol('parts');
const IS_TUNED = Symbol('is tuned');

/** A function that records the paths it was built from. Users never see it. */
type TaggedSelector = PathSelector & {
  [PATH]?: string;
  [PARTS]?: PathSelector[];
  [IS_TUNED]?: boolean;
};

/** Longer paths are rare, and each tuned step costs a compilation. */
const MAX_TUNED_STEPS = 6;

export const identity = <T>(value: T): T => value;
export const keyOfElement = <K>(_value: unknown, key: K): K => key;

/** Turns a selector argument, a function or a path, into a function. */
export function selectorOf<V, K, R = unknown>(
  method: string,
  argument: string,
  selector: Callback<V, K, R> | string,
): Callback<V, K, R> {
  if (typeof selector === 'function') {
    if (!('thenByDescending' in selector)) return selector;
    const error = wrongType(method, argument, 'a selector and not a comparator', selector);
    throw withRemedy(error, 'Pass the comparator to sortedWith, or pass a property path here');
  }
  if (typeof selector !== 'string')
    throw wrongType(method, argument, 'a function or a property path', selector);
  return pathSelector(selector) as Callback<V, K, R>;
}

/** Like `selectorOf`, for keys: it also accepts a list of paths, which selects an array key. */
export function keySelectorOf<V, K>(
  method: string,
  argument: string,
  selector: AnyKeySelector<V, K>,
): Reader<V, K> {
  if (!isArray(selector)) return selectorOf(method, argument, selector);
  const paths = pathsIn(method, argument, selector, COMPUTED_KEY_REMEDY);
  const parts = paths.map(pathSelector);
  const getter: TaggedSelector = (value) => parts.map((part) => part(value));
  getter[PARTS] = parts;
  return labelled(JSON.stringify(paths), getter);
}

const COMPUTED_KEY_REMEDY =
  'For a key with a computed part, pass one callback that returns an array, such as (row) => [row.id, dayOf(row)]';

/** Checks a list of paths, and returns a copy. `remedy` is for a function among them. */
export function pathsIn(
  method: string,
  argument: string,
  list: readonly unknown[],
  remedy?: string,
): string[] {
  checkKeyArray(method, 1, list.length);
  return Array.from(list, (path) => {
    if (typeof path === 'string') return path;
    const error = wrongType(method, `each of ${argument}`, 'a property path', path);
    throw remedy !== undefined && typeof path === 'function' ? withRemedy(error, remedy) : error;
  });
}

/** The path that `selector` was built from, if any. */
export function pathOf<V, K>(selector: Reader<V, K>): string | undefined {
  return (selector as TaggedSelector)[PATH];
}

/** A selector for each path, if `selector` was built from a list of paths. */
export function partsOf<V, K>(selector: Reader<V, K>): readonly Reader<V, K>[] | undefined {
  return (selector as TaggedSelector)[PARTS];
}

export function optionalSelectorOf<V, K, R = unknown>(
  method: string,
  argument: string,
  selector: Callback<V, K, R> | string | undefined,
): Callback<V, K, R> | undefined {
  return selector === undefined ? undefined : selectorOf(method, argument, selector);
}

/** Follows one step of a path. `Object.prototype`'s members and `constructor` count as absent. */
export function getProperty(value: unknown, name: string): unknown {
  if (value === undefined || value === null) return undefined;
  const object = Object(value) as Record<string, unknown>;
  if (name in Object.prototype && !Object.hasOwn(object, name)) {
    if (name === 'constructor') return entryNamed(value, name);
    let owner: object | null = object;
    while (owner !== null && !Object.hasOwn(owner, name)) {
      owner = Object.getPrototypeOf(owner) as object | null;
    }
    if (owner === null || isObjectPrototype(owner)) return entryNamed(value, name);
  }
  const found = object[name];
  return found === undefined ? entryNamed(value, name) : found;
}

/** Paths look inside Maps and Collections, as `getPath` does: 'tags.en' is `tags.get('en')`. */
function entryNamed(container: unknown, name: string): unknown {
  // The `in` test spares ordinary rows a call into C++.
  if (!isObject(container) || !('size' in container)) return undefined;
  // Parsed data may have any names, but no methods.
  const isCollection =
    'storageInfo' in container && typeof (container as Row).isPacked === 'function';
  if (!isMap(container) && !isCollection) return undefined;
  const table = container as ReadonlyMap<unknown, unknown>;
  const [found, number] = [table.get(name), numberNamed(name)];
  return found !== undefined || number === undefined ? found : table.get(number);
}

const paths = new BoundedCache<{ steps: string[]; tuned: PathSelector | undefined }>(1024);

/** A property literally named 'a.b' takes precedence over the nested `a.b`. */
function pathSelector(path: string): PathSelector {
  const entry = paths.get(path) ?? paths.set(path, { steps: path.split('.'), tuned: undefined });
  const { steps } = entry;
  // Checked on every call, because Object.prototype can gain a property at any time.
  const inheritable = path in Object.prototype || steps.some((name) => name in Object.prototype);
  if (!inheritable && steps.length <= MAX_TUNED_STEPS) {
    const source = entry.tuned ?? labelled(`.${path}`, tunedSelector(path, steps));
    return (entry.tuned ??= Object.assign(source, { [PATH]: path, [IS_TUNED]: true }));
  }
  const getter: TaggedSelector = (value) => {
    const whole = getProperty(value, path);
    return whole !== undefined || steps.length === 1 ? whole : steps.reduce(getProperty, value);
  };
  getter[PATH] = path;
  return getter;
}

/** From this many rows, a selector specialised for their shape is worth its cost. */
export const MIN_FITTED_SIZE = 4096;
/** Rows whose first names match, up to this many, are assumed to share a shape. */
const MAX_SHAPE_NAMES = 32;
const selectorsByShape = new BoundedCache<PathSelector>(1024);

/**
 * For a path selector, returns a copy used only on rows with the shape of `sample`. The shared
 * selector for a common name such as `id` sees so many shapes that it is several times slower.
 */
export function fittedTo<V, K, R>(selector: Callback<V, K, R>, sample: unknown): Callback<V, K, R> {
  const path = (selector as TaggedSelector)[IS_TUNED] ? pathOf(selector) : undefined;
  if (path === undefined || !isObject(sample)) return selector;
  // Listing the names would run a Proxy's traps, or enumerate every index of an array.
  if (util.types.isProxy(sample) || Symbol.iterator in sample) return selector;
  const label = JSON.stringify([path, Object.keys(sample).slice(0, MAX_SHAPE_NAMES)]);
  const getter =
    selectorsByShape.get(label) ??
    selectorsByShape.set(label, labelled(label, tunedSelector(path, path.split('.'))));
  return getter as Callback<V, K, R>;
}

function tunedSelector(path: string, steps: readonly string[]): PathSelector {
  let getter = property.copy()(steps[0], EMPTY_ROW, entryNamed);
  if (steps.length === 1) return getter;
  for (const name of steps.slice(1))
    getter = nextProperty.copy()(getter, name, EMPTY_ROW, entryNamed);
  return propertyOrElse.copy()(path, getter, EMPTY_ROW);
}

const EMPTY_ROW = Object.create(null) as Row;

type GetEntry = (container: unknown, name: string) => unknown;

// With `?.`, V8 would box every number that is read.
const property = new Template((name: string, empty: Row, entry: GetEntry): PathSelector => {
  return (value) => {
    const found = ((value ?? empty) as Row)[name];
    return found === undefined ? entry(value, name) : found;
  };
});

const nextProperty = new Template(
  (outer: PathSelector, name: string, empty: Row, entry: GetEntry): PathSelector => {
    return (value) => {
      const container = outer(value);
      const found = ((container ?? empty) as Row)[name];
      return found === undefined ? entry(container, name) : found;
    };
  },
);

const propertyOrElse = new Template(
  (name: string, otherwise: PathSelector, empty: Row): PathSelector => {
    return (value) => {
      const found = ((value ?? empty) as Row)[name];
      return found === undefined ? otherwise(value) : found;
    };
  },
);
