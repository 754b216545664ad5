// Each job from the file to the answer: by kollect, by splitting chunks and JSON.parse, and by DuckDB.
import { once } from 'node:events';
import { createReadStream, createWriteStream } from 'node:fs';
import { createRequire } from 'node:module';
import { finished } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { AsyncSequence } from '../../dist/index.mjs';

/** Calls `take` with each chunk's whole lines. */
async function eachBatch(path, take) {
  const file = createReadStream(path);
  const text = (
    path.endsWith('.gz') ? file.pipe(createGunzip({ chunkSize: 2 ** 16 })) : file
  ).setEncoding('utf8');
  let rest = '';
  for await (const chunk of text) {
    const lines = chunk.split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop();
    await take(lines);
  }
}

let connection;

async function duck(sql) {
  const { DuckDBInstance } = createRequire(new URL('../dataframes/', import.meta.url))(
    '@duckdb/node-api',
  );
  connection ??= await (await DuckDBInstance.create()).connect();
  return (await connection.runAndReadAll(sql)).getRowObjectsJS();
}

// Named columns spare DuckDB the sampling, and keep the times as the strings that they are.
const COLUMNS = `{ id: 'varchar', time: 'varchar', level: 'varchar', route: 'varchar', status: 'integer', ms: 'double',
  bytes: 'integer', "user": 'varchar', client: 'struct(country varchar, city varchar, agent varchar)',
  tags: 'varchar[]', cached: 'boolean', message: 'varchar' }`;
const table = (path) => `read_json('${path}', format = 'newline_delimited', columns = ${COLUMNS})`;
const output = (path) => `${path}.out`;
const sorted = (rows) => rows.map((row) => row.join(' ')).sort();
const log = (path) => AsyncSequence.jsonLines(path);

export const jobs = {
  report: {
    title: 'A filtered, grouped report on three fields, one nested',
    floor: 4,
    comparable: (rows) =>
      sorted(rows.map(({ country, count, ms }) => [country, count, ms.toFixed(2)])),
    async kollect(path) {
      const report = await log(path)
        .where('status', '<', 400)
        .groupingBy('client.country')
        .aggregate((of) => ({ count: of.count(), ms: of.sum('ms') }));
      return report.map((figures, country) => ({ country, ...figures })).toArray();
    },
    async plain(path) {
      const report = new Map();
      await eachBatch(path, (lines) => {
        for (const line of lines) {
          const { status, client, ms } = JSON.parse(line);
          if (status >= 400) continue;
          let row = report.get(client.country);
          if (row === undefined)
            report.set(client.country, (row = { country: client.country, count: 0, ms: 0 }));
          row.count++;
          row.ms += ms;
        }
      });
      return [...report.values()];
    },
    DuckDB: (path) =>
      duck(
        `select client.country, count(*) as count, sum(ms) as ms from ${table(path)} where status < 400 group by 1`,
      ),
  },

  users: {
    title: 'Totals for 20,000 users, by `select` and callbacks',
    floor: 2.5,
    comparable: (rows) => sorted(rows.map(({ user, latest, ms }) => [user, latest, ms.toFixed(2)])),
    async kollect(path) {
      const report = await log(path)
        .select('user', 'time', 'ms')
        .groupingBy((entry) => entry.user)
        .aggregate((of) => ({
          ms: of.sum((entry) => entry.ms),
          latest: of.max((entry) => entry.time),
        }));
      return report.map((figures, user) => ({ user, ...figures })).toArray();
    },
    async plain(path) {
      const report = new Map();
      await eachBatch(path, (lines) => {
        for (const line of lines) {
          const { user, time, ms } = JSON.parse(line);
          let row = report.get(user);
          if (row === undefined) report.set(user, (row = { user, ms: 0, latest: time }));
          row.ms += ms;
          if (time > row.latest) row.latest = time;
        }
      });
      return [...report.values()];
    },
    DuckDB: (path) =>
      duck(`select "user", sum(ms) as ms, max(time) as latest from ${table(path)} group by 1`),
  },

  errors: {
    title: 'Whole records of the 2% of lines that match',
    floor: 4,
    comparable: (rows) => rows,
    kollect: (path) => log(path).where({ level: 'error' }).toArray(),
    async plain(path) {
      const errors = [];
      await eachBatch(path, (lines) => {
        for (const line of lines) {
          const entry = JSON.parse(line);
          if (entry.level === 'error') errors.push(entry);
        }
      });
      return errors;
    },
    DuckDB: (path) => duck(`select * from ${table(path)} where level = 'error'`),
  },

  copy: {
    title: 'Three fields of every line, written to a new file',
    floor: 2,
    output,
    kollect: (path) => log(path).select('time', 'route', 'status').writeJsonLines(output(path)),
    async plain(path) {
      const file = createWriteStream(output(path));
      await eachBatch(path, (lines) => {
        let text = '';
        for (const line of lines) {
          const { time, route, status } = JSON.parse(line);
          text += `${JSON.stringify({ time, route, status })}\n`;
        }
        return file.write(text) || once(file, 'drain');
      });
      await finished(file.end());
    },
    DuckDB: (path) =>
      duck(
        `copy (select time, route, status from ${table(path)}) to '${output(path)}' (format json)`,
      ),
  },

  whole: {
    title: 'Every line whole, through a callback',
    floor: 0.9,
    comparable: (total) => Number(total),
    kollect: (path) => log(path).sumBy((entry) => entry.bytes + entry.tags.length),
    async plain(path) {
      let total = 0;
      await eachBatch(path, (lines) => {
        for (const line of lines) {
          const entry = JSON.parse(line);
          total += entry.bytes + entry.tags.length;
        }
      });
      return total;
    },
    DuckDB: async (path) =>
      (await duck(`select sum(bytes + len(tags)) as total from ${table(path)}`))[0].total,
  },
};
