import { Both } from '../../support/arguments.mjs';
import {
  among,
  compare,
  distinctBy,
  equal,
  isMissing,
  isPresent,
  list,
  spread,
  valueOf,
} from '../../support/model.mjs';
import { anyValue, twin } from '../../support/pools.mjs';
import { method, noArguments, SELECTS } from '../../support/property.mjs';

function typeOf(key) {
  if (isMissing(key)) return undefined;
  if (Array.isArray(key)) return 'array';
  if (key instanceof Date) return 'date';
  return { number: 'number', bigint: 'number', string: 'string', boolean: 'boolean' }[typeof key];
}

// NaN fails every comparison with 0.
const sign = (key, bound) =>
  typeOf(key) !== undefined && typeOf(key) === typeOf(bound) ? compare(key, bound) : NaN;

const TESTS = {
  '=': (value) => (key) => equal(key, value),
  '!=': (value) => (key) => !equal(key, value),
  '<': (value) => (key) => sign(key, value) < 0,
  '<=': (value) => (key) => sign(key, value) <= 0,
  '>': (value) => (key) => sign(key, value) > 0,
  '>=': (value) => (key) => sign(key, value) >= 0,
  in: (values) => among(values.values),
  'not in': (values) => {
    const has = among(values.values);
    return (key) => !has(key);
  },
  between: (ends) => (key) => sign(key, ends[0]) >= 0 && sign(key, ends[1]) <= 0,
};

const fieldsOf = (model) => model.values.map((value) => value?.field);
const holdsRecords = (model) => Object.hasOwn(model.values[0] ?? {}, 'field');

function condition(draw, operator) {
  const keys = holdsRecords(draw.model) ? fieldsOf(draw.model) : draw.column('any');
  const selector = holdsRecords(draw.model) ? draw.selector() : draw.callback(draw.lookup(keys));
  const near = () =>
    draw.random() < 0.8 ? twin(keys[draw.below(keys.length)]) : anyValue(draw.random);
  const bound = () => [near()].find((value) => typeOf(value) !== undefined || isMissing(value));
  if (operator.endsWith('in')) return [selector, operator, draw.iterable([near(), near(), near()])];
  if (operator !== 'between') return [selector, operator, /[<>]/.test(operator) ? bound() : near()];
  const [low, high] = [bound(), bound()];
  return [selector, operator, [low, typeOf(low) === typeOf(high) ? high : low]];
}

for (const operators of [['=', '!=', 'in', 'not in'], ['<', '<=', '>', '>='], ['between']]) {
  method(
    'where',
    (draw) => condition(draw, draw.pick(...operators)),
    (m, keyOf, operator, value) => {
      const passes = TESTS[operator](value);
      return m.filter((...item) => passes(keyOf(...item)));
    },
    { pool: ['any', 'records'], title: `where with ${operators.join(', ')}` },
  );
}

method(
  'where',
  (draw) => {
    const field = twin(fieldsOf(draw.model)[draw.below(draw.size)]);
    const criteria = [{}, { field }, { field, 'inner.field': field }, { field, absent: 1 }];
    return [draw.pick(...criteria)];
  },
  (m, criteria) =>
    m.filter((row) =>
      Object.entries(criteria).every(([path, value]) =>
        equal(
          path.split('.').reduce((found, step) => found?.[step], row),
          value,
        ),
      ),
    ),
  { pool: 'records', title: 'where(criteria)' },
);

method('filterNotNull', noArguments, (m) => m.filter(isPresent));

const CLASSES = new Map([
  ...[String, Number, Boolean, BigInt, Function].map((type) => [
    type,
    (value) => typeof value === type.name.toLowerCase(),
  ]),
  [Object, (value) => Object(value) === value],
  [Array, Array.isArray],
  [Date, (value) => value instanceof Date],
]);
method(
  'filterIsInstance',
  (draw) => [new Both(...draw.pick(...CLASSES))],
  (m, isInstance) => m.filter(isInstance),
);

method(
  'mapNotNull',
  (draw) => [draw.selector()],
  (m, transform) => list(m.items.map(spread(transform)).filter(isPresent)),
  SELECTS,
);

method(
  'duplicates',
  (draw) => (draw.random() < 0.4 ? [] : [draw.selector()]),
  (m, selector) => {
    const firsts = new Set(distinctBy(m.items, selector ? spread(selector) : valueOf));
    return m.like(m.items.filter((item) => !firsts.has(item)));
  },
  SELECTS,
);

method(
  'containsAny',
  (draw) => [draw.other()],
  (m, other) => m.values.some(among(other.values)),
);

// The only plain objects in the pools are empty, and so equal to each other.
method(
  'equals',
  (draw) => [draw.other()],
  (m, other) => {
    if (m.isKeyed !== other.isKeyed || m.size !== other.size) return false;
    const flat = (value) =>
      (value?.constructor ?? Object) === Object && isPresent(value) ? 'empty' : value;
    const entriesOf = (side) => side.pairs.map(([key, value]) => [key, flat(value)]);
    return entriesOf(m).every(among(entriesOf(other)));
  },
);
