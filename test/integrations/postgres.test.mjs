// PGlite is Postgres in this process. It gives both the rows and the expected answers.
import { PGlite } from '@electric-sql/pglite';
import Decimal from 'decimal.js';
import { Collection, defineKey } from 'kollect';
import { afterAll, expect, test } from 'vitest';
import { watched } from './warnings.mjs';

const database = new PGlite();
afterAll(() => database.close());
await database.exec(`
  create table sales as select
    n as id,
    9007199254740993 + n % 7 as account,
    (n * 37 % 101 / 4.0)::numeric(10, 2) as price,
    nullif(n % 5, 0) as units,
    timestamptz '2024-01-01 00:00Z' + n % 9 * interval '24 hours' as day,
    decode(lpad(to_hex(n % 11), 2, '0'), 'hex') as digest
  from generate_series(1, 300) n`);

const query = async (sql, options) => (await database.query(sql, [], options)).rows;
const table = (sql) => query(sql, { rowMode: 'array' });
const idsWhere = async (rest) => (await table(`select id from sales where ${rest}`)).flat();
const sales = Collection.init(await query('select * from sales order by id'));
const ids = (rows) => rows.map('id').toArray();

test('the driver gives the types that these tests are about', () => {
  expect(sales.first()).toMatchObject({
    account: 9007199254740994n,
    price: '9.25',
    day: new Date('2024-01-02T00:00Z'),
    digest: Uint8Array.of(1),
  });
});

test('Dates group and compare by their time, and figures skip nulls', async () => {
  const report = sales
    .groupingBy('day')
    .aggregate((of) => ({ rows: of.count(), units: of.sum('units'), least: of.min('units') }))
    .sortedByKey()
    .map((figures, day) => ({ day, ...figures }));
  expect(report.toArray()).toEqual(
    await query(`select day, count(*) as rows, sum(units) as units, min(units) as least
      from sales group by day order by day`),
  );
  expect(ids(sales.where('day', '>=', new Date('2024-01-08T00:00Z')))).toEqual(
    await idsWhere(`day >= '2024-01-08 00:00Z' order by id`),
  );
});

test('bigints group, sort and add up exactly', async () => {
  expect(sales.groupingBy('account').eachCount().sortedByKey().toPairs().toArray()).toEqual(
    await table('select account, count(*) from sales group by 1 order by 1'),
  );
  expect([[String(sales.sumBy('account'))]]).toEqual(await table('select sum(account) from sales'));
  expect(ids(sales.sortedBy(['account', 'units']))).toEqual(
    await idsWhere('true order by account, units, id'),
  );
});

test('numeric is text: a comparison with a number warns, and a sum is refused', async () => {
  const { result, warnings } = watched(() => sales.where('price', '>', 10).size);
  expect(result).toBe(0);
  expect(warnings).toEqual([expect.stringMatching(/^KOLLECT_KEY_TYPES where: .*string.*number/)]);
  expect(warnings[0]).not.toContain('9.25');
  expect(() => sales.sumBy('price')).toThrow(
    expect.objectContaining({ code: expect.stringMatching(/^ERR_KOLLECT_/) }),
  );
  expect(ids(sales.where((sale) => Number(sale.price), '>', 10))).toEqual(
    await idsWhere('price > 10 order by id'),
  );
});

test.each([
  ['string', String],
  ['bigint', BigInt],
])('a join of integers to %s ids warns and finds nothing', (type, convert) => {
  const others = [{ id: convert(7) }];
  expect(watched(() => sales.innerJoin(others, 'id', 'id').size)).toEqual({
    result: 0,
    warnings: [expect.stringMatching(`^KOLLECT_KEY_TYPES innerJoin: .*number.*${type}`)],
  });
  expect(sales.innerJoin(others, 'id', (other) => Number(other.id)).size).toBe(1);
});

test('numeric as Decimal sorts and compares as in SQL after defineKey', async () => {
  const exact = sales.map((sale) => ({ ...sale, price: new Decimal(sale.price) }));
  expect(() => exact.sumBy('price')).toThrow(/Decimal/);
  defineKey(Decimal, (decimal) => decimal.toNumber());
  expect(ids(exact.where('price', '>', 10).sortedByDescending('price'))).toEqual(
    await idsWhere('price > 10 order by price desc, id'),
  );
});

test('bytea groups by content after defineKey', async () => {
  expect(sales.distinctBy('digest').size).toBe(300);
  defineKey(Uint8Array, (bytes) => Buffer.from(bytes).toString('hex'));
  expect(sales.groupingBy('digest').eachCount().sortedByKey().toPairs().toArray()).toEqual(
    await table('select digest, count(*) from sales group by 1 order by 1'),
  );
});
