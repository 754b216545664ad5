import { BoundedCache } from '../support/bounded-cache.js';
import { util } from '../support/builtins.js';
import { withRemedy, wrongType } from '../support/errors.js';
import { isArray, isMap, isObject, isObjectPrototype } from '../support/kinds.js';
import { checkKeyArray } from '../support/limits.js';
import { labelled, Template } from '../support/template.js';
import { numberNamed } from './path-steps.js';
import type { AnyKeySelector, Callback, Reader } from './selector-types.js';

type Row = Readonly<Record<string, unknown>>;
type PathReader = (value: unknown) => unknown;

const PATH = Symbol('path');
const PARTS = Symbol('parts');
const IS_TUNED = Symbol('is tuned');

/** A reader that knows what it was made from. Users never see one. */
type Source = PathReader & { [PATH]?: string; [PARTS]?: PathReader[]; [IS_TUNED]?: boolean };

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
    throw withRemedy(error, 'Pass the comparator to sortedWith, or pass its path here');
  }
  if (typeof selector !== 'string')
    throw wrongType(method, argument, 'a function or a property path', selector);
  return pathReader(selector) as Callback<V, K, R>;
}

/** As `selectorOf`, where the selector gives a key. A list of paths then gives an array key. */
export function keySelectorOf<V, K>(
  method: string,
  argument: string,
  selector: AnyKeySelector<V, K>,
): Reader<V, K> {
  if (!isArray(selector)) return selectorOf(method, argument, selector);
  const paths = pathsIn(method, argument, selector);
  const parts = paths.map(pathReader);
  const reader: Source = (value) => parts.map((read) => read(value));
  reader[PARTS] = parts;
  return labelled(JSON.stringify(paths), reader);
}

/** Checks a list of paths, and gives a copy of it. */
export function pathsIn(method: string, argument: string, list: readonly unknown[]): string[] {
  checkKeyArray(method, 1, list.length);
  return Array.from(list, (path) => {
    if (typeof path !== 'string')
      throw wrongType(method, `each of ${argument}`, 'a property path', path);
    return path;
  });
}

/** The path that `selector` reads, if it was given as one. */
export function pathOf<V, K>(selector: Reader<V, K>): string | undefined {
  return (selector as Source)[PATH];
}

/** The reader of each path, if `selector` was given as a list of them. */
export function partsOf<V, K>(selector: Reader<V, K>): readonly Reader<V, K>[] | undefined {
  return (selector as Source)[PARTS];
}

export function optionalSelectorOf<V, K, R = unknown>(
  method: string,
  argument: string,
  selector: Callback<V, K, R> | string | undefined,
): Callback<V, K, R> | undefined {
  return selector === undefined ? undefined : selectorOf(method, argument, selector);
}

/** Reads one step of a path. What comes from `Object.prototype`, or names the class, is absent. */
export function readProperty(value: unknown, name: string): unknown {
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

/** A step that is no property of a Map or a Collection reads its entry, as `getPath` does. */
function entryNamed(container: unknown, name: string): unknown {
  // The `in` test spares ordinary rows a call into C++.
  if (!isObject(container) || !('size' in container)) return undefined;
  if (!isMap(container) && !('storageInfo' in container && 'isPacked' in container))
    return undefined;
  const table = container as ReadonlyMap<unknown, unknown>;
  const [found, number] = [table.get(name), numberNamed(name)];
  return found !== undefined || number === undefined ? found : table.get(number);
}

const paths = new BoundedCache<{ steps: string[]; tuned: PathReader | undefined }>(1024);

/** A property whose own name is the whole of a dotted path wins over the nested one. */
function pathReader(path: string): PathReader {
  const entry = paths.get(path) ?? paths.set(path, { steps: path.split('.'), tuned: undefined });
  const { steps } = entry;
  // Asked on every call, because Object.prototype can gain a name at any time.
  const inheritable = path in Object.prototype || steps.some((name) => name in Object.prototype);
  if (!inheritable && steps.length <= MAX_TUNED_STEPS) {
    const source = entry.tuned ?? labelled(`.${path}`, tunedReader(path, steps));
    return (entry.tuned ??= Object.assign(source, { [PATH]: path, [IS_TUNED]: true }));
  }
  const reader: Source = (value) => {
    const whole = readProperty(value, path);
    return whole !== undefined || steps.length === 1 ? whole : steps.reduce(readProperty, value);
  };
  reader[PATH] = path;
  return reader;
}

/** From this many rows on, it pays to look at their shape. */
export const MIN_FITTED_SIZE = 4096;
/** Rows that agree in this many leading names are taken to have one shape. */
const MAX_SHAPE_NAMES = 32;
const readersByShape = new BoundedCache<PathReader>(1024);

/**
 * If `selector` reads a path, a reader of it that is kept for rows shaped like `sample`. A common
 * name such as `id` meets so many shapes that its shared reader ends up several times slower.
 */
export function fittedTo<V, K, R>(selector: Callback<V, K, R>, sample: unknown): Callback<V, K, R> {
  const path = (selector as Source)[IS_TUNED] ? pathOf(selector) : undefined;
  // Listing the names would run a Proxy's traps, or spell out every index of an array.
  if (
    path === undefined ||
    !isObject(sample) ||
    util.types.isProxy(sample) ||
    Symbol.iterator in sample
  )
    return selector;
  const label = JSON.stringify([path, Object.keys(sample).slice(0, MAX_SHAPE_NAMES)]);
  const reader =
    readersByShape.get(label) ??
    readersByShape.set(label, labelled(label, tunedReader(path, path.split('.'))));
  return reader as Callback<V, K, R>;
}

function tunedReader(path: string, steps: readonly string[]): PathReader {
  let reader = property.copy()(steps[0], EMPTY_ROW, entryNamed);
  if (steps.length === 1) return reader;
  for (const name of steps.slice(1))
    reader = nextProperty.copy()(reader, name, EMPTY_ROW, entryNamed);
  return propertyOrElse.copy()(path, reader, EMPTY_ROW);
}

const EMPTY_ROW = Object.create(null) as Row;

type ReadEntry = (container: unknown, name: string) => unknown;

// With `?.`, V8 would box every number that is read.
const property = new Template((name: string, empty: Row, entry: ReadEntry): PathReader => {
  return (value) => {
    const found = ((value ?? empty) as Row)[name];
    return found === undefined ? entry(value, name) : found;
  };
});

const nextProperty = new Template(
  (outer: PathReader, name: string, empty: Row, entry: ReadEntry): PathReader => {
    return (value) => {
      const container = outer(value);
      const found = ((container ?? empty) as Row)[name];
      return found === undefined ? entry(container, name) : found;
    };
  },
);

const propertyOrElse = new Template(
  (name: string, otherwise: PathReader, empty: Row): PathReader => {
    return (value) => {
      const found = ((value ?? empty) as Row)[name];
      return found === undefined ? otherwise(value) : found;
    };
  },
);
