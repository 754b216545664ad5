// `load` takes rows in, `rank` and `total` query them, and `ids` and `records` give plain data out.
const arrayTypes = {
  id: Int32Array,
  customer: Int32Array,
  price: Float64Array,
  active: Uint8Array,
};

function toColumns(rows, names) {
  const columns = Object.fromEntries(
    names.map((name) => [name, new arrayTypes[name](rows.length)]),
  );
  const { id, customer, price, active } = columns;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    price[i] = row.price;
    if (customer) customer[i] = row.customer;
    if (id) id[i] = row.id;
    if (active) active[i] = row.active;
  }
  return columns;
}

const toRecords = (customers, totals) =>
  Array.from(customers, (customer, i) => ({ customer, total: totals[i] }));

export const libraries = {
  async kollect() {
    const { Collection } = await import('../../dist/index.mjs');
    return {
      load: (rows) => Collection.init(rows),
      rank: (list) =>
        list
          .filter((r) => r.active)
          .sortedByDescending((r) => r.price)
          .map((r) => r.id),
      total: (list) => list.groupingBy((r) => r.customer).eachSum((r) => r.price),
      ids: (list) => list.toArray(),
      records: (totals) => totals.map((total, customer) => ({ customer, total })).toArray(),
    };
  },

  async Arquero() {
    const { table, desc, op } = await import('arquero');
    return {
      load: (rows, names) => table(toColumns(rows, names)),
      rank: (frame) =>
        frame
          .filter((d) => d.active)
          .orderby(desc('price'))
          .select('id')
          .reify(),
      total: (frame) => frame.groupby('customer').rollup({ total: op.sum('price') }),
      ids: (frame) => Array.from(frame.array('id')),
      records: (frame) => frame.objects(),
    };
  },

  async Polars() {
    const { default: pl } = await import('nodejs-polars');
    return {
      load: (rows, names) => pl.DataFrame(toColumns(rows, names)),
      rank: (frame) =>
        frame.lazy().filter(pl.col('active').eq(1)).sort('price', true).select('id').collectSync(),
      total: (frame) => frame.lazy().groupBy('customer').agg(pl.col('price').sum()).collectSync(),
      ids: (frame) => Array.from(frame.getColumn('id').toTypedArray()),
      records: (frame) =>
        toRecords(
          frame.getColumn('customer').toTypedArray(),
          frame.getColumn('price').toTypedArray(),
        ),
    };
  },

  async DuckDB() {
    const { DuckDBInstance, DuckDBDataChunk, INTEGER, DOUBLE, BOOLEAN } =
      await import('@duckdb/node-api');
    const connection = await (await DuckDBInstance.create()).connect();
    const sqlTypes = { id: INTEGER, customer: INTEGER, price: DOUBLE, active: BOOLEAN };
    const CHUNK = 2048;
    return {
      async load(rows, names, table) {
        const definitions = names.map((name) => `${name} ${sqlTypes[name]}`);
        await connection.run(`create or replace table ${table} (${definitions})`);
        const appender = await connection.createAppender(table);
        for (let start = 0; start < rows.length; start += CHUNK) {
          const part = rows.slice(start, start + CHUNK);
          const chunk = DuckDBDataChunk.create(names.map((name) => sqlTypes[name]));
          chunk.setColumns(names.map((name) => part.map((row) => row[name])));
          appender.appendDataChunk(chunk);
        }
        appender.closeSync();
        return table;
      },
      rank: (table) => connection.run(`select id from ${table} where active order by price desc`),
      total: (table) =>
        connection.run(`select customer, sum(price) from ${table} group by customer`),
      ids: async (result) => (await result.getColumns())[0],
      records: async (result) => toRecords(...(await result.getColumns())),
    };
  },
};
