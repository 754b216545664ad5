// The kinds of request in the soak. Each `send` throws if the service's answer is not the right one.
import { deepStrictEqual, ok } from 'node:assert';
import { gzipSync } from 'node:zlib';
import { delaysBy, modelOf } from './model.mjs';

const REPORT = '/reports/delays';
const UPLOAD = '/flights/summary';
const SORTS = ['-delay', 'distance', 'destination,-delay', '-distance,delay,origin'];
const BAD_PATHS = [
  ['/flights/top?limit=1e400', 400],
  ['/flights/top?by=__proto__', 400],
  ['/flights/top?minDistance=far', 400],
  ['/flights?page=1.5', 400],
  ['/flights?sort=-id', 400],
  ['/flights?origin=SFO&origin=LAX', 400],
  ['/airports/%E0%A4/delays', 400],
  ['/airports/x/routes', 400],
  ['/nowhere', 404],
];
/** In Latin-1, so that one can hold a byte that is not UTF-8. */
const BAD_LINES = [
  '{"origin":',
  'SFO,12',
  '{"origin":"\xff"}',
  `"${'x'.repeat(100_000)}"`,
  'null',
  '[]',
  '{"origin":"SFO","delay":"12"}',
  '{"origin":"SFO","delay":1e999}',
];

const between = (least, most) => least + Math.floor(Math.random() * (most - least + 1));
const oneOf = (choices) => choices[between(0, choices.length - 1)];
const linesOf = (rows) => rows.map((row) => JSON.stringify(row));
const packed = (text) => gzipSync(text, { level: 1 });
const perhapsPacked = (text) => oneOf([Buffer.from, Buffer.from, packed])(text);
const head = (start, ...headers) =>
  [`${start} HTTP/1.1`, 'Host: localhost', ...headers, '\r\n'].join('\r\n');

/** A `send` that gives `false` missed its moment, and is not counted. */
export function trafficOf(data, client) {
  const model = modelOf(data);
  const anOrigin = () => oneOf([oneOf(model.origins), oneOf(data.flights).origin, 'ZZ9']);
  const drop = (bytes, delay) => client.drop(bytes, { delay, reset: oneOf([true, false]) });

  function someFlights() {
    const start = between(0, data.flights.length - 5000);
    return data.flights.slice(start, start + between(1, oneOf([10, 500, 5000])));
  }

  async function check(path, answer, body) {
    const got = await client.ask(path, body);
    deepStrictEqual({ path, ...got }, { path, status: 200, answer });
  }

  const checkQuery = (path, query, answerTo) =>
    check(`${path}?${new URLSearchParams(query)}`, answerTo(query));

  const paging = () => ({ page: between(1, 20), pageSize: between(1, 100) });
  const queries = [
    () => check('/health', { status: 'ok', engine: 'native' }),
    () => {
      const by = oneOf(['delay', 'distance']);
      const query = { by, minDistance: between(0, 3000), limit: between(1, 100) };
      return checkQuery('/flights/top', query, model.top);
    },
    () => checkQuery('/flights', paging(), model.page),
    () => checkQuery('/flights', { origin: anOrigin(), ...paging() }, model.page),
    () =>
      checkQuery('/flights', { origin: anOrigin(), sort: oneOf(SORTS), ...paging() }, model.page),
    (limit = between(1, 100)) => check(`/airports/busiest?limit=${limit}`, model.busiest(limit)),
    (origin = anOrigin()) => check(`/airports/${origin}/routes`, model.routes(origin)),
    (origin = anOrigin()) => {
      const means = model.routes(origin).map((route) => [route.destination, route.meanDelay]);
      return check(`/airports/${origin}/delays`, Object.fromEntries(means));
    },
  ];

  async function badLine() {
    const lines = linesOf(someFlights());
    const position = between(1, lines.length);
    const text = lines.toSpliced(position, 0, oneOf(BAD_LINES)).join('\n');
    const { status, answer } = await client.ask(UPLOAD, perhapsPacked(Buffer.from(text, 'latin1')));
    deepStrictEqual([status, answer.line], [400, position + 1]);
  }

  const badBodies = [
    badLine,
    badLine,
    async (body = packed(linesOf(someFlights()).join('\n'))) => {
      const { status } = await client.ask(UPLOAD, body.subarray(0, between(2, body.length - 1)));
      deepStrictEqual(status, 400);
    },
    async () => deepStrictEqual((await client.ask(UPLOAD, 'SFO,12', 'text/csv')).status, 415),
  ];

  return [
    { name: 'Good queries', share: 110, send: () => oneOf(queries)() },
    { name: 'Background reports', share: 1, send: () => check(REPORT, model.report) },
    {
      name: 'Good uploads',
      share: 25,
      send(rows = someFlights()) {
        const body = perhapsPacked(linesOf(rows).join(oneOf(['\n', '\r\n'])));
        return check(UPLOAD, delaysBy(rows, 'origin'), body);
      },
    },
    {
      name: 'Malformed queries',
      share: 20,
      async send([path, status] = oneOf(BAD_PATHS)) {
        deepStrictEqual([path, (await client.ask(path)).status], [path, status]);
      },
    },
    { name: 'Bad bodies', share: 20, send: () => oneOf(badBodies)() },
    {
      name: 'Dropped during an upload',
      share: 16,
      async send(body = perhapsPacked(linesOf(someFlights()).join('\n'))) {
        const headers = ['Content-Type: application/x-ndjson', `Content-Length: ${body.length}`];
        const start = Buffer.from(head(`POST ${UPLOAD}`, ...headers));
        const part = body.subarray(0, between(0, body.length - 1));
        const isAnswered = await drop(Buffer.concat([start, part]), between(0, 20));
        ok(!isAnswered, 'Part of an upload was answered');
      },
    },
    {
      name: 'Dropped while answers arrive',
      share: 4,
      // One answer goes out in a single write, so this asks for many and leaves at the first.
      send: () => drop(head('GET /flights?pageSize=100').repeat(between(20, 60))),
    },
    {
      name: 'Dropped during a report',
      share: 4,
      send: async () => !(await drop(head(`GET ${REPORT}`), between(0, oneOf([20, 300])))),
    },
  ];
}
