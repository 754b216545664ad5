// The rules of the contract, written as plainly as possible and with no code from the library.

export const isMissing = (key) =>
  key === undefined ||
  key === null ||
  Number.isNaN(key) ||
  (key instanceof Date && Number.isNaN(key.getTime()));

export function equal(a, b) {
  if (a instanceof Date && b instanceof Date) return equal(a.getTime(), b.getTime());
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && Array.from(a).every((item, i) => equal(item, b[i]));
  }
  return a === b || Object.is(a, b);
}

function rank(key) {
  if (isMissing(key)) return 5;
  if (Array.isArray(key)) return 4;
  if (key instanceof Date) return 2;
  return { boolean: 0, number: 1, bigint: 1, string: 3 }[typeof key];
}

const sign = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

function compareLists(a, b, compareItems) {
  for (let i = 0; i < Math.min(a.length, b.length); i++) {
    const result = compareItems(a[i], b[i]);
    if (result !== 0) return result;
  }
  return sign(a.length, b.length);
}

function compareText(a, b, { natural = false, ignoreCase = false, locale }) {
  if (locale !== undefined) {
    const sensitivity = ignoreCase ? 'accent' : 'variant';
    return a.localeCompare(b, locale, { numeric: natural, sensitivity });
  }
  if (ignoreCase) [a, b] = [a.toLowerCase(), b.toLowerCase()];
  if (!natural) return sign(a, b);
  const pieces = (text) => text.match(/\d+|\D/g) ?? [];
  return compareLists(pieces(a), pieces(b), (x, y) =>
    /\d/.test(x) && /\d/.test(y) ? sign(BigInt(x), BigInt(y)) : sign(x, y),
  );
}

function comparePresent(a, b, order) {
  if (rank(a) !== rank(b) || isMissing(a)) return sign(rank(a), rank(b));
  if (Array.isArray(a)) return compareLists(a, b, (x, y) => comparePresent(x, y, order));
  return typeof a === 'string' ? compareText(a, b, order) : sign(a, b);
}

export function compare(a, b, order = {}, descending = false) {
  if (isMissing(a) || isMissing(b)) {
    return (isMissing(a) - isMissing(b)) * (order.missing === 'first' ? -1 : 1);
  }
  return descending ? comparePresent(b, a, order) : comparePresent(a, b, order);
}

/** Wraps each item, because Array's sort never shows `undefined` to a comparator. */
export function sortedBy(items, keyOf, order, descending) {
  return Array.from(items, (item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => compare(a.key, b.key, order, descending))
    .map(({ item }) => item);
}

const identities = new WeakMap();
let identityCount = 0;

function spell(value) {
  if (typeof value === 'string') return `"${value.length}:${value}`;
  if (typeof value === 'bigint') return `${value}n`;
  if (Array.isArray(value)) return `[${Array.from(value, spell)}]`;
  if (value instanceof Date) return `@${value.getTime()}`;
  if (Object(value) !== value) return String(value);
  if (!identities.has(value)) identities.set(value, identityCount++);
  return `#${identities.get(value)}`;
}

/** The same Map key for values that are `equal`, so the model can hash long inputs. */
export const fingerprint = (value) => (typeof value === 'number' ? value : spell(value));

/** Gives a test for being equal to one of `values`. */
export function among(values) {
  const prints = new Set(values.map(fingerprint));
  return (value) => prints.has(fingerprint(value));
}

/** Gives `[key, items]` for each key, in order of first appearance. */
export function groups(items, keyOf) {
  const found = new Map();
  for (const item of items) {
    const key = keyOf(item);
    const print = fingerprint(key);
    if (!found.has(print)) found.set(print, [key, []]);
    found.get(print)[1].push(item);
  }
  return [...found.values()];
}

export const distinctBy = (items, keyOf) => groups(items, keyOf).map(([, group]) => group[0]);

/** What the model throws where the library must. `code` has no ERR_KOLLECT_ prefix. */
export class Refusal extends Error {
  constructor(code, detail = '') {
    super(detail);
    this.code = code;
  }
}

/** A collection as a plain array of `[value, key]`, the order in which callbacks get them. */
export class Model {
  constructor(isKeyed, items) {
    this.isKeyed = isKeyed;
    this.become(items);
  }

  get size() {
    return this.items.length;
  }

  get values() {
    return this.items.map(valueOf);
  }

  get keys() {
    return this.items.map(keyOf);
  }

  get pairs() {
    return this.items.map(([value, key]) => [key, value]);
  }

  /** Changes in place. A list is renumbered. */
  become(items) {
    this.items = this.isKeyed ? items : items.map(([value], i) => [value, i]);
    return this;
  }

  /** A new collection of the same kind. */
  like(items) {
    return new Model(this.isKeyed, items);
  }

  filter(test) {
    return this.like(this.items.filter(spread(test)));
  }

  positionOfKey(key) {
    return this.items.findIndex((item) => equal(keyOf(item), key));
  }

  /** A list appends. A keyed collection takes only the keys that it lacks. */
  addAll(items) {
    const all = this.items.concat(items);
    return this.become(this.isKeyed ? distinctBy(all, keyOf) : all);
  }

  need(kind) {
    if (this.isKeyed !== (kind === 'keyed')) throw new Refusal('WRONG_KIND');
    return this;
  }

  /** Checks and clamps a range of positions. */
  range(from, to) {
    if (from > to) throw new Refusal('OUT_OF_RANGE');
    return [Math.min(from ?? 0, this.size), Math.min(to ?? this.size, this.size)];
  }
}

export const valueOf = (item) => item[0];
export const keyOf = (item) => item[1];

/** Turns a `(value, key)` callback into a function of one item. */
export const spread = (callback) => (item) => callback(item[0], item[1]);

export function list(values) {
  const items = Array.from(values, (value) => [value]);
  return new Model(false, items);
}

/** The first key keeps its place, and the last value wins. */
export function keyed(pairs) {
  const items = groups(pairs, ([key]) => key).map(([key, same]) => [same.at(-1)[1], key]);
  return new Model(true, items);
}

export function groupBy(model, selector, transform = (value) => value) {
  const rows = model.items.map(([v, k]) => ({ group: selector(v, k), item: [transform(v, k), k] }));
  const members = (same) => model.like(same.map((row) => row.item));
  return keyed(groups(rows, (row) => row.group).map(([key, same]) => [key, members(same)]));
}

export const associateBy = (model, selector, transform = (value) => value) =>
  keyed(model.items.map(([value, key]) => [selector(value, key), transform(value, key)]));

/** The values inside what `flatten` opens, or undefined for anything else. */
export function opened(value) {
  if (value instanceof Model) return value.values;
  const opens = Array.isArray(value) || ArrayBuffer.isView(value) || value instanceof Set;
  return opens ? Array.from(value) : undefined;
}

export function flatMap(model, transform) {
  const iterates = (x) => typeof x === 'object' && x?.[Symbol.iterator] && !(x instanceof Map);
  const results = model.items.map(spread(transform));
  return list(results.flatMap((x) => opened(x) ?? (iterates(x) ? [...x] : [x])));
}

/** Fisher-Yates from the end. */
export function shuffled(items, random) {
  const result = [...items];
  for (let last = result.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [result[last], result[other]] = [result[other], result[last]];
  }
  return result;
}

export const isPresent = (value) => value !== null && value !== undefined;

const isZero = (value) => value === 0 || value === 0n;

/** A zero is of either kind, so the first other value decides. */
function kindOf(values) {
  const telling = values.find((value) => isPresent(value) && !isZero(value));
  return typeof telling === 'bigint' || (telling === undefined && values.includes(0n))
    ? 'bigint'
    : 'number';
}

export function firstUnsummable(values) {
  const kind = kindOf(values);
  return values.findIndex((value) => isPresent(value) && !isZero(value) && typeof value !== kind);
}

/** The order of additions is fixed: 16 lanes, then the lanes from left to right. */
export function sum(values) {
  const numbers = values.filter(isPresent);
  const bad = firstUnsummable(values);
  if (bad >= 0) throw new Refusal('NOT_A_NUMBER', `position ${bad}`);
  if (kindOf(numbers) === 'bigint') return numbers.reduce((a, b) => a + BigInt(b), 0n);
  const lanes = Array(16).fill(0);
  numbers.forEach((number, n) => (lanes[n % 16] += Number(number)));
  return lanes.reduce((a, b) => a + b, 0);
}
