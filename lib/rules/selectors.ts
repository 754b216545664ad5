import { BoundedCache } from '../support/bounded-cache.js';
import { util } from '../support/builtins.js';
import { wrongType } from '../support/errors.js';
import { isObject, isObjectPrototype } from '../support/kinds.js';
import { labelled, Template } from '../support/template.js';
import type { Callback } from './selector-types.js';

type Row = Readonly<Record<string, unknown>>;
type PathReader = (value: unknown) => unknown;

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
  if (typeof selector === 'function') return selector;
  if (typeof selector === 'string') return pathReader(selector) as Callback<V, K, R>;
  throw wrongType(method, argument, 'a function or a property path', selector);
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
    if (name === 'constructor') return undefined;
    let owner: object | null = object;
    while (owner !== null && !Object.hasOwn(owner, name)) {
      owner = Object.getPrototypeOf(owner) as object | null;
    }
    if (owner === null || isObjectPrototype(owner)) return undefined;
  }
  return object[name];
}

const paths = new BoundedCache<{ steps: string[]; tuned: PathReader | undefined }>(1024);
const tunedPaths = new WeakMap<object, string>();

/** A property whose own name is the whole of a dotted path wins over the nested one. */
function pathReader(path: string): PathReader {
  const entry = paths.get(path) ?? paths.set(path, { steps: path.split('.'), tuned: undefined });
  const { steps } = entry;
  // Asked on every call, because Object.prototype can gain a name at any time.
  const inheritable = path in Object.prototype || steps.some((name) => name in Object.prototype);
  if (!inheritable && steps.length <= MAX_TUNED_STEPS) {
    if (entry.tuned === undefined) {
      entry.tuned = labelled(`.${path}`, tunedReader(path, steps));
      tunedPaths.set(entry.tuned, path);
    }
    return entry.tuned;
  }
  return (value) => {
    const whole = readProperty(value, path);
    return whole !== undefined || steps.length === 1 ? whole : steps.reduce(readProperty, value);
  };
}

/** Rows that agree in this many leading names are taken to have one shape. */
const MAX_SHAPE_NAMES = 32;
const readersByShape = new BoundedCache<PathReader>(1024);

/**
 * If `selector` reads a path, a reader of it that is kept for rows shaped like `sample`. A common
 * name such as `id` meets so many shapes that its shared reader ends up several times slower.
 */
export function fittedTo<V, K, R>(selector: Callback<V, K, R>, sample: unknown): Callback<V, K, R> {
  const path = tunedPaths.get(selector);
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
  let reader = property.copy()(steps[0], EMPTY_ROW);
  if (steps.length === 1) return reader;
  for (const name of steps.slice(1)) reader = nextProperty.copy()(reader, name, EMPTY_ROW);
  return propertyOrElse.copy()(path, reader, EMPTY_ROW);
}

const EMPTY_ROW = Object.create(null) as Row;

// With `?.`, V8 would box every number that is read.
const property = new Template((name: string, empty: Row): PathReader => {
  return (value) => ((value ?? empty) as Row)[name];
});

const nextProperty = new Template((outer: PathReader, name: string, empty: Row): PathReader => {
  return (value) => ((outer(value) ?? empty) as Row)[name];
});

const propertyOrElse = new Template(
  (name: string, otherwise: PathReader, empty: Row): PathReader => {
    return (value) => {
      const found = ((value ?? empty) as Row)[name];
      return found === undefined ? otherwise(value) : found;
    };
  },
);
