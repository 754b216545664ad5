// The first eight questions on resident rows, in turns with one peer: node questions.mjs <peer>.
// kollect gives plain rows, and the others keep their result inside.
import { deepStrictEqual } from 'node:assert';
import { Collection } from '../../dist/index.mjs';
import { seeOtherWork } from '../lib/other-work.mjs';
import { digestOf, FIELDS, questions, tableOf } from '../lib/questions.mjs';
import { race } from '../lib/timing.mjs';

const SQL = [
  'select id1, sum(v1) from t group by id1',
  'select id1, id2, sum(v1) from t group by id1, id2',
  'select id3, sum(v1), avg(v3) from t group by id3',
  'select id4, avg(v1), avg(v2), avg(v3) from t group by id4',
  'select id6, sum(v1), sum(v2), sum(v3) from t group by id6',
  'select id4, id5, median(v3), stddev(v3) from t group by id4, id5',
  'select id3, max(v1) - min(v2) from t group by id3',
  'select id6, unnest(max(v3, 2)) from t group by id6',
];

const columnsOf = (rows) =>
  Object.fromEntries(FIELDS.map((name) => [name, rows.map((row) => row[name])]));

/** Each gives a job for each question, and a way to turn a job's result into plain rows. */
const libraries = {
  kollect(rows) {
    const indexed = Collection.from(rows).indexedOn(...FIELDS);
    return {
      jobs: questions.map(
        ({ ask }) =>
          () =>
            ask(indexed).toArray(),
      ),
      out: (result) => result,
    };
  },

  async DuckDB(rows) {
    const { DuckDBInstance } = await import('@duckdb/node-api');
    const connection = await (await DuckDBInstance.create()).connect();
    const typeOf = (name, i) => (i < 3 ? 'varchar' : name === 'v3' ? 'double' : 'integer');
    await connection.run(
      `create table raw (${FIELDS.map((name, i) => `${name} ${typeOf(name, i)}`)})`,
    );
    const appender = await connection.createAppender('raw');
    const appends = { varchar: 'appendVarchar', double: 'appendDouble', integer: 'appendInteger' };
    for (const row of rows) {
      FIELDS.forEach((name, i) => appender[appends[typeOf(name, i)]](row[name]));
      appender.endRow();
    }
    appender.closeSync();
    const texts = FIELDS.slice(0, 3);
    for (const name of texts)
      await connection.run(`create type ${name}s as enum (select distinct ${name} from raw)`);
    await connection.run(
      `create table t as select * replace (${texts.map((name) => `${name}::${name}s as ${name}`)}) from raw`,
    );
    const plain = (value) => (typeof value === 'bigint' ? Number(value) : value);
    return {
      jobs: SQL.map((sql) => () => connection.run(sql)),
      out: async (result) => (await result.getRows()).map((row) => row.map(plain)),
    };
  },

  async Polars(rows) {
    const { default: pl } = await import('nodejs-polars');
    const { col } = pl;
    const types = (name, i) => (i < 3 ? pl.Categorical : name === 'v3' ? pl.Float64 : pl.Int32);
    const frame = pl
      .DataFrame(columnsOf(rows))
      .select(...FIELDS.map((name, i) => col(name).cast(types(name, i))));
    const by = (keys, ...figures) =>
      frame
        .lazy()
        .groupBy(keys)
        .agg(...figures);
    const queries = [
      () => by('id1', col('v1').sum()),
      () => by(['id1', 'id2'], col('v1').sum()),
      () => by('id3', col('v1').sum(), col('v3').mean()),
      () => by('id4', col('v1').mean(), col('v2').mean(), col('v3').mean()),
      () => by('id6', col('v1').sum(), col('v2').sum(), col('v3').sum()),
      () => by(['id4', 'id5'], col('v3').median(), col('v3').std().alias('sd')),
      () => by('id3', col('v1').max().sub(col('v2').min())),
      () => by('id6', col('v3').sort(true).head(2)).explode('v3'),
    ];
    return {
      jobs: queries.map((query) => () => query().collectSync()),
      out: (result) => result.toRecords(),
    };
  },

  async Arquero(rows) {
    const { table, desc, op } = await import('arquero');
    const frame = table(columnsOf(rows));
    const by = (keys, figures) => () => frame.groupby(keys).rollup(figures);
    const jobs = [
      by('id1', { v1: op.sum('v1') }),
      by(['id1', 'id2'], { v1: op.sum('v1') }),
      by('id3', { v1: op.sum('v1'), v3: op.mean('v3') }),
      by('id4', { v1: op.mean('v1'), v2: op.mean('v2'), v3: op.mean('v3') }),
      by('id6', { v1: op.sum('v1'), v2: op.sum('v2'), v3: op.sum('v3') }),
      by(['id4', 'id5'], { median: op.median('v3'), sd: op.stdev('v3') }),
      by('id3', { range: 'op.max(d.v1) - op.min(d.v2)' }),
      () => frame.select('id6', 'v3').groupby('id6').orderby(desc('v3')).slice(0, 2),
    ];
    return { jobs, out: (result) => result.objects() };
  },
};

seeOtherWork();
const rows = tableOf(1e6)();
const contenders = {
  kollect: libraries.kollect(rows),
  peer: await libraries[process.argv[2]](rows),
};
const times = {};
for (const [i, { title, ask }] of questions.slice(0, SQL.length).entries()) {
  const expected = digestOf(ask(Collection.init(rows)).toArray());
  for (const { jobs, out } of Object.values(contenders))
    deepStrictEqual(digestOf(await out(await jobs[i]())), expected, title);
  const [kollect, peer] = Object.values(contenders).map(({ jobs }) => jobs[i]);
  times[title] = await race({ kollect, peer }, { seconds: 0.8, rounds: 3 });
}
console.log(JSON.stringify(times));
