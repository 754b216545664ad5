// Real, untidy data from the vega-datasets package: the README credits its sources.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { Collection } from 'kollect';
import { describe, expect, test } from 'vitest';
import { root } from '../support/process.mjs';

const fileOf = (name) => join(root, 'node_modules/vega-datasets/data', name);
const instance = await DuckDBInstance.create(':memory:', { autoinstall_known_extensions: 'false' });
const database = await instance.connect();

async function sql(text, values) {
  const rows = (await database.runAndReadAll(text, values)).getRowsJS();
  return rows.map((row) => row.map((x) => (typeof x === 'bigint' ? Number(x) : (x ?? undefined))));
}

/** DuckDB reads each file itself. `rowid` there and `id` here are the position in the file. */
async function load(table, file) {
  await sql(`create table ${table} as from '${fileOf(file)}'`);
  const rows = file.endsWith('.json')
    ? JSON.parse(readFileSync(fileOf(file), 'utf8'))
    : (await database.runAndReadAll(`from ${table}`)).getRowObjectsJS();
  return Collection.init(rows.map((row, id) => ({ ...row, id })));
}

const tables = {
  penguins: await load('penguins', 'penguins.json'),
  cars: await load('cars', 'cars.json'),
  flights: await load('flights', 'flights-20k.json'),
  airports: await load('airports', 'airports.csv'),
};

/** The two add in different orders, so figures may differ in their last bits. */
const near = (value) =>
  Array.isArray(value)
    ? value.map(near)
    : typeof value === 'number' && value !== 0
      ? expect.closeTo(value, 10 - Math.ceil(Math.log10(Math.abs(value))))
      : value;

describe.each([
  ['a Collection', (table) => tables[table]],
  ['a Sequence', (table) => tables[table].asSequence()],
])('%s agrees with DuckDB', (_, from) => {
  const columns = [
    ['penguins', 'Beak Length (mm)', 'Sex'],
    ['penguins', 'Body Mass (g)', 'Species'],
    ['cars', 'Miles_per_Gallon', 'Cylinders'],
    ['cars', 'Horsepower', 'Name'],
    ['flights', 'delay', 'origin'],
  ];

  test.each(columns)('on the statistics of %s, %s', async (table, column) => {
    const values = from(table).map(column);
    const figures = {
      'sum(x)': values.sum(),
      'avg(x)': from(table).averageBy(column),
      'median(x)': values.median(),
      'quantile_cont(x, 0.05)': values.quantile(0.05),
      'quantile_cont(x, 0.999)': values.quantile(0.999),
      'var_pop(x)': values.variance(),
      'var_samp(x)': values.variance({ sample: true }),
      'stddev_pop(x)': values.standardDeviation(),
      'stddev_samp(x)': values.standardDeviation({ sample: true }),
    };
    const source = `(select "${column}" x, rowid id from ${table})`;
    const [expected] = await sql(`select ${Object.keys(figures)} from ${source}`);
    expect(Object.values(figures)).toEqual(near(expected));
    const modes = `select x from ${source} where x is not null group by x order by count(*) desc, min(id)`;
    expect(values.mode()).toBe((await sql(modes))[0][0]);
  });

  test.each(columns)('on %s, %s by %s', async (table, column, key) => {
    const grouping = from(table).groupingBy(key);
    const figures = {
      'count(*)': grouping.eachCount(),
      'coalesce(sum(x), 0)': grouping.eachSum(column),
      'avg(x)': grouping.eachAverage(column),
      'min(x)': grouping.eachMin(column),
      'max(x)': grouping.eachMax(column),
      'count(x)': grouping.fold(0, (count, row) => count + (row[column] !== null)),
    };
    for (const [aggregate, actual] of Object.entries(figures)) {
      const expected = await sql(
        `select k, ${aggregate} from (select "${key}" k, "${column}" x, rowid id from ${table})
         group by k order by min(id)`,
      );
      expect(actual.map((figure, k) => [k ?? undefined, figure]).toArray()).toEqual(near(expected));
    }
  });

  test.each([
    ...columns,
    ['penguins', 'Beak Depth (mm)', ['Species', 'Island', 'Sex']],
    ['cars', 'Horsepower', ['Origin', 'Cylinders']],
    ['flights', 'delay', ['origin', 'destination']],
  ])('on a report of %s, %s by %s', async (table, column, key) => {
    const measures = (of) => ({
      'count(*)': of.count(),
      'count(*) filter (x > 20)': of.count((row) => row[column] > 20),
      'count(distinct x)': of.countDistinct(column),
      'coalesce(sum(x), 0)': of.sum(column),
      'avg(x)': of.average(column),
      'min(x)': of.min(column),
      'max(x)': of.max(column),
      'median(x)': of.median(column),
      'quantile_cont(x, 0.75)': of.quantile(column, 0.75),
      'var_pop(x)': of.variance(column),
      'var_samp(x)': of.variance(column, { sample: true }),
      'stddev_pop(x)': of.standardDeviation(column),
      'stddev_samp(x)': of.standardDeviation(column, { sample: true }),
      'list(id::int order by x desc nulls last, id)[:3]': of.topBy(3, column),
    });
    const cellsOf = (figures) =>
      Object.values(figures).map((x) => (Array.isArray(x) ? x.map((row) => row.id) : x));
    const source = `(select *, "${column}" x, rowid id from ${table})`;
    const whole = from(table).aggregate(measures);
    const figures = Object.keys(whole);
    expect([cellsOf(whole)]).toEqual(near(await sql(`select ${figures} from ${source}`)));

    const keys = [key].flat().map((name) => `"${name}"`);
    const expected = await sql(
      `select ${keys}, ${figures} from ${source} group by ${keys} order by min(id)`,
    );
    const rows = from(table)
      .groupingBy(key)
      .aggregate(measures)
      .map((group, k) => [...[k].flat().map((part) => part ?? undefined), ...cellsOf(group)]);
    expect(rows.toArray()).toEqual(near(expected));
  });

  test.each(columns)('on the ranks of %s, %s', async (table, column) => {
    for (const [name, direction] of Object.entries({ topBy: 'desc', bottomBy: 'asc' })) {
      const expected = await sql(
        `select rowid from ${table} order by "${column}" ${direction} nulls last, rowid limit 25`,
      );
      expect(from(table)[name](25, column).map('id').toArray()).toEqual(expected.flat());
    }
  });

  // `!=` and `not in` keep a null, as `!==` does.
  const conditions = (a, b) => [
    ...['=', '<', '<=', '>', '>='].map((operator) => [operator, a, `x ${operator} $1`]),
    ['!=', a, 'x is distinct from $1'],
    ['between', [a, b], 'x between $1 and $2'],
    ['in', [a, b], 'x in ($1, $2)'],
    ['not in', [a, b], 'x not in ($1, $2) or x is null'],
  ];

  test.each([
    ['penguins', 'Body Mass (g)', 3800, 4500],
    ['penguins', 'Sex', 'FEMALE', 'MALE'],
    ['cars', 'Horsepower', 88, 150],
    ['flights', 'origin', 'LAX', 'SFO'],
  ])('on where over %s, %s', async (table, column, a, b) => {
    for (const [operator, value, condition] of conditions(a, b)) {
      const expected = await sql(
        `select id from (select "${column}" x, rowid id from ${table}) where ${condition} order by id`,
        [value].flat(),
      );
      expect(from(table).where(column, operator, value).map('id').toArray()).toEqual(
        expected.flat(),
      );
    }
    const equal = await sql(`select rowid from ${table} where "${column}" = $1 order by 1`, [a]);
    expect(
      from(table)
        .where({ [column]: a })
        .map('id')
        .toArray(),
    ).toEqual(equal.flat());
  });

  test.each([
    ['flights', 'origin', 'airports', 'iata'],
    ['airports', 'iata', 'flights', 'destination'],
    ['penguins', 'Sex', 'penguins', 'Sex'],
    ['cars', 'Horsepower', 'penguins', 'Flipper Length (mm)'],
  ])('on joining %s, %s to %s, %s', async (left, leftKey, right, rightKey) => {
    for (const kind of ['inner', 'left', 'full']) {
      const expected = await sql(
        `select l.rowid, r.rowid from ${left} l ${kind} join ${right} r
         on l."${leftKey}" = r."${rightKey}" order by 1, 2`,
      );
      const pairs = from(left)[`${kind}Join`](tables[right], leftKey, rightKey, (l, r) => [
        l?.id,
        r?.id,
      ]);
      expect(expected.length).toBeGreaterThan(100);
      expect(pairs.toArray().join(' ')).toBe(expected.join(' '));
    }
  });
});

test.each([
  ['penguins', 'Body Mass (g)', 'Sex', 'Flipper Length (mm)'],
  ['cars', 'Miles_per_Gallon', 'Origin', 'Horsepower'],
  ['flights', 'delay', 'origin', 'destination'],
])('over agrees with DuckDB on %s, %s by %s in order of %s', async (table, x, key, order) => {
  const ties = `partition by "${key}" order by "${order}" nulls last`;
  const rows = `${ties}, rowid`;
  const bound = (count) => (count === Infinity ? 'unbounded' : count);
  const frames = [
    undefined,
    { preceding: 3, following: 0 },
    { preceding: 2, following: 40 },
    { preceding: Infinity, following: 0 },
    { preceding: 0, following: Infinity },
  ];
  const framed = (of, frame) => {
    const window = frame
      ? `${rows} rows between ${bound(frame.preceding)} preceding and ${bound(frame.following)} following`
      : `partition by "${key}"`;
    return {
      [`count(*) over (${window})`]: of.count(frame),
      [`coalesce(sum("${x}") over (${window}), 0)`]: of.sum(x, frame),
      [`avg("${x}") over (${window})`]: of.average(x, frame),
      [`min("${x}") over (${window})`]: of.min(x, frame),
      [`max("${x}") over (${window})`]: of.max(x, frame),
    };
  };
  const actual = tables[table].over(
    { partitionBy: key, orderBy: order },
    (of) => ({
      [`row_number() over (${rows})`]: of.rowNumber(),
      [`rank() over (${ties})`]: of.rank(),
      [`dense_rank() over (${ties})`]: of.denseRank(),
      [`lag("${x}") over (${rows})`]: of.lag(x),
      [`lead("${x}", 2) over (${rows})`]: of.lead(x, 2),
      ...Object.assign({}, ...frames.map((frame) => framed(of, frame))),
    }),
    (_, figures) => figures,
  );
  const expected = await sql(`select ${Object.keys(actual.first())} from ${table} order by rowid`);
  const cells = actual.map((figures) => Object.values(figures).map((cell) => cell ?? undefined));
  expect(cells.toArray()).toEqual(near(expected));
});
