// Starts the example as a user does, and compares its answers with plain JavaScript's.
import { spawn as start } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { json } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { groups } from '../support/model.mjs';
import { root, spawn } from '../support/process.mjs';

const FLIGHTS = 30_000;
let server, address, flights;
let log = '';

beforeAll(async () => {
  server = start(process.execPath, ['scripts/service.mjs'], {
    cwd: root,
    env: { ...process.env, PORT: '0', FLIGHTS, KOLLECT_ENGINE: 'native' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [greeting] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
  [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(greeting);
  server.stdout.on('data', (text) => (log += text));
  const { loadData } = await import('../../examples/service/dist/data.js');
  ({ flights } = await loadData(FLIGHTS));
});

afterAll(() => server.kill('SIGKILL'));

async function get(path, status = 200) {
  const response = await fetch(address + path);
  expect(response.status).toBe(status);
  return response.json();
}

const byKey = (rows, name) => groups(rows, (row) => row[name]).sort(([a], [b]) => (a < b ? -1 : 1));

test('health', async () => {
  expect(await get('/health')).toEqual({ status: 'ok', engine: 'native' });
});

test('ranking', async () => {
  const longHauls = flights.filter((flight) => flight.distance >= 2000);
  expect(await get('/flights/top?minDistance=2000&limit=7')).toEqual(
    longHauls.toSorted((a, b) => b.delay - a.delay).slice(0, 7),
  );
  expect(await get('/flights/top?by=distance')).toEqual(
    flights.toSorted((a, b) => b.distance - a.distance).slice(0, 10),
  );
});

test('pages', async () => {
  const fromSfo = flights.filter((flight) => flight.origin === 'SFO');
  expect(await get('/flights?origin=SFO&page=3&pageSize=5')).toEqual({
    total: fromSfo.length,
    items: fromSfo.slice(10, 15),
  });
  expect(await get('/flights?page=999999')).toEqual({ total: FLIGHTS, items: [] });
});

test('pages in the order that the request names', async () => {
  const ordered = flights
    .filter((flight) => flight.origin === 'SFO')
    .sort((a, b) => a.destination.localeCompare(b.destination, 'en') || b.delay - a.delay);
  const { items } = await get('/flights?origin=SFO&sort=destination,-delay&page=2');
  expect(items).toEqual(ordered.slice(10, 20));
});

test('several figures for each route', async () => {
  const fromLax = flights.filter((flight) => flight.origin === 'LAX');
  const routes = byKey(fromLax, 'destination').map(([destination, rows]) => ({
    destination,
    flights: rows.length,
    meanDelay: rows.reduce((sum, flight) => sum + flight.delay, 0) / rows.length,
    worstDelay: Math.max(...rows.map((flight) => flight.delay)),
  }));
  expect(await get('/airports/LAX/routes')).toEqual(routes);
});

test('the join with airports', async () => {
  const counts = byKey(flights, 'origin').map(([iata, { length }]) => ({
    iata,
    departures: length,
  }));
  const busiest = await get('/airports/busiest?limit=3');
  expect(busiest).toMatchObject(counts.sort((a, b) => b.departures - a.departures).slice(0, 3));
  expect(busiest.find(({ iata }) => iata === 'ORD').name).toBe("Chicago O'Hare International");
});

test('grouping', async () => {
  const fromLax = flights.filter((flight) => flight.origin === 'LAX');
  const means = byKey(fromLax, 'destination').map(([destination, rows]) => [
    destination,
    rows.reduce((sum, flight) => sum + flight.delay, 0) / rows.length,
  ]);
  expect(Object.entries(await get('/airports/LAX/delays'))).toEqual(means);
});

test('the report, several at once', async () => {
  const expected = byKey(flights, 'origin').map(([origin, rows]) => {
    const delays = rows.map((flight) => flight.delay).sort((a, b) => a - b);
    const at = (percent) => delays.find((_, i) => (i + 1) * 100 >= percent * delays.length);
    return { origin, flights: rows.length, p50: at(50), p90: at(90), p99: at(99) };
  });
  const reports = await Promise.all(Array.from({ length: 5 }, () => get('/reports/delays')));
  for (const report of reports) expect(report).toEqual(expected);
});

/** Asks for many reports on one connection, and waits until the first has begun to arrive. */
async function busyConnection(count) {
  const socket = connect(new URL(address).port, '127.0.0.1');
  const received = [];
  socket.on('data', (chunk) => received.push(chunk));
  socket.write('GET /reports/delays HTTP/1.1\r\nHost: localhost\r\n\r\n'.repeat(count));
  await once(socket, 'data');
  return { socket, received };
}

test('a client that goes away is no server error', async () => {
  (await busyConnection(30)).socket.destroy();
  await get('/reports/delays');
  expect(log).toBe('');
});

test.each([
  ['/flights/top?limit=1e400', 'limit'],
  ['/flights/top?minDistance=Infinity', 'minDistance'],
  ['/flights?pageSize=Infinity', 'pageSize'],
  ['/flights?page=-Infinity', 'page'],
  ['/flights/top?by=__proto__', 'by'],
  ['/flights/top?limit=0', 'limit'],
  ['/flights/top?minDistance=far', 'minDistance'],
  ['/flights?page=1.5', 'page'],
  ['/flights?sort=-id', 'origin, destination, delay, distance'],
  ['/flights?origin=san+francisco', 'origin'],
  ['/airports/busiest?limit=101', 'limit'],
  ['/airports/x/delays', 'iata'],
  ['/flights?tag=cancelled', 'tag'],
  ['/flights/pages?after=nonsense', 'after'],
  ['/flights/pages?sort=tags', 'origin, destination, delay, distance'],
  ['/flights/pages?pageSize=0', 'pageSize'],
  ['/flights/1.5', 'id'],
])('%s is refused', async (path, name) => {
  expect((await get(path, 400)).message).toContain(name);
});

const NDJSON = { 'content-type': 'application/x-ndjson' };
const GOOD = '{"origin":"SFO","delay":12}\n';

async function upload(body, status = 200, headers = NDJSON) {
  const response = await fetch(`${address}/flights/summary`, { method: 'POST', headers, body });
  expect(response.status).toBe(status);
  return response.json();
}

const startUpload = (headers) =>
  request(`${address}/flights/summary`, { method: 'POST', headers: { ...NDJSON, ...headers } });

test('an upload is summarised', async () => {
  const summary = byKey(flights, 'origin').map(([origin, rows]) => ({
    origin,
    flights: rows.length,
    meanDelay: rows.reduce((sum, flight) => sum + flight.delay, 0) / rows.length,
    worstDelay: Math.max(...rows.map((flight) => flight.delay)),
  }));
  expect(await upload(flights.map((flight) => JSON.stringify(flight)).join('\r\n'))).toEqual(
    summary,
  );
  expect(await upload('')).toEqual([]);
});

test.each([
  ['is not JSON', '{"origin":'],
  ['is not an object', 'null'],
  ['has no delay', '{"origin":"SFO"}'],
  ['has a bad origin', '{"origin":"sfo","delay":1}'],
  ['has an endless delay', '{"origin":"SFO","delay":1e999}'],
  ['is too long', JSON.stringify({ origin: 'SFO', delay: 1, note: 'x'.repeat(5000) })],
  ['is not UTF-8', '{"origin":"\xff"}'],
])('a line that %s is refused by its number', async (_, bad) => {
  const body = Buffer.from(`${GOOD}\n${bad}\n${GOOD.repeat(20_000)}`, 'latin1');
  expect(await upload(body, 400)).toEqual({ line: 3, message: expect.stringContaining('line 3') });
});

test('a gzipped upload is unpacked, and refused if it was cut short', async () => {
  const packed = gzipSync(GOOD.repeat(1000));
  expect(await upload(packed)).toMatchObject([{ origin: 'SFO', flights: 1000 }]);
  expect((await upload(packed.subarray(0, -12), 400)).message).toContain('gzip');
});

test('another type of body is refused', async () => {
  await upload(GOOD, 415, { 'content-type': 'application/json' });
});

test('a bad line is answered before the upload ends', async () => {
  const sending = startUpload();
  sending.write(`${GOOD}oops\n`);
  const [response] = await once(sending, 'response');
  expect([response.statusCode, (await json(response)).line]).toEqual([400, 2]);
  sending.destroy();
});

test('an upload that is dropped is no server error', async () => {
  // The server sends its 100 as it starts on the request.
  const sending = startUpload({ expect: '100-continue' });
  await once(sending, 'continue');
  await new Promise((resolve) => sending.write(`${GOOD}{"ori`, resolve));
  await once(sending.destroy(), 'error');
  await get('/reports/delays');
  expect(log).toBe('');
});

test.each([
  ['early', ({ delay }) => delay < 0],
  ['late', ({ delay }) => delay >= 15],
  ['short-haul', ({ distance }) => distance < 500],
  ['long-haul', ({ distance }) => distance >= 2000],
])('the tag %s', async (tag, hasTag) => {
  const tagged = flights.filter(hasTag);
  expect(await get(`/flights?tag=${tag}`)).toEqual({
    total: tagged.length,
    items: tagged.slice(0, 10),
  });
});

/** Follows the cursors to the last page, and calls `onPage` with each page's flights. */
async function walk(query, onPage) {
  const seen = [];
  for (let after = ''; after !== undefined;) {
    const { items, next } = await get(`/flights/pages?${query}&after=${after}`);
    seen.push(...items);
    await onPage?.(items);
    after = next;
  }
  return seen;
}

test('cursor pages add up to the whole order', async () => {
  const fromSfo = flights.filter(({ origin }) => origin === 'SFO');
  expect(await walk('origin=SFO&pageSize=100')).toEqual(fromSfo);
  expect(await walk('origin=SFO&tag=late&sort=-delay&pageSize=7')).toEqual(
    fromSfo.filter(({ delay }) => delay >= 15).sort((a, b) => b.delay - a.delay),
  );
  expect(await get('/flights/pages?origin=ZZ9')).toEqual({ items: [] });
});

test('a cursor that is cut short, or from another order, is a 400', async () => {
  const { next } = await get('/flights/pages?sort=-delay');
  await get(`/flights/pages?sort=-delay&after=${next.slice(0, -2)}`, 400);
  await get(`/flights/pages?sort=delay&after=${next}`, 400);
});

const FIELDS = { origin: 'ZZ1', destination: 'SFO', delay: 9000, distance: 2500 };

async function put(id, fields, status, type = 'application/json') {
  const body = typeof fields === 'string' ? fields : JSON.stringify(fields);
  const response = await fetch(`${address}/flights/${id}`, {
    method: 'PUT',
    headers: { 'content-type': type },
    body,
  });
  expect(response.status).toBe(status);
  return response.json();
}

const remove = async (id) => (await fetch(`${address}/flights/${id}`, { method: 'DELETE' })).status;

test('queries show a flight that is added, replaced and deleted', async () => {
  const id = FLIGHTS;
  const added = { id, ...FIELDS, tags: ['late', 'long-haul'] };
  expect(await put(id, { ...FIELDS, id: 1, tags: ['early'], note: 'x' }, 201)).toEqual(added);
  expect(await get(`/flights/${id}`)).toEqual(added);
  expect(await get('/flights/top?limit=1')).toEqual([added]);
  expect(await get('/flights?origin=ZZ1&tag=late')).toEqual({ total: 1, items: [added] });

  const replaced = { ...added, delay: -5, tags: ['early', 'long-haul'] };
  expect(await put(id, { ...FIELDS, delay: -5 }, 200)).toEqual(replaced);
  expect(await get('/flights?origin=ZZ1&tag=late')).toEqual({ total: 0, items: [] });
  expect(await get('/airports/ZZ1/delays')).toEqual({ SFO: -5 });
  expect((await get('/reports/delays')).at(-1)).toMatchObject({ origin: 'ZZ1', p50: -5 });

  expect([await remove(id), await remove(id)]).toEqual([204, 404]);
  await get(`/flights/${id}`, 404);
  expect((await get('/flights')).total).toBe(FLIGHTS);
  expect(await get('/airports/ZZ1/routes')).toEqual([]);
});

test('deletions between cursor pages skip no flight', async () => {
  const ids = Array.from({ length: 10 }, (_, i) => FLIGHTS + i);
  for (const id of ids) await put(id, FIELDS, 201);
  const seen = await walk('origin=ZZ1&sort=-delay&pageSize=3', (items) =>
    Promise.all(items.map(({ id }) => remove(id))),
  );
  expect(seen.map(({ id }) => id)).toEqual(ids);
});

test.each([
  [{ ...FIELDS, origin: 'sfo' }, 'origin'],
  [{ ...FIELDS, destination: undefined }, 'destination'],
  [{ ...FIELDS, delay: null }, 'delay'],
  [{ ...FIELDS, delay: '12' }, 'delay'],
  [{ ...FIELDS, distance: 0 }, 'distance'],
  ['null', 'object'],
  ['{"origin":', 'JSON'],
])('a PUT of %j is a 400 and changes nothing', async (fields, name) => {
  expect((await put(0, fields, 400)).message).toContain(name);
  expect(await get('/flights/0')).toEqual(flights[0]);
});

test('a write needs a valid id, and a PUT a short JSON body', async () => {
  for (const id of [-1, 4_000_000, 'first']) {
    await put(id, FIELDS, 400);
    expect(await remove(id)).toBe(400);
  }
  await put(0, { ...FIELDS, note: 'x'.repeat(5000) }, 413);
  for (const type of ['text/plain', 'application/x-ndjson']) await put(0, FIELDS, 415, type);
});

test('a bad setting is named', () => {
  const main = 'examples/service/dist/main.js';
  const { status, stderr } = spawn(process.execPath, [main], { env: { PORT: 'eighty' } });
  expect([status, stderr]).toEqual([2, expect.stringContaining('PORT must be an integer')]);
});

// Windows has no signals: there `kill` ends a process at once.
const withSignals = test.runIf(process.platform !== 'win32');

withSignals(
  'SIGTERM lets running reports finish, and then ends it',
  { timeout: 30_000 },
  async () => {
    const { socket, received } = await busyConnection(10);
    server.kill('SIGTERM');
    const [exit] = await Promise.all([once(server, 'exit'), once(socket, 'close')]);
    expect(exit).toEqual([0, null]);
    expect(String(Buffer.concat(received)).match(/HTTP\/1.1 200/g).length).toBe(10);
  },
);
