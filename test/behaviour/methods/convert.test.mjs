import { constants } from 'node:buffer';
import { inspect } from 'node:util';
import { AsyncSequence, Collection, Sequence } from 'kollect';
import { describe, expect, test } from 'vitest';
import { Both } from '../../support/arguments.mjs';
import { expectError } from '../../support/expect.mjs';
import { expectMatch } from '../../support/match.mjs';
import { distinctBy, isMissing, list, Refusal, spread } from '../../support/model.mjs';
import { below, times } from '../../support/pools.mjs';
import { forEachCase, method, noArguments, SELECTS } from '../../support/property.mjs';
import { build } from '../../support/storages.mjs';
import { readsOnlyWhatItNeeds, refusesArguments } from '../../support/tables.mjs';

function textOf(key) {
  if (key instanceof Date && !isMissing(key)) return key.toISOString();
  if (Object(key) === key) throw new Refusal('KEY_TEXT');
  return String(key);
}

function toObject(m) {
  const object = Object.fromEntries(m.pairs.map(([key, value]) => [textOf(key), value]));
  if (Object.keys(object).length < m.size) throw new Refusal('KEY_TEXT');
  return object;
}

function toFloat64Array(m) {
  const bad = m.values.findIndex((value) => typeof value !== 'number');
  if (bad >= 0) throw new Refusal('NOT_A_NUMBER', `position ${bad}`);
  return new Float64Array(m.values);
}

method('toArray', noArguments, (m) => m.values);
// Without a copy, the holes of a borrowed array stay holes.
method('asArray', noArguments, (m) => [true, m.values], {
  call: (c) => [Array.isArray(c.asArray()), Array.from(c.asArray())],
});
method('asSequence', noArguments, (m) => m.values, { call: (c) => [...c.asSequence()] });
method('toMap', noArguments, (m) => new Map(m.pairs));
method('toSet', noArguments, (m) => new Set(distinctBy(m.values, (value) => value)));
method('toObject', noArguments, toObject);
method('toFloat64Array', noArguments, toFloat64Array, { pool: ['numbers', 'summable'] });
method('toPairs', noArguments, (m) => list(m.pairs));
method('keys', noArguments, (m) => list(m.keys));
method('values', noArguments, (m) => list(m.values));
method('entries', noArguments, (m) => m.pairs, { call: (c) => [...c.entries()] });
method('toJSON', noArguments, (m) => (m.isKeyed ? toObject(m) : m.values));
method('Symbol.iterator', noArguments, (m) => m.values, { call: (c) => [...c] });

forEachCase('the caller owns what toArray and toFloat64Array give', (storage, size, random) => {
  const { real, model } = build(storage, random, size, 'numbers');
  real.toArray().fill(123);
  if (typeof model.values[0] !== 'bigint') real.toFloat64Array().fill(123);
  expectMatch(real, model);
});

forEachCase('util.inspect shows the first value and changes nothing', (storage, size, random) => {
  const { real, model } = build(storage, random, size, 'numbers');
  expect(inspect(real)).toContain(size > 0 ? inspect(model.values[0]) : 'Collection');
  expectMatch(real, model);
});

test('__proto__ is a key like any other', () => {
  const value = Object.freeze({ polluted: true });
  const collection = Collection.fromPairs([['__proto__', value]]);
  for (const object of [collection.toObject(), collection.toJSON()]) {
    expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
    expectMatch(Object.entries(object), [['__proto__', value]]);
  }
});

method(
  'joinToString',
  (draw) => {
    const transform = draw.selector('orderable');
    const format = {
      separator: draw.pick(undefined, '', ';'),
      lastSeparator: draw.pick(undefined, '', ' & '),
      prefix: draw.pick(undefined, '<'),
      postfix: draw.pick(undefined, '>'),
      limit: draw.pick(undefined, draw.count()),
    };
    return [
      new Both({ ...format, transform: transform.real }, { ...format, transform: transform.model }),
    ];
  },
  (
    m,
    { separator = ', ', lastSeparator = separator, prefix = '', postfix = '', limit, transform },
  ) => {
    const texts = m.items.slice(0, limit).map(spread(transform)).map(String);
    if (m.size > limit) texts.push('...');
    else if (m.size > 1) texts.push(texts.splice(-2).join(lastSeparator));
    return prefix + texts.join(separator) + postfix;
  },
  SELECTS,
);

describe('joinToString', () => {
  test('writes values as String does', () => {
    expect(Collection.of(null, undefined, Symbol('s'), 1n, [1, 2]).joinToString()).toBe(
      'null, undefined, Symbol(s), 1, 1,2',
    );
    const bare = Collection.of(1, Object.create(null));
    expectError(() => bare.joinToString(), TypeError, 'INVALID_TYPE', /position 1 /);
  });

  test('keeps every separator of a long text', () => {
    for (const size of [4097, 4098, 4099, 8193, 8194, 8195]) {
      const values = times(size, String);
      expect(Collection.init(values).joinToString() === values.join(', ')).toBe(true);
    }
  });

  test('refuses a text past the longest string', async () => {
    const half = 'x'.repeat(constants.MAX_STRING_LENGTH / 2);
    const cases = [
      [[half, half], { separator: '-' }],
      [[1, 2, 3], { separator: half }],
      [[1], { prefix: half, postfix: half }],
    ];
    for (const [values, format] of cases) {
      const join = () => Collection.init(values).joinToString(format);
      expectError(join, RangeError, 'TOO_LARGE', /^joinToString: /);
    }
    await expect(
      AsyncSequence.from(Sequence.range(0))
        .map(() => half)
        .joinToString(),
    ).rejects.toMatchObject({ code: 'ERR_KOLLECT_TOO_LARGE' });
  });
});

describe('listIterator', () => {
  forEachCase('walks both ways over the elements as they were', (storage, size, random) => {
    const { real, model } = build(storage, random, size);
    const { values } = model;
    let at = below(random, 2) * below(random, size + 1);
    const cursor = at === 0 ? real.listIterator() : real.listIterator(at);
    times(20, (turn) => {
      if (turn === 3) real.fill('later').remove(model.keys[0]);
      const state = ['hasNext', 'nextIndex', 'hasPrevious', 'previousIndex'];
      const expected = [at < size, at, at > 0, at - 1];
      expectMatch(
        state.map((name) => cursor[name]()),
        expected,
      );
      const [name, end] = random() < 0.6 ? ['next', size] : ['previous', 0];
      if (at === end) expectError(() => cursor[name](), RangeError, 'OUT_OF_RANGE', `${name}: `);
      else expectMatch(cursor[name](), name === 'next' ? values[at++] : values[--at]);
    });
  });

  test('reads no element to start', () => {
    const source = Object.defineProperty([1, 2], 0, { get: expect.unreachable });
    expect(Collection.init(source).listIterator(1).next()).toBe(2);
  });

  test('checks its position', () => {
    const at = (position) => () => Collection.of('a').listIterator(position);
    for (const position of [-1, 2, 0.5, NaN])
      expectError(at(position), RangeError, 'OUT_OF_RANGE', /^listIterator: position .* 0 to 1/);
    expectError(at('0'), TypeError, 'INVALID_TYPE', /received '0'/);
  });
});

refusesArguments([
  ['joinToString', [', '], 'INVALID_TYPE', /options must be an object/],
  ['joinToString', [{ seperator: '' }], 'INVALID_TYPE', /seperator/],
  ...['separator', 'lastSeparator', 'prefix', 'postfix', 'transform'].map((name) => [
    'joinToString',
    [{ [name]: 1 }],
    'INVALID_TYPE',
    new RegExp(`options.${name} `),
  ]),
  ['joinToString', [{ limit: -1 }], 'OUT_OF_RANGE', /options.limit/],
]);

readsOnlyWhatItNeeds([['joinToString', (s) => s.joinToString({ limit: 2 }), '0, 1, ...', 3]]);
