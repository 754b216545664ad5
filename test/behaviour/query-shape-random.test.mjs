import { constants } from 'node:buffer';
import { runInNewContext } from 'node:vm';
import { AsyncSequence, Collection, Sequence } from 'kollect';
import { describe, expect, test } from 'vitest';
import { expectError } from '../support/expect.mjs';
import { times } from '../support/pools.mjs';
import { seededRandom } from '../support/random.mjs';

const classOf = (code) => (/RANGE|LARGE/.test(code) ? RangeError : TypeError);

test.each([
  [
    'where',
    ['a', '==', 1],
    'OUT_OF_RANGE',
    /one of '=', '!=', '<', '<=', '>', '>=', 'in', 'not in', 'between', received '=='/,
  ],
  ['where', ['a', 'toString', 1], 'OUT_OF_RANGE', /operator/],
  ['where', ['a', 5], 'INVALID_TYPE', /operator .* received 5/],
  ['where', ['a', '='], 'INVALID_TYPE', /value must follow/],
  ['where', [5, '=', 1], 'INVALID_TYPE', /selector .* received 5/],
  ...[[], ['a'], [null], [[]], [() => true], [new Map()], [{ [Symbol('a')]: 1 }]].map((args) => [
    'where',
    args,
    'INVALID_TYPE',
    /criteria/,
  ]),
  ...['ab', Object('ab'), 5, null, {}, new Map()].flatMap((value) =>
    ['in', 'not in'].map((operator) => [
      'where',
      ['a', operator, value],
      'INVALID_TYPE',
      /list of values/,
    ]),
  ),
  ...['ab', [1], [1, 2, 3], null, [1, 'z']].map((value) => [
    'where',
    ['a', 'between', value],
    'INVALID_TYPE',
    /'between'/,
  ]),
  ['where', ['a', '<', {}], 'UNORDERABLE', /value .* received {}/],
  ['where', ['a', 'between', [1, {}]], 'UNORDERABLE', /value .* received {}/],
  ['filterIsInstance', ['string'], 'INVALID_TYPE', /type must be a class/],
  ['filterIsInstance', [() => true], 'INVALID_TYPE', /type must be a class/],
  ['mapNotNull', [], 'INVALID_TYPE', /transform/],
  ['duplicates', [null], 'INVALID_TYPE', /selector/],
  ['containsAny', [5], 'INVALID_TYPE', /values .* received 5/],
  ['chunkedBy', [2], 'INVALID_TYPE', /selector/],
  ['splitInto', [0], 'OUT_OF_RANGE', /parts .* received 0/],
  ['padded', [-1, 0], 'OUT_OF_RANGE', /size .* received -1/],
  ['padded', [1e8 + 1, 0], 'TOO_LARGE', /100000001/],
  ['joinToString', [', '], 'INVALID_TYPE', /options must be an object/],
  ['joinToString', [{ seperator: '' }], 'INVALID_TYPE', /seperator/],
  ...['separator', 'lastSeparator', 'prefix', 'postfix', 'transform'].map((name) => [
    'joinToString',
    [{ [name]: 1 }],
    'INVALID_TYPE',
    new RegExp(`options.${name} `),
  ]),
  ['joinToString', [{ limit: -1 }], 'OUT_OF_RANGE', /options.limit/],
  ['random', [0.5], 'INVALID_TYPE', /random must be a function/],
  ['sample', [1.5], 'OUT_OF_RANGE', /count/],
  ['sample', [1, { weights: 'a' }], 'INVALID_TYPE', /weights/],
  ['sample', [1, { weight: 1 }], 'INVALID_TYPE', /options.weight/],
  ['sample', [1, { random: 1 }], 'INVALID_TYPE', /random must be a function/],
])('%s refuses %o, with no elements too', (name, args, code, message) => {
  for (const empty of [Collection.of(), Sequence.from([])]) {
    const named = new RegExp(`^${name}: .*${message.source}`);
    expectError(() => empty[name](...args), classOf(code), code, named);
  }
});

test('the methods that select or reorder keep a subclass', () => {
  class Rows extends Collection {}
  const rows = new Rows([{ a: 1 }, { a: 1 }]);
  const results = [
    ...[rows.where({ a: 1 }), rows.where('a', '>', 0), rows.filterNotNull()],
    ...[rows.filterIsInstance(Object), rows.duplicates('a'), rows.sample(1)],
    rows.permutations().first(),
  ];
  for (const result of results) expect(result).toBeInstanceOf(Rows);
});

describe('where', () => {
  test('a value is never read as an operator', () => {
    const values = [5, '>', ['>', 1], [5, 6], { '>': 1 }, (n) => n > 1];
    const rows = Collection.init(values).map((a) => ({ a }));
    for (const a of values) expect(rows.where({ a }).map('a').toArray()).toEqual([a]);
  });

  test('each call has its own value and operator, however often a path is used', () => {
    const keys = times(20_000, (i) => [i, BigInt(i), String(i), null][i % 4]);
    const rows = Collection.init(keys).map((a) => ({ a }));
    const isNumeric = (a) => typeof a === 'number' || typeof a === 'bigint';
    for (const bound of [100, 101n, '50', 7000.5, '7', 101]) {
      const fitting = keys.filter((a) => (isNumeric(bound) ? isNumeric(a) : typeof a === 'string'));
      expect(rows.where('a', '>', bound).size).toBe(fitting.filter((a) => a > bound).length);
      expect(rows.where('a', '<=', bound).size).toBe(fitting.filter((a) => a <= bound).length);
    }
  });

  test('a long list may hold rows of any shape, whatever its first one is', () => {
    const shapes = [
      { a: { b: 1 } },
      { c: 0, 'a.b': 1 },
      { a: null },
      null,
      'text',
      { a: { b: 0 } },
    ];
    for (const first of shapes) {
      const rows = Collection.init([first, ...times(6000, (i) => shapes[i % 6])]);
      expect(rows.where('a.b', '>', 0).size).toBe(shapes.indexOf(first) < 2 ? 2001 : 2000);
      expect(rows.where({ toString: undefined }).size).toBe(5001 - (first === 'text'));
    }
  });

  test('takes any number of criteria', () => {
    const row = Object.fromEntries(times(6, (i) => [`field${i}`, i]));
    const rows = Collection.generate(40, (i) => ({ ...row, field5: i }));
    expect(rows.where(row).toArray()).toEqual([row]);
  });

  test('in reads each of its values once', () => {
    let reads = 0;
    const counted = (n) => Object.defineProperty([0], 0, { get: () => (reads++, n) });
    const values = times(300, counted);
    expect(Collection.range(0, 600).where((n) => [n], 'in', values).size).toBe(300);
    expect(reads).toBe(300);
  });
});

test('filterIsInstance follows subclasses, bound classes and Symbol.hasInstance', () => {
  class Animal {}
  class Dog extends Animal {}
  class Even {
    static [Symbol.hasInstance] = (value) => value === 2;
  }
  const [animal, dog, foreign, symbol] = [new Animal(), new Dog(), runInNewContext('[]'), Symbol()];
  const values = Collection.of(animal, dog, 2, foreign, symbol, Object('boxed'));
  const kept = (type) => values.filterIsInstance(type).toArray();
  expect(kept(Animal)).toStrictEqual([animal, dog]);
  expect(kept(Dog.bind(null))).toStrictEqual([dog]);
  expect([Even, Array, Symbol, String].map(kept)).toEqual([[2], [foreign], [symbol], []]);
});

test('unzip names the position of what is not a pair', () => {
  for (const odd of ['ab', [1], [1, 2, 3], null])
    expectError(() => Collection.of([1, 2], odd).unzip(), TypeError, 'INVALID_TYPE', /position 1 /);
});

test('permutations holds the elements as they were, and runs again', () => {
  const source = ['b', 'a', 'a'];
  const letters = Collection.init(source);
  const words = letters.permutations().map((order) => order.toArray().join(''));
  source.fill('x');
  letters.clear();
  const expected = ['baa', 'baa', 'aba', 'aab', 'aba', 'aab'];
  expect([words.toArray(), words.toArray()]).toEqual([expected, expected]);
});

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

describe('sample', () => {
  const TRIALS = 6000;

  /** Each outcome comes within four standard deviations of its chance, and no other comes. */
  function expectChances(chances, outcomeOf) {
    const random = seededRandom('sample');
    const counts = Object.fromEntries(Object.keys(chances).map((outcome) => [outcome, 0]));
    for (let i = 0; i < TRIALS; i++) counts[outcomeOf(random)]++;
    expect(Object.keys(counts)).toEqual(Object.keys(chances));
    for (const [outcome, chance] of Object.entries(chances)) {
      const deviation = Math.sqrt(TRIALS * chance * (1 - chance));
      expect(Math.abs(counts[outcome] - TRIALS * chance)).toBeLessThan(4 * deviation);
    }
  }

  test('every ordered pair is as likely as any other', () => {
    const chances = Object.fromEntries(
      ['ab', 'ac', 'ba', 'bc', 'ca', 'cb'].map((pair) => [pair, 1 / 6]),
    );
    const letters = Collection.init('abc');
    expectChances(chances, (random) => letters.sample(2, { random }).toArray().join(''));
  });

  test('a few from many are spread evenly', () => {
    const numbers = Collection.range(0, 100);
    const chances = Object.fromEntries(times(100, (n) => [n, 0.01]));
    expectChances(chances, (random) => numbers.sample(3, { random }).last());
  });

  test.each([1, Number.MIN_VALUE, Number.MAX_VALUE / 4])(
    'draws in proportion to weights of about %d',
    (unit) => {
      const weights = Collection.init({ a: unit, z: 0, b: 2 * unit, c: 3 * unit });
      const chances = { ab: 1 / 15, ac: 1 / 10, ba: 1 / 12, bc: 1 / 4, ca: 1 / 6, cb: 1 / 3 };
      expectChances(chances, (random) =>
        weights
          .sample(2, { weight: (weight) => weight, random })
          .keys()
          .toArray()
          .join(''),
      );
    },
  );

  test.each([0, 1 - 2 ** -53])('weight 0 is never drawn, even when random gives %d', (draw) => {
    const options = { weight: (weight) => weight, random: () => draw };
    expect(Collection.of(0, 5e-324, -0).sample(3, options).toArray()).toEqual([5e-324]);
  });

  test.each([-1, NaN, Infinity, '1', 1n, null, undefined])('refuses the weight %o', (weight) => {
    const code = typeof weight === 'number' ? 'OUT_OF_RANGE' : 'INVALID_TYPE';
    const rows = Collection.of({ weight: 1 }, { weight });
    for (const source of [rows, rows.asSequence()]) {
      const run = () => source.sample(1, { weight: 'weight' }).toArray();
      expectError(run, classOf(code), code, /^sample: the weight at position 1 /);
    }
  });

  test('refuses a generator that leaves its range', () => {
    const one = Collection.of(1);
    for (const run of [() => one.random(() => 1), () => one.sample(1, { random: () => 1 })])
      expectError(run, RangeError, 'OUT_OF_RANGE', /the result of random/);
  });

  test('without weights, the cost does not go by the size', () => {
    const many = Collection.init(new Uint8Array(50_000_000));
    let drawn = 0;
    for (let i = 0; i < 10_000; i++) drawn += many.sample(2).size;
    expect(drawn).toBe(20_000);
  });
});
