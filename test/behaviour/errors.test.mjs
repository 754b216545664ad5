import { inspect } from 'node:util';
import { Collection, compareBy, compareByDescending } from 'kollect';
import { describe, expect, test } from 'vitest';
import { expectError, thrownBy } from '../support/expect.mjs';

const names = (text) => text.trim().split(/\s+/);
const same = (value) => value;
const pair = (value) => [value, value];
const makers = {
  list: (values = [3, 1, 2]) => Collection.from(values),
  keyed: (values = [3, 1, 2]) => Collection.fromPairs(values.map((value, i) => [`k${i}`, value])),
};
const { list, keyed } = makers;
const kinds = Object.entries(makers);
const snapshot = (collection) =>
  Array.from(collection.entries(), ([key, value]) => [
    key,
    value instanceof Collection ? snapshot(value) : value,
  ]);

/** Runs `check`, which must leave every Collection among `values` as it was. */
function expectUnchanged(values, check) {
  const collections = values.filter((value) => value instanceof Collection);
  const before = collections.map(snapshot);
  check();
  expect(collections.map(snapshot)).toStrictEqual(before);
}

const classes = { OUT_OF_RANGE: RangeError, TOO_LARGE: RangeError, TOO_DEEP: RangeError };

function expectRefusal(receiver, method, args, code, detail = '') {
  const message = new RegExp(`^${method}: .*${detail}`);
  expectUnchanged([receiver, ...args], () =>
    expectError(() => receiver[method](...args), classes[code] ?? TypeError, code, message),
  );
}

const received = (value) => `received .*${inspect(value).replace(/[^\w\s]/g, '\\$&')}`;
const typeErrors = (...values) => values.map((value) => [value, 'INVALID_TYPE']);
const rangeErrors = (...values) => values.map((value) => [value, 'OUT_OF_RANGE']);
const required = (cases) => [...cases, ...typeErrors(undefined)];

const notNumbers = typeErrors('1', null, 1n, true, [1]);
const notFinite = [...notNumbers, ...rangeErrors(NaN, Infinity, -Infinity)];
const notIntegers = [...notFinite, ...rangeErrors(1.5)];
const notCounts = [...notIntegers, ...rangeErrors(-1)];
const notSizes = [...notCounts, ...rangeErrors(0)];
const notKeySelectors = typeErrors(null, 7, true, {}, Symbol('s'));
const notSelectors = [...notKeySelectors, ...typeErrors(['a'])];
const notFunctions = [...notSelectors, ...typeErrors('length')];
const notSources = typeErrors(null, 7, true, Symbol('s'), same, new Date(0), /a/);
const notOptions = typeErrors(null, 7, 'natural', true, [], same);
const notDestinations = required(typeErrors(null, 7, [], {}, new Map(), new Set()));

/** Marks the argument under test. */
const _ = Symbol('the wrong argument');
const groups = () => Collection.fromPairs([[3, Collection.of(0)]]);
const takingOthers = `containsAll containsAllKeys containsAllValues zip plus minus intersect
  intersectKeys union intersectValues subtract addAll removeAll retainAll`;
const takingPredicates = `all indexOfFirst indexOfLast filter filterNot partition takeWhile
  takeLastWhile dropWhile dropLastWhile removeWhile retainWhile`;
const takingOptionalPredicates = 'count first last single any none';
const orderingByValue = 'min max sorted sortedDescending sort sortDescending';
const orderingByKey = 'minBy maxBy sortedBy sortedByDescending sortBy sortByDescending';
const takingComparators = 'minWith maxWith sortedWith sortWith';

// Methods, their arguments, the name of the one under test, its wrong values, and for a callback
// one that works. A function among the arguments that is named here makes a fresh destination.
const fresh = (args, value) =>
  args.map((arg) => (arg === _ ? value : [list, keyed, groups].includes(arg) ? arg() : arg));
const always = () => true;
const never = () => false;
const callbacks = [
  ['get', ['absent', _], 'orElse', notFunctions, same],
  [takingOptionalPredicates, [_], 'predicate', notFunctions, never],
  [takingPredicates, [_], 'predicate', required(notFunctions), always],
  ['binarySearchBy', [1, _], 'selector', required(notKeySelectors), same],
  [
    `distinctBy groupBy associateBy ${orderingByKey}`,
    [_],
    'selector',
    required(notKeySelectors),
    same,
  ],
  ['sumBy', [_], 'selector', required(notSelectors), same],
  ['map mapValues flatMap', [_], 'transform', required(notSelectors), pair],
  [
    'associate',
    [_],
    'transform',
    required(notSelectors).filter(([v]) => typeof v !== 'string'),
    pair,
  ],
  ['chunked', [1, _], 'transform', notSelectors, same],
  ['windowed', [1, 1, false, _], 'transform', notSelectors, same],
  ['zip', [[1, 2, 3], _], 'transform', notFunctions, same],
  ['chunkedWhile', [_], 'predicate', required(notFunctions), always],
  ['zipWithNext', [_], 'transform', notFunctions, same],
  ['groupBy associateBy', [same, _], 'valueTransform', notSelectors, same],
  ...[list, keyed].flatMap((destination) => [
    ['filterTo', [destination, _], 'predicate', required(notFunctions), always],
    ['filterNotTo', [destination, _], 'predicate', required(notFunctions), never],
    ['mapTo', [destination, _], 'transform', required(notSelectors), same],
  ]),
  ['flatMapTo', [list, _], 'transform', required(notSelectors), pair],
  ['associateTo', [keyed, _], 'transform', required(notSelectors), pair],
  ['associateByTo groupByTo', [groups, _], 'selector', required(notKeySelectors), same],
  ['associateByTo groupByTo', [groups, same, _], 'valueTransform', notSelectors, same],
  ['fold foldRight', [0, _], 'op', required(notFunctions), same],
  ['reduce reduceRight', [_], 'op', required(notFunctions), same],
  ['forEach onEach', [_], 'action', required(notFunctions), same],
  [takingComparators, [_], 'comparator', required(notFunctions), (a, b) => a - b],
  ['shuffle shuffled', [_], 'random', notFunctions, () => 0],
];
const ordered = [
  [orderingByValue, [_]],
  [orderingByKey, [same, _]],
  ['binarySearch', [1, _]],
  ['binarySearchBy', [1, same, _]],
];
const otherArguments = [
  ['at', [_], 'position', required(notIntegers)],
  ['take takeLast drop dropLast', [_], 'count', required(notCounts)],
  ['copyOf', [_], 'count', notCounts],
  ['copyOfRange', [_, 3], 'from', required(notCounts)],
  ['copyOfRange', [0, _], 'to', required(notCounts)],
  ['fill', [0, _], 'from', notCounts],
  ['fill', [0, 0, _], 'to', notCounts],
  ['slice', [_], '(start|keys)', typeErrors('1', null, true, 1n)],
  ['slice', [0, _], 'end', notNumbers],
  ['flatten', [_], 'depth', notCounts.filter(([value]) => value !== Infinity)],
  ['chunked windowed', [_], 'size', required(notSizes)],
  ['windowed', [1, _], 'step', notSizes],
  ['windowed', [1, 1, _], 'partial', typeErrors(1, 'yes', null, same)],
  [takingOthers, [_], '(other|values|keys)', required(notSources)],
  ['filterTo filterNotTo mapTo flatMapTo', [_, same], 'destination', notDestinations],
  ['associateTo associateByTo groupByTo', [_, pair], 'destination', notDestinations],
  ['toCollection', [_], 'destination', notDestinations],
  ...ordered.map((row) => [...row, '(order|options)', notOptions]),
];
const byMethod = (rows) =>
  rows.flatMap(([methods, ...rest]) => names(methods).map((m) => [m, ...rest]));

describe('a wrong argument', () => {
  const rows = byMethod([...callbacks, ...otherArguments]);
  test.each(rows.map(([method, args, name, cases]) => [method, name, args, cases]))(
    '%s: %s',
    (method, name, args, cases) => {
      for (const [value, code] of cases) {
        for (const receiver of [list(), keyed(), list([])]) {
          expectRefusal(
            receiver,
            method,
            fresh(args, value),
            code,
            `\\b${name}\\b.*${received(value)}`,
          );
        }
      }
    },
  );

  test.each([
    ['init', 'source', [_], notSources],
    ['from', 'source', [_], required(notSources)],
    ['fromPairs', 'pairs', [_], required(notSources)],
    ['range', 'start', [_, 3], required(notFinite)],
    ['range', 'end(Exclusive)?', [0, _], required(notFinite)],
    ['range', 'step', [0, 3, _], [...notFinite, ...rangeErrors(0)]],
    ['generate', 'count', [_, same], required(notCounts)],
    ['generate', '\\w+ must be a function', [0, _], required(notFunctions)],
  ])('Collection.%s: %s', (method, name, args, cases) => {
    for (const [value, code] of cases) {
      expectRefusal(Collection, method, fresh(args, value), code, `${name}.*${received(value)}`);
    }
  });

  test('set: key, on a list', () => {
    for (const [key, code] of [...required(notCounts), ...rangeErrors(4)]) {
      expectRefusal(list(), 'set', [key, 0], code, `key.*${received(key)}`);
    }
  });

  test('putAll: other', () => {
    for (const [value, code] of required(notSources)) {
      expectRefusal(keyed(), 'putAll', [value], code, `(other|values).*${received(value)}`);
    }
  });

  const badOrders = [
    [{ natural: 1 }, 'INVALID_TYPE', 'natural.*received 1'],
    [{ ignoreCase: 'yes' }, 'INVALID_TYPE', "ignoreCase.*received 'yes'"],
    [{ locale: 7 }, 'INVALID_TYPE', 'locale.*received 7'],
    [{ locale: 'no such tag' }, 'OUT_OF_RANGE', "locale.*received 'no such tag'"],
    [{ missing: true }, 'INVALID_TYPE', 'missing.*received true'],
    [{ missing: 'middle' }, 'OUT_OF_RANGE', "missing.*received 'middle'"],
    [{ ignorecase: true }, 'INVALID_TYPE', "received 'ignorecase'"],
  ];

  test.each(byMethod(ordered))('%s: each order option', (method, args) => {
    for (const [order, code, detail] of badOrders) {
      expectRefusal(list(), method, fresh(args, order), code, detail);
    }
  });

  test.each([
    ['compareBy', { compareBy }],
    ['compareByDescending', { compareByDescending }],
    ['thenBy', compareBy(same)],
    ['thenByDescending', compareBy(same)],
  ])('%s: selector and order', (method, owner) => {
    for (const [value, code] of required(notKeySelectors)) {
      expectRefusal(owner, method, [value], code, `selector.*${received(value)}`);
    }
    for (const [order, code, detail] of badOrders) {
      expectRefusal(owner, method, [same, order], code, detail);
    }
  });

  test.each([
    ['binarySearch', [1, _]],
    ['binarySearchBy', [1, same, _]],
  ])('%s: from and to', (method, args) => {
    for (const name of ['from', 'to']) {
      for (const [value, code] of notCounts) {
        const detail = `\\b${name}\\b.*${received(value)}`;
        expectRefusal(list(), method, fresh(args, { [name]: value }), code, detail);
      }
    }
  });

  test.each(kinds)('from past to, on a %s', (_kind, make) => {
    for (const [from, to] of [
      [2, 1],
      [9, 8],
    ]) {
      const refused = (method, ...args) =>
        expectRefusal(make(), method, args, 'OUT_OF_RANGE', `(from|to).*received.*(${from}|${to})`);
      refused('copyOfRange', from, to);
      refused('fill', 0, from, to);
      refused('binarySearch', 1, { from, to });
      refused('binarySearchBy', 1, same, { from, to });
    }
  });

  test('a message stays on one short line, whatever was received', () => {
    const unprintable = { [inspect.custom]: () => expect.fail('not printable') };
    for (const value of [
      'x\n'.repeat(1e5),
      new Array(1e5).fill('x'),
      new Error('x'),
      unprintable,
    ]) {
      expectError(() => list().take(value), TypeError, 'INVALID_TYPE', /^take: count .{1,200}$/);
    }
  });
});

describe('the wrong kind', () => {
  test.each([
    ['add', keyed, [1]],
    ['putAll', list, [{ a: 1 }]],
    ['flatMapTo', list, [keyed, pair]],
    ['associateTo', list, [list, pair]],
    ['associateByTo', list, [list, same]],
    ['groupByTo', list, [list, same]],
  ])('%s', (method, make, args) => {
    for (const receiver of [make(), make([])]) {
      expectRefusal(receiver, method, fresh(args), 'WRONG_KIND', 'received a (list|keyed)');
    }
  });
});

describe.each(kinds)('a wrong element or result, on a %s', (_kind, make) => {
  /** A short and a long collection that end in `odd`, with its position. */
  const endingIn = (odd, fill = same) =>
    [2, 600].map((at) => [make([...Array.from({ length: at }, (_v, i) => fill(at - i)), odd]), at]);

  test.each(
    byMethod([
      [orderingByValue, []],
      [orderingByKey, [same]],
      ['sortedWith sortWith', [compareBy(same)]],
    ]),
  )('%s refuses a key with no order', (method, args) => {
    for (const odd of [{}, Symbol('s'), same, new Map(), [{}]]) {
      for (const [receiver] of [...endingIn(odd), ...endingIn(odd, String)]) {
        expectRefusal(receiver, method, args, 'UNORDERABLE', 'received');
      }
    }
  });

  test('a binary search refuses a key with no order', () => {
    expectRefusal(make(), 'binarySearch', [{}], 'UNORDERABLE', received({}));
    expectRefusal(make([{}]), 'binarySearch', [1], 'UNORDERABLE', received({}));
    expectRefusal(make(), 'binarySearchBy', [{}, same], 'UNORDERABLE', received({}));
    expectRefusal(make(), 'binarySearchBy', [1, () => ({})], 'UNORDERABLE', received({}));
  });

  test.each([
    ['sum', [], [1n]],
    ['average', [], [1n]],
    ['sumBy', [same], [1n]],
    ['toFloat64Array', [], [1n, null, undefined]],
  ])('%s names the position of a non-number', (method, args, more) => {
    for (const odd of ['1', true, {}, new Date(0), [1], Symbol('s'), ...more]) {
      for (const [receiver, at] of endingIn(odd)) {
        expectRefusal(
          receiver,
          method,
          args,
          'NOT_A_NUMBER',
          `position ${at}\\b.*${received(odd)}`,
        );
      }
    }
  });

  test('a number among bigints is refused', () => {
    expectRefusal(make([null, 1n, 2]), 'sum', [], 'NOT_A_NUMBER', 'position 2\\b.*received 2');
  });

  test.each(names(takingComparators))('%s refuses a comparator that gives no number', (method) => {
    for (const result of [true, undefined, '1', 1n]) {
      expectRefusal(
        make(),
        method,
        [() => result],
        'INVALID_TYPE',
        `comparator.*${received(result)}`,
      );
    }
  });

  test.each(['shuffle', 'shuffled'])('%s refuses a draw outside 0 to 1', (method) => {
    for (const [draw, code] of [...rangeErrors(1, -0.1, NaN), ...typeErrors('0', undefined)]) {
      expectRefusal(make(), method, [() => draw], code, `random.*${received(draw)}`);
    }
  });

  test('a pair is an array of two', () => {
    for (const odd of ['ab', 7, null, undefined, [], [1], [1, 2, 3]]) {
      const pairs = [['a', 1], odd];
      expectRefusal(Collection, 'fromPairs', [pairs], 'INVALID_TYPE', received(odd));
      expectRefusal(make(pairs), 'associate', [same], 'INVALID_TYPE', received(odd));
      expectRefusal(make(pairs), 'associateTo', [keyed(), same], 'INVALID_TYPE', received(odd));
    }
  });

  test('groupByTo refuses to extend what is not a group', () => {
    const destination = groups().set(2, 'text');
    expectRefusal(make(), 'groupByTo', [destination, same], 'INVALID_TYPE', received('text'));
  });
});

test.each(['toObject', 'toJSON'])('%s refuses keys with no text, or the same text', (method) => {
  const epoch = new Date(0);
  const lone = [Symbol('s'), {}, [1], same, new Date(NaN)].map((key) => [key]);
  for (const keys of [...lone, [1, '1'], [1, 1n], [null, 'null'], [epoch, epoch.toISOString()]]) {
    expectRefusal(Collection.fromPairs(keys.map(pair)), method, [], 'KEY_TEXT');
  }
});

describe('an error from user code passes through and changes nothing', () => {
  const problem = { reason: 'not even an Error' };
  const failingAt =
    (call, callback) =>
    (...args) => {
      if (--call === 0) throw problem;
      return callback(...args);
    };

  test.each(
    byMethod(callbacks).map(([method, args, name, , works]) => [method, name, args, works]),
  )('%s: %s', (method, _name, args, works) => {
    for (const receiver of [3, 300].flatMap((length) => {
      const values = Array.from({ length }, (_v, i) => length - i);
      return [list(values), keyed(values), Collection.init(Int32Array.from(values))];
    })) {
      let calls = 0;
      receiver.copyOf()[method](...fresh(args, (...given) => (calls++, works(...given))));
      for (const call of [1, calls]) {
        const given = fresh(args, failingAt(call, works));
        expectUnchanged([receiver, ...given], () => {
          expect(thrownBy(() => receiver[method](...given))).toBe(problem);
        });
      }
    }
  });

  test.each(names(takingComparators))('%s: a selector of compareBy', (method) => {
    const receiver = list();
    const comparator = compareBy(() => 0).thenBy(failingAt(2, same));
    expectUnchanged([receiver], () =>
      expect(thrownBy(() => receiver[method](comparator))).toBe(problem),
    );
  });

  test('generate', () => {
    expect(thrownBy(() => Collection.generate(3, failingAt(3, same)))).toBe(problem);
  });

  test.each(names(`${takingOthers} putAll slice`))('%s: an iterable', (method) => {
    function* failing() {
      yield* method.endsWith('Keys') ? [] : [3];
      throw problem;
    }
    for (const receiver of method === 'putAll' ? [keyed()] : [list(), keyed()]) {
      expectUnchanged([receiver], () =>
        expect(thrownBy(() => receiver[method](failing()))).toBe(problem),
      );
    }
  });
});

describe('limits', () => {
  const LIST = 100_000_000;
  const KEYED = 16_000_000;
  /** An array of holes, which takes no memory. */
  function holes(length) {
    const array = [];
    array[2 ** 31] = 0;
    array.length = length;
    return array;
  }
  /** Zeroed pages take no memory until they are written to. */
  const zeros = (length) => new Uint8Array(length);

  test.each([
    ['init', () => Collection.init(holes(LIST + 1))],
    ['from', () => Collection.from(zeros(LIST + 1))],
    ['range', () => Collection.range(0, LIST + 1)],
    ['range', () => Collection.range(0, 1, Number.MIN_VALUE)],
    ['range', () => Collection.range(-Number.MAX_VALUE, Number.MAX_VALUE)],
    ['generate', () => Collection.generate(LIST + 1, () => expect.fail('ran'))],
    ['add', () => Collection.init(zeros(LIST)).add(0)],
    ['set', () => Collection.init(zeros(LIST)).set(LIST, 0)],
    ['addAll', () => list().addAll(zeros(LIST))],
    ['plus', () => list().plus(zeros(LIST))],
    ['toCollection', () => Collection.init(zeros(LIST)).toCollection(list())],
    ['flatten', () => Collection.of([0], zeros(LIST)).flatten()],
    ['flatten', () => Collection.of(holes(LIST + 1)).flatten()],
    ['flatMap', () => list().flatMap(() => zeros(LIST + 1))],
    ['flatMapTo', () => list([0]).flatMapTo(list(), () => zeros(LIST))],
    ['windowed', () => Collection.range(0, 30_000).windowed(15_000)],
    ['putAll', () => keyed().putAll(zeros(KEYED + 1))],
    ['addAll', () => keyed().addAll(zeros(KEYED + 1))],
    ['plus', () => keyed().plus(zeros(KEYED + 1))],
    ['toCollection', () => Collection.init(zeros(KEYED + 1)).toCollection(keyed())],
    ['toMap', () => Collection.init(zeros(2 ** 24 + 1)).toMap()],
  ])('%s refuses too many elements before it takes the memory (%#)', (method, action) => {
    const peak = () => process.resourceUsage().maxRSS * 1024;
    const before = peak();
    expectError(action, RangeError, 'TOO_LARGE', new RegExp(`^${method}: `));
    expect(peak() - before).toBeLessThan(80e6);
  });

  test('a list of exactly the limit is accepted', () => {
    expect(Collection.init(zeros(LIST)).size).toBe(LIST);
  });

  test('arrays that share their parts are refused before they unfold', () => {
    const doubled = () => Array.from({ length: 60 }).reduce((inner) => [inner, inner], 0);
    const rows = Collection.of(doubled());
    expectError(() => rows.containsValue(doubled()), RangeError, 'TOO_LARGE', /an array key/);
    expectError(() => rows.distinct(), RangeError, 'TOO_LARGE', /an array key/);
  });

  const nested = (levels) => Array.from({ length: levels }).reduce((inner) => [inner], 0);
  function cycle() {
    const array = [];
    array.push(array, array);
    return array;
  }

  // Each takes two separate values of the same shape.
  test.each([
    ...names('containsValue indexOf lastIndexOf keyOf binarySearch').map((m) => [
      m,
      (a, b) => list([a])[m](b),
    ]),
    ...names(`distinct toSet ${orderingByValue}`).map((m) => [m, (a, b) => list([a, b])[m]()]),
    ...names(`distinctBy groupBy associateBy ${orderingByKey}`).map((m) => [
      m,
      (a, b) => list([a, b])[m](same),
    ]),
    ...names(`containsAll containsAllValues minus intersect union intersectValues subtract removeAll
      retainAll`).map((m) => [m, (a, b) => list([a])[m]([b])]),
    ['remove', (a, b) => list([a]).remove(0, b)],
    ['set', (a) => keyed().set(a, 1)],
    ['fromPairs', (a) => Collection.fromPairs([[a, 1]])],
    ['init', (a) => Collection.init(new Map([[a, 1]]))],
    ['associate', (a) => list([a]).associate(pair)],
    ['flatten', (a) => list([a]).flatten(Infinity)],
  ])('%s takes 1,000 levels, and refuses more or a cycle', (method, action) => {
    action(nested(1000), nested(1000));
    for (const make of [() => nested(1001), () => nested(50_000), cycle]) {
      expectError(() => action(make(), make()), RangeError, 'TOO_DEEP', new RegExp(`^${method}: `));
    }
  });

  test('flatten refuses a cycle through a Set or a Collection', () => {
    for (const container of [new Set([1]), Collection.of(1)]) {
      container.add(container);
      expectError(
        () => Collection.of(container).flatten(Infinity),
        RangeError,
        'TOO_DEEP',
        /^flatten: /,
      );
    }
  });

  test('a key that is too deep leaves a destination unchanged', () => {
    const keys = list(['fine', nested(1001)]);
    expectRefusal(keys, 'associateTo', [keyed(), pair], 'TOO_DEEP');
    expectRefusal(keys, 'associateByTo', [keyed(), same], 'TOO_DEEP');
    expectRefusal(keys, 'groupByTo', [groups(), same], 'TOO_DEEP');
    expectRefusal(keyed(), 'putAll', [new Map(keys.map(pair))], 'TOO_DEEP');
  });
});
