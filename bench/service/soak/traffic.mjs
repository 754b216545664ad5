// The kinds of request in the soak. Each `send` throws if the service's answer is not the right one.
import { deepStrictEqual, ok } from 'node:assert';
import { isDeepStrictEqual } from 'node:util';
import { gzipSync } from 'node:zlib';
import { delaysBy, modelOf, TAGS } from './model.mjs';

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
  ['/flights?tag=cancelled', 400],
  ['/flights/pages?after=nonsense', 400],
  ['/flights/1.5', 400],
  ['/nowhere', 404],
];
const BAD_FIELDS = [
  { origin: 'sfo' },
  { destination: undefined },
  { delay: null },
  { distance: '12' },
];
/** Deleted flights are put back once there are this many, so the number of flights stays level. */
const MOST_DELETED = 200;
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

  // Writes go one at a time, so their order is known. The model has each before it is sent.
  let [lastWrite, confirmed] = [Promise.resolve(), 0];
  const deleted = [];
  // Half of the writes go to a flight from a recent answer, so that they change later answers.
  let recentId = 0;
  const anId = () => oneOf([recentId, between(0, data.flights.length - 1)]);

  function someFields() {
    const { origin, destination, delay, distance } = oneOf(data.flights);
    const isUnusual = between(1, 10) === 1;
    return isUnusual
      ? { origin: anOrigin(), destination, delay: between(-100, 2000), distance: between(1, 5000) }
      : { origin, destination, delay, distance };
  }

  function write(id, fields) {
    const writing = lastWrite.then(async () => {
      const { before, after } = model.write(id, fields);
      const { status, answer } = await client.write(`/flights/${id}`, fields);
      confirmed = model.version();
      if (after) deepStrictEqual([status, answer], [before ? 200 : 201, after]);
      else deepStrictEqual([id, status], [id, before ? 204 : 404]);
    });
    lastWrite = writing.catch(() => {});
    return writing;
  }

  function deleteOrPutBack() {
    if (deleted.length >= MOST_DELETED) return write(deleted.shift(), someFields());
    deleted.push(anId());
    return write(deleted.at(-1));
  }

  /**
   * The answer must be the model's at one version: from the last write that was confirmed before the request,
   * to the last that was sent before the answer. `answerAt` returns `undefined` for a 404.
   */
  async function check(path, answerAt, comparable = (answer) => answer) {
    const first = confirmed;
    const { status, answer } = await client.ask(path);
    const got = { path, status, answer: status === 404 ? undefined : comparable(answer) };
    const expectedAt = (version, expected = answerAt(version)) => ({
      path,
      status: expected ? 200 : 404,
      answer: expected,
    });
    let version = first;
    while (version <= model.version() && !isDeepStrictEqual(got, expectedAt(version))) version++;
    if (version > model.version()) deepStrictEqual(got, expectedAt(first));
    recentId = (answer.items ?? answer)[0]?.id ?? recentId;
    return answer;
  }

  const checkQuery = (path, query, answerAt) =>
    check(`${path}?${new URLSearchParams(query)}`, (version) => answerAt(version, query));

  const filtering = () => ({ ...oneOf([{}, { tag: oneOf(TAGS) }]), pageSize: between(1, 100) });
  const paging = () => ({ ...filtering(), page: between(1, 20) });
  const queries = [
    () => check('/health', () => ({ status: 'ok', engine: 'native' })),
    (id = anId()) => check(`/flights/${id}`, (version) => model.flight(version, id)),
    () => {
      const by = oneOf(['delay', 'distance']);
      const query = { by, minDistance: between(0, 3000), limit: between(1, 100) };
      return checkQuery('/flights/top', query, model.top);
    },
    () => checkQuery('/flights', paging(), model.page),
    () => checkQuery('/flights', { origin: anOrigin(), ...paging() }, model.page),
    () =>
      checkQuery('/flights', { origin: anOrigin(), sort: oneOf(SORTS), ...paging() }, model.page),
    (limit = between(1, 100)) =>
      check(`/airports/busiest?limit=${limit}`, (version) => model.busiest(version, limit)),
    (origin = anOrigin()) =>
      check(`/airports/${origin}/routes`, (version) => model.routes(version, origin)),
    (origin = anOrigin()) =>
      check(`/airports/${origin}/delays`, (version) =>
        Object.fromEntries(
          model.routes(version, origin).map((route) => [route.destination, route.meanDelay]),
        ),
      ),
  ];

  async function walkPages() {
    const scope = oneOf([
      { origin: anOrigin(), sort: oneOf(SORTS) },
      { sort: oneOf(['-delay', '-distance']) },
    ]);
    const query = { ...scope, ...filtering() };
    let page = { items: [], next: '' };
    for (let left = between(2, 4); left > 0 && page.next !== undefined; left--) {
      const last = page.items.at(-1);
      page = await check(
        `/flights/pages?${new URLSearchParams({ ...query, after: page.next })}`,
        (version) => model.pageAfter(version, query, last),
        ({ items, next }) => ({ items, hasNext: next !== undefined }),
      );
    }
  }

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
    { name: 'Walks of 2 to 4 cursor pages', share: 10, send: walkPages },
    { name: 'Background reports', share: 1, send: () => check(REPORT, model.report) },
    { name: 'Flights replaced', share: 20, send: () => write(anId(), someFields()) },
    { name: 'Flights deleted or put back', share: 20, send: deleteOrPutBack },
    {
      name: 'Invalid writes',
      share: 4,
      async send(fields = { ...someFields(), ...oneOf(BAD_FIELDS) }) {
        deepStrictEqual((await client.write(`/flights/${anId()}`, fields)).status, 400);
      },
    },
    {
      name: 'Good uploads',
      share: 25,
      async send(rows = someFlights()) {
        const body = perhapsPacked(linesOf(rows).join(oneOf(['\n', '\r\n'])));
        deepStrictEqual(await client.ask(UPLOAD, body), {
          status: 200,
          answer: delaysBy(rows, 'origin'),
        });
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
