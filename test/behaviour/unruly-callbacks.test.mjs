import { Collection, compareBy } from 'kollect';
import { describe, expect, test } from 'vitest';
import { expectSame } from '../support/expect.mjs';
import { seededRandom } from '../support/random.mjs';

const SIZES = [9, 5000];
const names = (text) => text.trim().split(/\s+/);
const ascending = (a, b) => a - b;
/** 0 to size - 1, out of order. */
const scrambled = (size) => Array.from({ length: size }, (_, i) => (i * 7919 + 4) % size);
const keyedOf = (values) => Collection.fromPairs(values.map((value, i) => [`k${i}`, value]));
const noEntries = () => Collection.init(new Map());

// Each callback still gives a valid result when its element has gone and reads as undefined.
const key = (value) => value ?? 0;
const odd = (value) => value % 2 === 1;
const pair = (value) => [key(value) % 50, value];
const add = (total, value) => key(total) + key(value);
const compare = (a, b) => key(a) - key(b);
const text = (value) => `n${value}`;

/** Each entry runs one method, with `hook` wrapped around its callback. */
const calls = [
  ...[
    ['count filter filterNot partition removeWhile retainWhile', odd],
    ['all takeWhile takeLastWhile dropWhile dropLastWhile', () => true],
    ['any none first last single indexOfFirst indexOfLast', () => false],
    ['map mapValues forEach onEach sumBy', key],
    ['distinctBy groupBy associateBy minBy maxBy', key],
    ['sortedBy sortedByDescending sortBy sortByDescending', key],
    ['distinctBy groupBy minBy sortedBy', text],
    ['flatMap associate', pair],
    ['reduce reduceRight zipWithNext', add],
    ['chunkedWhile', (previous, next) => previous < next],
    ['minWith maxWith sortedWith sortWith', compare],
    ['shuffled shuffle', () => 0.25],
  ].flatMap(([methods, callback]) =>
    names(methods).map((m) => [m, (c, hook) => c[m](hook(callback))]),
  ),
  ...names('fold foldRight').map((m) => [m, (c, hook) => c[m](0, hook(add))]),
  ...names('groupBy associateBy').map((m) => [m, (c, hook) => c[m](odd, hook(key))]),
  ...names('sortedWith sortWith minWith').map((m) => [
    m,
    (c, hook) => c[m](compareBy(hook(odd)).thenByDescending(hook(text))),
  ]),
  ...names('filterTo filterNotTo mapTo').map((m) => [m, (c, hook) => c[m](noEntries(), hook(odd))]),
  ...names('mapTo flatMapTo').map((m) => [m, (c, hook) => c[m](Collection.of(0), hook(pair))]),
  ...names('associateByTo groupByTo').map((m) => [m, (c, hook) => c[m](noEntries(), hook(odd))]),
  ['page', (c, hook) => c.page(compareBy(hook(odd)).thenBy(hook(text)), { size: 5 }).items],
  ['whereAny', (c, hook) => c.whereAny([hook(key), '<', 9], [hook(text), 'contains', '7'])],
  ['associateTo', (c, hook) => c.associateTo(noEntries(), hook(pair))],
  ['get', (c, hook) => c.get(-1, hook(key))],
  ['binarySearchBy', (c, hook) => c.binarySearchBy(3, hook(key))],
  [
    'chunked',
    (c, hook) =>
      c.chunked(
        4,
        hook((chunk) => chunk.toArray()),
      ),
  ],
  [
    'windowed',
    (c, hook) =>
      c.windowed(
        3,
        2,
        true,
        hook((window) => window.toArray()),
      ),
  ],
  ['zip', (c, hook) => c.zip(c, hook(add))],
  ['for…of', (c, hook) => Array.from(c, hook(key))],
  ['entries', (c, hook) => Array.from(c.entries(), hook(key))],
];
const inPlace = names('removeWhile retainWhile sortBy sortByDescending sortWith shuffle');

/** A result as JSON, which is quick to compare. */
const print = (result) =>
  JSON.stringify(result, function (name, value) {
    const raw = this[name];
    return raw instanceof Collection ? [raw.keys().toArray(), raw.toArray()] : value;
  });

/** Runs `call`, with `mischief` inside its callback's `when`-th run. */
function disturbed(call, collection, mischief, when = 1) {
  let runs = 0;
  const result = call(collection, (callback) => (...args) => {
    if (++runs === when) mischief();
    if (runs > 1e6) throw new Error('the method does not end');
    return callback(...args);
  });
  return { result, runs };
}

const sample = scrambled(300);
const sortedSample = sample.toSorted(ascending);

function expectLibraryWorks() {
  const list = Collection.init(sample);
  expectSame(list.sortedBy(key).toArray(), sortedSample);
  expect([list.sum(), list.plus(list).distinctBy(text).size]).toEqual([44_850, 300]);
}

function resizable(values) {
  const buffer = new ArrayBuffer(values.length * 8, { maxByteLength: values.length * 16 });
  new Float64Array(buffer).set(values);
  return buffer;
}
const tracking = (values) => new Float64Array(resizable(values));
const fixed = (values) => new Float64Array(resizable(values), 0, values.length);
const detach = ({ buffer }) => structuredClone(buffer, { transfer: [buffer] });
const halve = (source) => source.buffer.resize((source.length >> 1) * 8);

const sabotage = [
  [(values) => [...values], (source) => (source.length = 0)],
  [(values) => [...values], (source) => (source.length >>= 1)],
  [(values) => [...values], (source) => source.push(...source)],
  [(values) => Float64Array.from(values), detach],
  [(values) => Int32Array.from(values), detach],
  [tracking, halve],
  [tracking, (source) => source.buffer.resize(source.length * 16)],
  [fixed, halve],
];

// Node 20's optimiser can keep the old `length` of a resized or detached typed array.
const contentsOf = (source) =>
  Array.from({ length: Reflect.get(source, 'length') }, (_, i) => source[i]);

describe.each(SIZES)('over %i elements', (size) => {
  const values = Object.freeze(scrambled(size));
  const sources = [
    () => Collection.from(values),
    () => Collection.init(Float64Array.from(values)),
    () => keyedOf(values),
  ];

  test.each(calls)(
    '%s ends when the borrowed source shrinks, grows or detaches (%#)',
    (method, call) => {
      for (const [make, damage] of sabotage) {
        const source = make(values);
        const collection = Collection.init(source);
        let damaged;
        const { result } = disturbed(call, collection, () => {
          damage(source);
          damaged = contentsOf(source);
        });
        expectSame(contentsOf(source), damaged);
        if (!inPlace.includes(method)) expectSame(collection.toArray(), damaged);
        if (result instanceof Collection) expect([...result].length).toBe(result.size);
        if (/^(sort|shuffle)/.test(method)) expect(result.size).toBe(size);
      }
      expectLibraryWorks();
    },
  );

  const writes = [
    (c) => c.fill(-1).set(c.isPacked() ? c.size : 'new', -2),
    (c) => c.remove(c.isPacked() ? 0 : 'k0') && c.reverse(),
    (c) => c.clear(),
    (c) => c.dispose(),
  ];

  test.each(calls)('%s does not see writes through the collection (%#)', (method, call) => {
    for (const make of sources) {
      const original = make();
      const calm = disturbed(call, make(), () => {});
      const expected = print(calm.result);
      // A sole owner is the hard case, because its writes would otherwise be made in place.
      for (const write of size > 100 ? writes.slice(0, 1).concat(writes[3]) : writes) {
        const collection = make();
        const { result, runs } = disturbed(call, collection, () => write(collection));
        expect(runs).toBe(calm.runs);
        if (method !== 'onEach') expect(print(result)).toBe(expected);
        if (inPlace.includes(method)) continue;
        const written = original.copyOf();
        write(written);
        expectSame(collection.toArray(), written.toArray());
      }
    }
  });

  test.each(calls)('%s can be entered again from its own callback (%#)', (_method, call) => {
    const other = scrambled(size + 2).reverse();
    const plainly = (source) => print(call(Collection.from(source), (callback) => callback));
    const [expected, expectedInner] = [plainly(values), plainly(other)];
    for (const when of [1, size >> 1]) {
      const { result } = disturbed(
        call,
        Collection.from(values),
        () => {
          expect(plainly(other)).toBe(expectedInner);
          expect(() => Collection.init([...other, {}]).sortedBy(key)).toThrow(TypeError);
          expectLibraryWorks();
        },
        when,
      );
      expect(print(result)).toBe(expected);
    }
  });

  test.each(names('sortedWith sortWith minWith maxWith'))(
    '%s survives a comparator that contradicts itself',
    (method) => {
      const random = seededRandom(size);
      let turn = 1;
      const results = [
        () => 1,
        () => -1,
        () => NaN,
        () => -Infinity,
        () => (turn = -turn),
        () => random() - 0.5,
      ];
      for (const comparator of [...results, (a, b) => ((a - b + 3 * size + 1) % 3) - 1]) {
        for (const make of sources) {
          const result = make()[method](comparator);
          if (method.startsWith('m')) expect(values).toContain(result);
          else expectSame(result.toArray().sort(ascending), values.toSorted(ascending));
        }
      }
    },
  );

  test('a sort gives a permutation when its array keys change as it runs', () => {
    const shared = [0];
    const sorted = Collection.from(values).sortedBy((value) => ((shared[0] = value), shared));
    expectSame(sorted.toArray().sort(ascending), values.toSorted(ascending));
  });

  test('a callback that appends on every run does not prolong the method', () => {
    const source = [...values];
    expectSame(
      Collection.init(source)
        .map((value) => (source.push(0), value))
        .toArray(),
      values,
    );
    const list = Collection.from(values);
    list.forEach((value) => list.add(value));
    expectSame(list.toArray(), [...values, ...values]);
  });

  test('a collection can be its own destination or argument', () => {
    const doubled = [...values, ...values];
    for (const grow of [
      (c) => c.addAll(c),
      (c) => c.toCollection(c),
      (c) => c.mapTo(c, key),
      (c) => c.filterTo(c, () => true),
      (c) => c.flatMapTo(c, (value) => [value]),
    ]) {
      for (const make of sources.slice(0, 2)) expectSame(grow(make()).toArray(), doubled);
    }
  });

  test('a callback can dispose of the destination', () => {
    const destination = Collection.from(values);
    Collection.from(values).mapTo(destination, (value) => (destination.dispose(), value));
    expectSame(destination.toArray(), values);
  });

  test.each(
    names(`zip plus minus intersect union intersectValues subtract containsAll containsAllValues
    containsAllKeys intersectKeys slice`),
  )('%s does not see what its iterable argument writes', (method) => {
    const collection = Collection.from(values);
    function* clearing() {
      collection.clear();
      yield* [1, 2];
    }
    expect(print(collection[method](clearing()))).toBe(
      print(Collection.from(values)[method]([1, 2])),
    );
  });

  test('a getter behind a path can empty the borrowed array', () => {
    for (const method of names('map sortedBy groupBy distinctBy flatMap')) {
      const rows = values.map((id) => ({ id }));
      rows[2] = {
        get id() {
          return (rows.length = 0);
        },
      };
      expect(Collection.init(rows)[method]('id').size).toBeLessThanOrEqual(size);
      expect(rows).toEqual([]);
    }
    expectLibraryWorks();
  });
});
