// Programs over streams that worked in an earlier release, and have to go on working.
import { once } from 'node:events';
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { connect, createServer as createSocketServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { AsyncSequence, Collection, Sequence } from 'kollect';
import { describe, expect, onTestFinished, test } from 'vitest';

const { from, lines } = AsyncSequence;
const concurrency = 3;

describe('a chain that starts at lines', () => {
  test('reads the files that a manifest names', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'kollect-manifest-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const [manifest, part] = [join(folder, 'manifest'), join(folder, 'part')];
    const rows = Array.from({ length: 20_000 }, (_, n) => `row ${n}`);
    writeFileSync(part, `${rows.join('\n')}\n`);
    writeFileSync(manifest, `${part}\n${part}\n`);
    const chunks = lines(manifest).flatMap((path) => createReadStream(path, 'utf8'));
    expect(await lines(chunks).toArray()).toEqual([...rows, ...rows]);
  });

  const [one, none] = [() => lines(['x']), () => lines([])];
  const ways = Object.entries({
    flatMap: (make) => one().flatMap(make),
    'concurrent flatMap': (make) => one().flatMap(async () => make(), { concurrency }),
    plus: (make) => none().plus(make()),
    union: (make) => none().union(make()),
    ifEmpty: (make) => none().ifEmpty(make),
    'async ifEmpty': (make) => none().ifEmpty(async () => make()),
    'a nested sequence': (make) => one().flatMap(() => from(make()).map(String)),
    'a nested flatMap': (make) => none().plus(from([1]).flatMap(make)),
    'from over the chain': (make) => from(one().flatMap(make)),
    'a concurrent map after it': (make) => one().flatMap(make).map(String, { concurrency }),
    'arrays after it': (make) =>
      one()
        .flatMap(make)
        .flatMap((string) => [string]),
    'flatten after it': (make) => one().flatMap(make).chunked(2).flatten(),
    'a buffer after it': (make) => one().flatMap(make).takeLast(9),
  });
  const CHUNKS = ['on', 'e\r', '\ntw', 'o\n\nthr', 'ee'];
  const LINES = ['one', 'two', '', 'three'];
  const sources = Object.entries({
    'a Node stream': () => Readable.from(CHUNKS),
    'a web stream': () => Readable.toWeb(Readable.from(CHUNKS)),
    'an array': () => LINES,
    'a generator': async function* () {
      yield* LINES;
    },
    'lines of a stream': () => lines(Readable.from(CHUNKS)),
    'an interface': () => createInterface({ input: Readable.from(CHUNKS), crlfDelay: Infinity }),
  });

  test.each(ways)('takes chunks from a stream and lines from the rest, by %s', async (_, way) => {
    for (const [name, make] of sources)
      expect([name, await lines(way(make)).toArray()]).toEqual([name, LINES]);
  });

  test.each([1, concurrency])('mixes the two, at a concurrency of %i', async (concurrency) => {
    const mixed = lines(['a\nstream\nb\nstream\nc'])
      .flatMap((line) => (line === 'stream' ? Readable.from(CHUNKS) : [line, line]))
      .map(async (string) => string, { concurrency });
    const expected = ['a', 'a', ...LINES, 'b', 'b', ...LINES, 'c', 'c'];
    expect(await lines(mixed).toArray()).toEqual(expected);
  });

  test.each(['\n', '\r\n'])('may put %j back, on each line or after it', async (end) => {
    for (const restore of [(line) => [line + end], (line) => [line, end]])
      expect(await lines(lines(CHUNKS).flatMap(restore)).toArray()).toEqual(LINES);
  });
});

describe('an interface with an output', () => {
  function dialogue() {
    const input = new PassThrough();
    const readline = createInterface({ input, output: new PassThrough() });
    onTestFinished(() => readline.close());
    return { input, readline };
  }

  test.each([1, 5000])('stays open after a run that left %i lines', async (count) => {
    const { input, readline } = dialogue();
    const first = from(readline).first();
    input.write(`a\n${'b\n'.repeat(count)}`);
    expect(await first).toBe('a');
    const next = once(readline, 'line');
    input.write('c\n');
    expect(await next).toEqual(['c']);
    const answer = new Promise((resolve) => readline.question('Name? ', resolve));
    input.write('Ada\n');
    expect(await answer).toBe('Ada');
  });

  test('is left for the next run by one that never reached it', async () => {
    const { input, readline } = dialogue();
    const all = from(['a']).plus(readline);
    expect(await all.first()).toBe('a');
    const rest = all.toArray();
    input.end('b\n');
    expect(await rest).toEqual(['a', 'b']);
  });
});

describe('an argument that a run never reached', () => {
  function* generate() {
    yield* [3, 4];
  }
  async function* generateAsync() {
    yield* [3, 4];
  }

  test.each([
    ['a generator', generate],
    ['an async generator', generateAsync],
    ['a sequence over a generator', () => from(generateAsync())],
    ["a collection's iterator", () => Collection.of(3, 4)[Symbol.iterator]()],
    ["a Sequence's iterator", () => Sequence.range(3, 5)[Symbol.iterator]()],
  ])('is left for the next run if it is %s', async (_, make) => {
    const all = from([1, 2]).plus(make());
    expect(await all.first()).toBe(1);
    expect(await all.toArray()).toEqual([1, 2, 3, 4]);
    await expect(all.toArray()).rejects.toMatchObject({ code: 'ERR_KOLLECT_CONSUMED' });
  });

  test.each([Symbol.iterator, Symbol.asyncIterator])(
    'is closed if it is a cursor (%#)',
    async (key) => {
      let closings = 0;
      const cursor = {
        [key]: () => cursor,
        next: () => ({ value: 2 }),
        return: () => (closings++, { done: true }),
      };
      await from([1]).plus(cursor).first();
      expect(closings).toBe(1);
    },
  );

  test("is left for the route if it is a server's request", async () => {
    const server = createServer(async (request, response) => {
      const first = await from(['a']).plus(lines(request)).first();
      response.end(first + (await lines(request).single().catch(String)));
    });
    const port = await portOf(server);
    onTestFinished(() => server.closeAllConnections());
    const response = await fetch(`http://127.0.0.1:${port}`, { method: 'POST', body: 'b\n' });
    expect(await response.text()).toBe('ab');
  });
});

test('a socket can answer after an interface has read it to its end', async () => {
  const server = createSocketServer({ allowHalfOpen: true }, async (socket) => {
    socket.end(String(await from(createInterface({ input: socket })).count()));
  });
  const client = connect(await portOf(server), '127.0.0.1').end('a\nb\n');
  expect(await text(client)).toBe('2');
});

async function portOf(server) {
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}
