// Runs the recipes of docs/large-data.md, and then takes their functions through every ending.
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Pool } from 'pg';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { runExample } from '../support/examples.mjs';
import { root } from '../support/process.mjs';
import { flights, serveFlights, writeFlightFiles } from './flight-sources.mjs';
import { functionsOf, recipesOf } from './pages.mjs';

const require = createRequire(import.meta.url);
const {
  Table,
  tableFromArrays,
  tableFromJSON,
  tableToIPC,
  Int32,
  vectorFromArray,
} = require('apache-arrow');
const { AsyncSequence, Collection } = require('kollect');

const recipes = recipesOf('large-data.md');
const { readCsv, writeCsv, readParquet, readArrow, readQuery, readDuckDb } = Object.assign(
  {},
  ...recipes.map(functionsOf),
);
const folder = fs.mkdtempSync(join(tmpdir(), 'kollect-large-data-'));
const columns = Object.keys(flights[0]);
const failure = new Error('from a callback');
let postgres;

beforeAll(async () => {
  process.chdir(folder);
  await writeFlightFiles();
  const table = tableFromJSON(flights);
  const batches = [0, 1, 2, 3].flatMap((i) => table.slice(i * 5000, (i + 1) * 5000).batches);
  fs.writeFileSync('flights.arrows', tableToIPC(new Table(batches), 'stream'));
  postgres = await serveFlights();
  Object.assign(process.env, postgres.env);
});

afterAll(async () => {
  await postgres.stop();
  process.chdir(root);
  fs.rmSync(folder, { recursive: true });
});

/** Whether this process has the file open, by its identity and not by a count that others move. */
function isOpen(path) {
  const { dev, ino } = fs.statSync(path);
  return fs.readdirSync('/dev/fd').some((fd) => {
    const file = fs.statSync(`/dev/fd/${fd}`, { throwIfNoEntry: false });
    return file?.ino === ino && file.dev === dev;
  });
}

const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 10 });

/** Ways to stop part-way. Each calls `during` while its source is being read. */
const endings = Object.entries({
  'an early exit': (rows, during) => rows.first(() => (during(), true)),
  "a callback's error": (rows, during) =>
    expect(
      rows.forEach(() => {
        during();
        throw failure;
      }),
    ).rejects.toBe(failure),
  'an abort': (rows, during) => {
    const controller = new AbortController();
    const stop = () => controller.signal.aborted || (during(), controller.abort());
    const run = rows.forEach(stop, { signal: controller.signal });
    return expect(run).rejects.toMatchObject({ name: 'AbortError' });
  },
});

test.each(recipes)('$title gives the results that it states', async ({ code }) => {
  const stated = code.match(/\/\/ (=>|throws) /g) ?? [];
  expect(stated.length).toBeGreaterThan(0);
  expect(await runExample(code, require)).toBe(stated.length);
});

const readers = {
  csv: readCsv,
  parquet: (path) => readParquet(path, columns),
  arrows: (path) => readArrow(path).flatMap((batch) => batch.toArray().map((row) => row.toJSON())),
};
const withNumbers = (row) => ({ ...row, delay: Number(row.delay), distance: Number(row.distance) });

describe.each(Object.entries(readers))('a .%s file', (extension, read) => {
  const path = `flights.${extension}`;

  test('gives every row in order, on each run', async () => {
    const rows = read(path).map(withNumbers);
    expect(await rows.toArray()).toEqual(flights);
    expect(await rows.count()).toBe(flights.length);
    await eventually(() => isOpen(path)).toBe(false);
  });

  test('that is missing rejects', async () => {
    await expect(read(`missing.${extension}`).count()).rejects.toMatchObject({ code: 'ENOENT' });
  });

  test('that cannot be read rejects', async () => {
    await expect(read(folder).count()).rejects.toMatchObject({ code: 'EISDIR' });
  });

  test('that is damaged near its middle gives its first rows, and then rejects', async () => {
    const bytes = fs.readFileSync(path);
    const middle = Math.floor(bytes.length * 0.6);
    const damaged = `damaged.${extension}`;
    // Parquet has its directory at the end, which has to stay.
    const isCut = extension === 'arrows';
    fs.writeFileSync(
      damaged,
      isCut ? bytes.subarray(0, middle) : bytes.fill('"', middle, middle + 9999),
    );
    expect(withNumbers(await read(damaged).first())).toEqual(flights[0]);
    await expect(read(damaged).count()).rejects.toThrow();
    await eventually(() => isOpen(damaged)).toBe(false);
  });
});

// hyparquet has its file open only while it reads a range.
describe.each(['csv', 'arrows'])('a .%s file is closed', (extension) => {
  test.each(endings)('after %s', async (_, end) => {
    const path = `flights.${extension}`;
    await end(readers[extension](path), () => expect(isOpen(path)).toBe(true));
    await eventually(() => isOpen(path)).toBe(false);
  });
});

describe('CSV', () => {
  test('quotes, commas and line ends survive a round trip', async () => {
    const rows = [
      { name: 'O"Hare, IL', note: 'two\nlines' },
      { name: 'é', note: '' },
    ];
    await writeCsv('awkward.csv', AsyncSequence.from(rows));
    expect(await readCsv('awkward.csv').toArray()).toEqual(rows);
  });

  test('an unclosed quote is refused before the end of the file', async () => {
    fs.writeFileSync('unclosed.csv', `name\n"${'a\n'.repeat(600_000)}`);
    await expect(readCsv('unclosed.csv').count()).rejects.toMatchObject({
      code: 'CSV_MAX_RECORD_SIZE',
    });
  });

  test('a failed write closes the source', async () => {
    await expect(writeCsv('missing/out.csv', readCsv('flights.csv'))).rejects.toMatchObject({
      code: 'ENOENT',
    });
    await eventually(() => isOpen('flights.csv')).toBe(false);
  });

  test('a failed source closes the file that was being written', async () => {
    const rows = readCsv('flights.csv').map((row, i) => (i < 9000 ? row : Promise.reject(failure)));
    await expect(writeCsv('partial.csv', rows)).rejects.toBe(failure);
    await eventually(() => isOpen('partial.csv')).toBe(false);
  });
});

describe('an Arrow column', () => {
  test('is borrowed by init', () => {
    const level = Float64Array.of(1, 2);
    const [batch] = tableFromArrays({ level }).batches;
    const list = Collection.init(batch.getChild('level').toArray());
    level[0] = 40;
    expect(list.sum()).toBe(42);
  });

  test('keeps its nulls through from, and loses them as a typed array', () => {
    const column = vectorFromArray([1, null], new Int32());
    expect(Collection.from(column).toArray()).toEqual([1, null]);
    expect(Collection.init(column.toArray()).toArray()).toEqual([1, expect.any(Number)]);
  });
});

describe('a cursor', () => {
  const ALL = 'select * from flights';

  /** With one connection, a second query can run only if the first gave its own back. */
  function smallPool() {
    const pool = new Pool({ max: 1 });
    onTestFinished(() => pool.end());
    return pool;
  }

  async function expectClosed(pool) {
    await eventually(() => pool.totalCount + postgres.connections()).toBe(0);
    expect(await readQuery(pool, 'select 1 as one').toArray()).toEqual([{ one: 1 }]);
  }

  test('gives every row, and leaves its connection for the next query', async () => {
    const pool = smallPool();
    expect(await readQuery(pool, ALL).toArray()).toEqual(flights);
    expect([pool.totalCount, pool.idleCount]).toEqual([1, 1]);
  });

  test.each(endings)('is closed after %s', async (_, end) => {
    const pool = smallPool();
    await end(readQuery(pool, ALL), () =>
      expect([pool.totalCount, pool.idleCount]).toEqual([1, 0]),
    );
    await expectClosed(pool);
  });

  test("fetches only what is asked for, and is closed after the server's error", async () => {
    const pool = smallPool();
    const rows = readQuery(pool, 'select 1 / (1500 - n) as n from generate_series(1, 3000) n');
    expect(await rows.take(1000).count()).toBe(1000);
    await expect(rows.count()).rejects.toThrow('division by zero');
    await expectClosed(pool);
  });

  test('rejects when its connection is lost', async () => {
    const pool = smallPool();
    const cut = vi.fn();
    pool.once('connect', (client) =>
      cut.mockImplementationOnce(() => client.connection.stream.destroy()),
    );
    await expect(readQuery(pool, ALL).forEach(() => void cut())).rejects.toThrow(/connection/i);
    await expectClosed(pool);
  });
});

describe('DuckDB', () => {
  test('gives a result of many chunks in order', async () => {
    const rows = readDuckDb('from read_parquet($1)', ['flights.parquet']);
    expect(await rows.map(withNumbers).toArray()).toEqual(flights);
  });

  test("passes on a missing file's error", async () => {
    await expect(readDuckDb('from read_csv($1)', ['missing.csv']).count()).rejects.toThrow(
      'missing.csv',
    );
  });

  test('passes on an error that comes late in the result', async () => {
    const sql = "select if(range < 500_000, 1, error('too far')) from range(1_000_000)";
    await expect(readDuckDb(sql).count()).rejects.toThrow('too far');
  });
});
