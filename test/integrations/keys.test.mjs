import { Temporal } from '@js-temporal/polyfill';
import { Long, ObjectId } from 'bson';
import Decimal from 'decimal.js';
import { Collection, defineKey } from 'kollect';
import { beforeAll, describe, expect, test } from 'vitest';
import { watched } from './warnings.mjs';

// `make(n)` gives a new instance on each call. `compare` is the package's own order.
const classes = [
  {
    name: 'ObjectId',
    type: ObjectId,
    make: (n) => ObjectId.createFromTime(n),
    toKey: (id) => id.toHexString(),
    compare: (a, b) => Buffer.compare(a.id, b.id),
  },
  {
    name: 'Long',
    type: Long,
    make: (n) => Long.fromBigInt(2n ** 60n + BigInt(n)),
    toKey: (long) => long.toBigInt(),
    compare: (a, b) => a.compare(b),
  },
  {
    name: 'Decimal',
    type: Decimal,
    make: (n) => new Decimal(n).div(4),
    toKey: (decimal) => decimal.toNumber(),
    compare: (a, b) => a.cmp(b),
  },
  {
    name: 'Buffer',
    type: Buffer,
    make: (n) => Buffer.from([n >> 8, n & 255]),
    toKey: (bytes) => bytes.toString('hex'),
    compare: Buffer.compare,
  },
  {
    name: 'Instant',
    type: Temporal.Instant,
    make: (n) => Temporal.Instant.fromEpochNanoseconds(10n ** 18n + BigInt(n)),
    toKey: (instant) => instant.epochNanoseconds,
    compare: Temporal.Instant.compare,
  },
  {
    name: 'PlainDate',
    type: Temporal.PlainDate,
    make: (n) => new Temporal.PlainDate(2000 + n, 2, 1),
    toKey: (date) => [date.year, date.month, date.day],
    compare: Temporal.PlainDate.compare,
  },
];

describe.each(classes)('$name', ({ name, type, make, toKey, compare }) => {
  const rows = [10, 9, 10, 200].map((n, at) => ({ at, id: make(n), shop: 'a' }));
  const places = (result) => result.map('at').toArray();

  describe('before defineKey', () => {
    test('equals only itself, with one warning that names the class and the remedy', () => {
      const list = Collection.init(rows);
      const { result, warnings } = watched(() => [
        places(list.where('id', 'not in', [make(10)])),
        list.groupBy('id').size,
        list.map('id').distinct().size,
        list.innerJoin([{ id: make(10) }], 'id', 'id').size,
        list.associateBy('id').get(make(9)),
        list.associateBy('id').get(rows[1].id),
      ]);
      expect(result).toEqual([[0, 1, 2, 3], 4, 4, 0, undefined, rows[1]]);
      expect(warnings).toEqual([
        expect.stringMatching(`^KOLLECT_IDENTITY_KEY where: .*defineKey\\(${name},`),
      ]);
    });

    test('a sort is refused with the class and the remedy', () => {
      expect(() => Collection.init(rows).sortedBy('id').toArray()).toThrow(
        expect.objectContaining({
          code: 'ERR_KOLLECT_UNORDERABLE',
          message: expect.stringMatching(`(?=.*${name})(?=.*defineKey)`),
        }),
      );
    });
  });

  describe('after defineKey', () => {
    beforeAll(() => defineKey(type, toKey));

    test.each([
      ['a list', () => Collection.init(rows)],
      ['an indexed list', () => Collection.init(rows).indexedOn('id')],
      ['a sequence', () => Collection.init(rows).asSequence()],
    ])('equal instances are one key in %s, with no warning', (_, list) => {
      const { warnings } = watched(() => {
        expect(list().groupBy('id').map(places).toArray()).toEqual([[0, 2], [1], [3]]);
        expect(
          list()
            .groupingBy(['shop', 'id'])
            .eachCount()
            .get(['a', make(10)]),
        ).toBe(2);
        expect(list().map('id').distinct().count()).toBe(3);
        expect(list().associateBy('id').get(make(9))).toBe(rows[1]);
        const joined = list().innerJoin([{ id: make(10) }], 'id', 'id', (row) => row);
        expect(places(joined)).toEqual([0, 2]);
        expect(places(list().minusBy([{ id: make(10) }], 'id'))).toEqual([1, 3]);
        expect(places(list().where({ id: make(10) }))).toEqual([0, 2]);
        expect(places(list().where('id', 'not in', [make(10)]))).toEqual([1, 3]);
        expect(places(list().where('id', '>', make(9)))).toEqual([0, 2, 3]);
      });
      expect(warnings).toEqual([]);
    });

    test('results hold the original instances', () => {
      const list = Collection.init(rows);
      expect(list.groupBy('id').keyAt(0)).toBe(rows[0].id);
      expect(list.map('id').max()).toBe(rows[3].id);
    });

    test('equals compares by key at any depth', () => {
      const nested = (n) => [{ ids: [make(n)] }];
      expect([1, 2].map((n) => Collection.init(nested(1)).equals(nested(n)))).toEqual([
        true,
        false,
      ]);
    });

    test("a long list sorts in the package's own order, in the background too", async () => {
      const many = Array.from({ length: 1500 }, (_, at) => ({ at, id: make((at * 7919) % 401) }));
      const expected = many.toSorted((a, b) => compare(a.id, b.id)).map(({ at }) => at);
      const list = Collection.init(many);
      expect(places(list.sortedBy('id'))).toEqual(expected);
      expect(places(await list.inBackground().sortedBy('id'))).toEqual(expected);
      expect((await list.inBackground().groupBy('id')).size).toBe(401);
    });

    test('a sum still takes no keys, and names the class', () => {
      expect(() => Collection.of(make(8)).sum()).toThrow(
        expect.objectContaining({
          code: expect.stringMatching(/^ERR_KOLLECT_/),
          message: expect.stringContaining(name),
        }),
      );
    });
  });
});

test('the key of an ObjectId names its group in JSON, and matches its text', () => {
  defineKey(ObjectId, (id) => id.toHexString());
  const hex = 'ab'.repeat(12);
  const list = Collection.of({ id: new ObjectId(hex), n: 1 }, { id: new ObjectId(hex), n: 2 });
  expect(JSON.stringify(list.groupBy('id', 'n'))).toBe(`{"${hex}":[1,2]}`);
  expect(list.where({ id: hex }).size).toBe(2);
});
