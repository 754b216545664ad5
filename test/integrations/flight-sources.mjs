// The same real flights as a CSV file, a Parquet file and a Postgres table.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { root } from '../support/process.mjs';

const source = join(root, 'node_modules/vega-datasets/data/flights-20k.json');

export const flights = JSON.parse(readFileSync(source, 'utf8')).map(
  ({ origin, destination, delay, distance }) => ({ origin, destination, delay, distance }),
);

/** Writes flights.csv, and flights.parquet in several row groups, to the working directory. */
export async function writeFlightFiles() {
  const database = await DuckDBInstance.create();
  const connection = await database.connect();
  await connection.run(
    'create table flights as select origin, destination, delay, distance from read_json($1)',
    [source],
  );
  await connection.run(`
    copy flights to 'flights.csv';
    copy flights to 'flights.parquet' (compression zstd, row_group_size 4096)`);
  connection.closeSync();
  database.closeSync();
}

/** Serves the table on loopback, and gives the variables that lead pg to it. */
export async function serveFlights() {
  const db = await PGlite.create();
  await db.query(
    `create table flights as select * from json_to_recordset($1)
       as (origin text, destination text, delay integer, distance integer)`,
    [flights],
  );
  const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 10 });
  await server.start();
  const [PGHOST, PGPORT] = server.getServerConn().split(':');
  return {
    env: { PGHOST, PGPORT, PGUSER: 'postgres', PGDATABASE: 'postgres', PGSSLMODE: 'disable' },
    connections: () => server.getStats().activeConnections,
    stop: () => server.stop().then(() => db.close()),
  };
}
