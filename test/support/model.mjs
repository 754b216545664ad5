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
