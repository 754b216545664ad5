// Awkward values, in columns of any length, from a seed. Every object here is frozen, which tells
// `expectMatch` to compare it by identity.
const { freeze } = Object;

export const below = (random, limit) => Math.floor(random() * limit);
export const pick = (random, choices) => choices[below(random, choices.length)];

export function times(count, make) {
  const result = [];
  for (let i = 0; i < count; i++) result.push(make(i));
  return result;
}

const date = (time) => freeze(new Date(time));
const PREFIX = 'a prefix longer than any machine word/'.repeat(2);
const NUMBERS = [0, -0, 0, -0, 1, -1, 7, 0.5, 0.1, 255, 256, 2 ** 31, -(2 ** 31), 2 ** 53, 5e-324];
const EXTREMES = [...NUMBERS, NaN, Infinity, -Infinity, Number.MAX_VALUE, -Number.MAX_VALUE];
const BIGINTS = [0n, 1n, -1n, 7n, 2n ** 53n, 2n ** 53n + 1n, 2n ** 63n - 1n, -(2n ** 70n)];
const STRINGS = [
  ...['', '\0', 'a', 'a\0', 'a\0b', 'A', 'b', 'B', '7', '07', '0', 'a2', 'a10', 'NaN', 'null'],
  ...['é', 'e\u0301', 'ÿ', 'Ā', 'Привет', '日本語', '😀', '\ud83d', '\ude00', '\uffff'],
  ...['__proto__', 'constructor', PREFIX, `${PREFIX}\0`, `${PREFIX}a`, `${PREFIX}日`],
];

// Each maker gives one value. `span` is about how many different values to choose from.
const numberMakers = {
  integers: (r, span) => below(r, span) - (span >> 2),
  wideIntegers: (r, span) => Math.imul(below(r, span), 0x9e3779b1),
  fractions: (r, span) => (below(r, span) - span / 2) * 0.1 * 1000 ** below(r, 4),
  // Zero is the least or the greatest value here, so min and max must choose between 0 and -0.
  zerosAndAbove: (r, span) => (r() < 0.3 ? pick(r, [0, -0]) : below(r, span)),
  zerosAndBelow: (r, span) => (r() < 0.3 ? pick(r, [0, -0]) : -below(r, span)),
  awkwardNumbers: (r) => pick(r, NUMBERS),
  extremes: (r, span) => (r() < 0.3 ? pick(r, EXTREMES) : below(r, span) / 4),
};
const stringMakers = {
  words: (r, span) => below(r, span).toString(36),
  prefixed: (r, span) => PREFIX + below(r, span),
  awkwardStrings: (r) => pick(r, STRINGS),
  joined: (r, span) => pick(r, STRINGS) + below(r, 1 + (span >> 4)) + pick(r, STRINGS),
};
const bigints = (r, span) => (r() < 0.3 ? pick(r, BIGINTS) : BigInt(below(r, span)));
const dates = (r, span) => date(r() < 0.1 ? NaN : (below(r, span) - 3) * 86_400_001);
const booleans = (r) => r() < 0.5;
const absent = (r) => pick(r, [null, undefined]);
const oneOf = (makers) => (r, span) => pick(r, makers)(r, span);
const withGaps = (make) => (r, span) => (r() < 0.2 ? absent(r) : make(r, span));
const { awkwardNumbers, extremes, fractions } = numberMakers;
const scalars = oneOf([extremes, stringMakers.awkwardStrings, bigints, dates, booleans, absent]);
const arrays = (r) => freeze(times(below(r, 3), () => (r() < 0.15 ? arrays(r) : scalars(r, 2))));
const mixed = oneOf([scalars, scalars, awkwardNumbers, arrays]);
const OBJECTS = [freeze({}), freeze({}), freeze(Object.create(null)), freeze(() => {})];

const numbers = Object.values(numberMakers);
const strings = Object.values(stringMakers);
const orderable = [
  ...[...numbers, ...strings, bigints, dates, booleans, arrays, mixed],
  ...[withGaps(extremes), withGaps(stringMakers.joined)],
];
const anything = oneOf([mixed, mixed, (r) => pick(r, OBJECTS)]);

const pools = {
  numbers,
  strings,
  bigints: [bigints],
  summable: [...numbers, fractions, bigints, withGaps(fractions), withGaps(bigints), absent],
  orderable,
  any: [...orderable, anything, anything],
};
const ODD = [-0, NaN, 0.5, 2 ** 40, -Infinity, null, undefined, '7', '日', 7n, true, date(7)];

/** `size` values from a pool: few different ones or mostly distinct, sometimes in order already. */
export function column(random, size, pool = 'any') {
  if (pool === 'records') return records(random, size);
  const make = pick(random, pools[pool]);
  const span = pick(random, [3, 40, size + 1, 50 * size + 1]);
  const values = times(size, () => make(random, span));
  if (numbers.includes(make) && make !== extremes && random() < 0.15) {
    values.sort(pick(random, [(a, b) => a - b, (a, b) => b - a]));
  }
  // A fast path that trusts the start of a list meets this only when it has almost finished.
  if (size > 0 && random() < 0.2 && pool !== 'strings' && pool !== 'bigints') {
    values[size - 1] = pick(random, pool === 'numbers' ? ODD.slice(0, 5) : ODD);
  }
  return values;
}

/** Rows for the paths `field` and `inner.field`, where the step `inner` may be missing. */
function records(random, size) {
  return column(random, size, pick(random, ['orderable', 'summable'])).map((field) =>
    freeze({ field, inner: random() < 0.1 ? absent(random) : freeze({ field }) }),
  );
}

export const anyValue = (random) => anything(random, 8);

/** An equal value that is not the same one, where there is such a thing. */
export function twin(value) {
  if (Array.isArray(value)) return freeze(Array.from(value, twin));
  if (value instanceof Date) return date(value.getTime());
  return value === 0 ? -value : value;
}
