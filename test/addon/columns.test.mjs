import { describe, expect, test } from 'vitest';
import { columnTwins as twins } from '../../dist/internals.js';
import { addon, argumentsFor, columnArgumentsFor as argumentsOf } from '../support/addon.mjs';
import { expectError, expectSame } from '../support/expect.mjs';
import { groups as groupsOf, sortedBy, sum } from '../support/model.mjs';
import { below, column, pick, times } from '../support/pools.mjs';
import { seededRandom } from '../support/random.mjs';

const NO_GROUP = 2 ** 32 - 1;
const TYPES = [Float64Array, Int32Array, Uint32Array];

/** Calls `check` with a column, and a group id for each of its rows. Some groups have no row. */
function forEachColumn(types, check) {
  const random = seededRandom('columns');
  for (const size of [0, 1, 4, 5, 16, 17, 255, 256, 257, 263, 511, 512, 513, 1400]) {
    for (const Type of types) {
      for (const groups of [1, 3, 60, size + 1]) {
        const values = Type.from(column(random, size, 'numbers'));
        const ids = times(size, () => below(random, groups));
        const members = times(groups, () => []);
        ids.forEach((id, i) => members[id].push(i));
        check({ random, size, values, ids, groups, members });
      }
    }
  }
}

const positionsOf = (values, passes) => [...values.keys()].filter((i) => passes(values[i]));

describe.each([
  ['the addon', addon],
  ['the twins', twins],
])('%s', (_, kernels) => {
  test('addToGroups adds in lanes, and goes on from an earlier call', () => {
    forEachColumn(TYPES, ({ random, size, values, ids, groups, members }) => {
      const widths = members.map(({ length }) => (length > 4 ? 20 : length > 0 ? 4 : 0));
      const room = widths.reduce((a, b) => a + b);
      const [, , allIds, , marks, , lanes] = argumentsOf.addToGroups(ids, groups, values, room);
      const add = (from, to, used) =>
        kernels.addToGroups(
          to - from,
          groups,
          allIds.slice(from, to),
          values.slice(from, to),
          marks,
          room,
          lanes,
          used,
        );
      const cut = below(random, size + 1);
      expect(add(cut, size, add(0, cut, 0))).toBe(room);
      const actual = members.flatMap((_, id) => {
        const [count, first] = marks.subarray(2 * id);
        return [
          count,
          lanes.subarray(first, first + Math.min(count, 16)).reduce((a, b) => a + b, 0),
        ];
      });
      expectSame(
        actual,
        members.flatMap((rows) => [rows.length, sum(rows.map((i) => values[i]))]),
      );
    });
  });

  test('sumIntegers gives exact sums and counts', () => {
    forEachColumn([Int32Array], ({ values, ids, groups, members }) => {
      const args = argumentsOf.sumIntegers(ids, groups, values);
      expect(kernels.sumIntegers(...args)).toBe(true);
      const exact = (rows) => Number(rows.reduce((total, i) => total + BigInt(values[i]), 0n));
      expectSame(
        [...args[4]],
        members.flatMap((rows) => [exact(rows), rows.length]),
      );
    });
  });

  test('sumIntegers declines only where a sum could pass 2 ** 53', () => {
    const values = new Int32Array(2 ** 22 + 1).fill(-(2 ** 31));
    const [ids, totals] = [new Uint32Array(values.length), new Float64Array(2)];
    expect(kernels.sumIntegers(2 ** 22 + 1, 1, ids, values, totals)).toBe(false);
    expect(kernels.sumIntegers(2 ** 22, 1, ids, values, totals)).toBe(true);
    expect([...totals]).toEqual([-(2 ** 53), 2 ** 22]);
  });

  test.each([false, true])(
    'findFirstFew orders as a stable sort does (greatest: %s)',
    (greatest) => {
      forEachColumn(TYPES, ({ values: given, ids, groups, members }) => {
        const values = given.map((value) => (Number.isNaN(value) ? 0 : value));
        const args = argumentsOf.findFirstFew(ids, groups, values, greatest, 3);
        kernels.findFirstFew(...args);
        const found = [...args[6]].map((position, slot) =>
          Number.isNaN(args[7][slot]) ? 'free' : position,
        );
        const firstThree = (rows) =>
          [...sortedBy(rows, (i) => values[i], {}, greatest), 'free', 'free', 'free'].slice(0, 3);
        expectSame(found, members.flatMap(firstThree));
      });
    },
  );

  test.each([false, true])('findLeaders gives the first of equals (greatest: %s)', (greatest) => {
    forEachColumn(TYPES, ({ values, ids, groups, members }) => {
      const args = argumentsOf.findLeaders(ids, groups, values, greatest);
      kernels.findLeaders(...args);
      const leaderOf = (rows) =>
        sortedBy(rows, (i) => values[i], {}, greatest).find((i) => !Number.isNaN(values[i]));
      expectSame(
        [...args[5]],
        members.map((rows) => leaderOf(rows) ?? NO_GROUP),
      );
    });
  });

  test('refineGroups numbers the pieces in order of first appearance', () => {
    forEachColumn([Uint32Array], ({ random, size, ids, groups }) => {
      const range = pick(random, [1, 2, 17]);
      const codes = times(size, () => below(random, range));
      const args = argumentsOf.refineGroups(ids, groups, codes, range);
      const pieces = groupsOf(ids.keys(), (i) => [ids[i], codes[i]]).map(([, rows]) => rows);
      expect(kernels.refineGroups(...args)).toBe(pieces.length);
      const refined = [];
      pieces.forEach((rows, id) => rows.forEach((i) => (refined[i] = id)));
      expectSame([...args[5]], refined);
      expectSame(
        [...args[6].subarray(0, pieces.length)],
        pieces.map(([first]) => first),
      );
    });
  });

  test('selectBetween includes both bounds, and never NaN', () => {
    forEachColumn(TYPES, ({ random, values }) => {
      const some = () => pick(random, values) ?? 0;
      const bounds = [
        [-Infinity, Infinity],
        [some(), some()],
        [some() - 0.5, 2 ** 32],
        [0, -0],
        [NaN, 9],
      ];
      for (const [low, high] of bounds) {
        const args = argumentsOf.selectBetween(values, low, high);
        const found = kernels.selectBetween(...args);
        expectSame(
          [...args[4].subarray(0, found)],
          positionsOf(values, (x) => low <= x && x <= high),
        );
      }
    });
  });

  test('selectCodes takes any mark but 0 for a pass', () => {
    forEachColumn([Uint32Array], ({ random, ids, groups }) => {
      const passes = times(groups, () => pick(random, [0, 0, 1, 256, 2 ** 31]));
      const args = argumentsOf.selectCodes(ids, passes);
      const found = kernels.selectCodes(...args);
      expectSame(
        [...args[4].subarray(0, found)],
        positionsOf(ids, (code) => passes[code] !== 0),
      );
    });
  });

  test('gather copies the values at any positions', () => {
    forEachColumn(TYPES, ({ random, size, values, groups }) => {
      const positions = times(size && groups, () => below(random, size));
      const args = argumentsOf.gather(positions, values);
      kernels.gather(...args);
      expectSame(
        [...args[4]],
        positions.map((i) => values[i]),
      );
    });
  });
});

test.each([
  ...[
    'addToGroups',
    'sumIntegers',
    'findLeaders',
    'findFirstFew',
    'refineGroups',
    'selectCodes',
    'gather',
  ].map((name) => [name, 2]),
  ['refineGroups', 4],
])('%s refuses an index out of range anywhere in argument %i, from 0', (name, place) => {
  const size = 259;
  for (const at of [0, 128, size - 1]) {
    for (const index of [size, 2 ** 31, 2 ** 32 - 1]) {
      const args = argumentsFor[name](times(size, (i) => i));
      args[place][at] = index;
      const message = `argument ${place + 1} must be below its limit`;
      expectError(() => addon[name](...args), RangeError, 'ADDON', message);
    }
  }
});

test('addToGroups refuses marks that lead out of its lanes, and too little room', () => {
  const adding = (room) => argumentsOf.addToGroups([0], 1, Float64Array.of(1), room);
  const refuses = (args) =>
    expectError(() => addon.addToGroups(...args), RangeError, 'ADDON', 'addToGroups');
  const far = 2 ** 32 - 1;
  for (const marks of [
    [0, far],
    [1, 19],
    [1, far],
    [4, 1],
    [4, far],
    [15, 5],
    [far, 5],
    [far, far],
  ])
    refuses(adding(20).with(4, Uint32Array.from(marks)).with(7, 4));
  refuses(adding(3));
  refuses(adding(19).with(4, Uint32Array.of(4, 0)).with(7, 4));
  refuses(adding(20).with(7, 21));
});

test('refineGroups refuses a table whose size would overflow, and gather a second type', () => {
  const huge = argumentsFor
    .refineGroups([1])
    .with(1, 2 ** 16)
    .with(3, 2 ** 16);
  expectError(() => addon.refineGroups(...huge), RangeError, 'ADDON', 'refineGroups');
  const narrow = argumentsFor.gather([1]).with(4, new Int32Array(1));
  expectError(() => addon.gather(...narrow), TypeError, 'ADDON', 'argument 5');
});
