import { describe, expect, test } from 'vitest';
import { addon, argumentsFor, atSimdLevel, simdLevels } from '../support/addon.mjs';
import { expectSame } from '../support/expect.mjs';
import { sortedBy } from '../support/model.mjs';
import { seededRandom } from '../support/random.mjs';

const random = seededRandom('kernels');
const below = (limit) => Math.floor(random() * limit);
const oneOf = (...choices) => choices[below(choices.length)];
const text = (units, longest) =>
  Array.from({ length: below(longest + 1) }, () => oneOf(...units)).join('');
const sizes = [0, 1, 2, 3, 15, 16, 17, 24, 25, 31, 32, 33, 64, 255, 1400, 6000];
const samples = (make) =>
  sizes.map((size) => Array.from({ length: size }, (_, i) => make(i, size)));

function expectOrder(kernel, keys, output, descending, missing = 'last') {
  const args = argumentsFor[kernel](
    keys,
    ...(kernel === 'orderStrings' ? [descending] : [descending, missing === 'first']),
  );
  const positions = sortedBy(keys.keys(), (i) => keys[i], { missing }, descending);
  for (const level of simdLevels) {
    args[4].fill(12_345);
    atSimdLevel(level, () => addon[kernel](...args));
    expectSame([...args[4]], positions.map(output));
  }
}

function expectSelected(keys, rank) {
  const sorted = keys.filter((key) => !Number.isNaN(key)).sort((a, b) => (a > b) - (a < b));
  for (const descending of [false, true]) {
    const args = argumentsFor.selectNumbers(keys, rank, descending);
    for (const level of simdLevels) {
      args[4].fill(12_345);
      expect(atSimdLevel(level, () => addon.selectNumbers(...args))).toBe(sorted.length);
      expectSame([...args[4]], [sorted[rank] + 0, sorted[rank + 1] + 0]);
    }
    sorted.reverse();
  }
}

test('a selection is right when its sample misleads', () => {
  const size = 4096;
  const keys = Array.from({ length: size }, (_, i) => i + 1);
  // Moves every key that the kernel samples to one end.
  for (let i = 0n; i < 256n; i++) {
    const step = BigInt.asUintN(64, i * 0x9e3779b97f4a7c15n) >> 32n;
    keys[Number((step * BigInt(size)) >> 32n)] *= -1;
  }
  for (const rank of [1000, 2048, 3000]) expectSelected(keys, rank);
});

function expectGroups(kernel, keys) {
  for (const founders of [keys.length, keys.length >> 1]) {
    const args = argumentsFor[kernel](keys, founders);
    const count = addon[kernel](...args);
    const groups = new Map();
    keys
      .slice(0, founders)
      .forEach((key, i) => groups.has(key) || groups.set(key, { id: groups.size, first: i }));
    expect(count).toBe(groups.size);
    expectSame(
      [...args[2]],
      keys.map((key) => groups.get(key)?.id ?? 2 ** 32 - 1),
    );
    expectSame(
      [...args[3].subarray(0, count)],
      [...groups.values()].map(({ first }) => first),
    );
  }
}

describe.each(
  Object.entries({
    floats: () => random() * 2 - 1,
    'every magnitude': () => oneOf(1, -1) * 2 ** (below(2098) - 1074),
    'near ties and outliers': () => oneOf(1 + below(99) * 2 ** -52, -1e300, 1e300),
    'narrow integers': () => below(9) - 4,
    'integers that fill the tables': (_, size) => oneOf(0, 2 * size - 1, 6 * size - 1),
    'integers at the edge of the counting sort': (_, size) => oneOf(0, 1, 2 * size - 1),
    'wide integers': () => oneOf(1, -1) * below(2 ** oneOf(31, 51, 53)),
    'special values': () => oneOf(0, -0, NaN, Infinity, -Infinity, 5e-324, 1),
    'only NaN': () => NaN,
    ascending: (i) => i,
    descending: (i) => oneOf(-i, -i, NaN),
  }),
)('%s', (_, make) => {
  test('are ordered and sorted stably', () => {
    for (const keys of samples(make)) {
      for (const direction of [[false], [true], [oneOf(true, false), 'first']]) {
        expectOrder('orderNumbers', keys, (i) => i, ...direction);
        expectOrder('sortNumbers', keys, (i) => keys[i], ...direction);
      }
    }
  });

  test('are selected as a sort would place them', () => {
    for (const keys of samples(make)) {
      const last = Math.max(keys.length - 1, 0);
      for (const rank of [0, last >> 1, below(last), last, last + 5]) expectSelected(keys, rank);
    }
  });

  test('are grouped as a Map groups them', () => {
    for (const keys of samples(make)) expectGroups('groupNumbers', keys);
  });

  const types = [
    Float64Array,
    Float32Array,
    Int32Array,
    Uint32Array,
    Int16Array,
    Uint16Array,
    Int8Array,
    Uint8Array,
    Uint8ClampedArray,
  ];
  test('are summed and searched in every type of column', () => {
    for (const sample of samples(make)) {
      for (const Type of types) {
        const column = Type.from(sample);
        const [values, { length }] = [[...column], column];
        const lanes = new Array(16).fill(0);
        values.forEach((value, i) => (lanes[i % 16] += value));
        expect(addon.sum(length, column)).toBe(lanes.reduce((sum, lane) => sum + lane, 0));

        for (const sought of [values[below(length)] ?? 0, NaN, 0.1]) {
          const matches = (value) => [sought].includes(value);
          expect(addon.find(length, column, sought, false)).toBe(values.findIndex(matches));
          expect(addon.find(length, column, sought, true)).toBe(values.findLastIndex(matches));
        }
        const present = values.filter((value) => !Number.isNaN(value));
        expect(addon.findExtreme(length, column, false)).toBe(values.indexOf(Math.min(...present)));
        expect(addon.findExtreme(length, column, true)).toBe(values.indexOf(Math.max(...present)));
      }
    }
  });
});

describe.each(
  Object.entries({
    words: () => text('abcdefghijklmnopqrstuvwxyz', 14),
    'empty strings': () => '',
    'one letter repeated': () => 'a'.repeat(below(200)),
    'the ends of the range of code units': () => text(['\0', '\uffff', '\ud800'], 9),
    'long shared prefixes': () => 'p'.repeat(oneOf(63, 64, 65, 128)) + text('ab', 4),
  }),
)('%s', (_, make) => {
  test('are ordered stably', () => {
    for (const keys of samples(make)) {
      for (const descending of [false, true])
        expectOrder('orderStrings', keys, (i) => i, descending);
    }
  });

  test('are grouped as a Map groups them', () => {
    for (const keys of samples(make)) expectGroups('groupStrings', keys);
  });
});
