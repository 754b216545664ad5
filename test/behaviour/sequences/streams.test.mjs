import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  createReadStream,
  existsSync,
  mkdtempSync,
  readdirSync,
  readlinkSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { open } from 'node:fs/promises';
import { createServer, get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { createGunzip, gzipSync } from 'node:zlib';
import { AsyncSequence, Sequence } from 'kollect';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';

const COUNT = 30_000;
const text = Array.from({ length: COUNT }, (_, n) => `{"n":${n},"city":"Zürich 東京"}\n`).join('');
const folder = mkdtempSync(join(tmpdir(), 'kollect-streams-'));
const file = join(folder, 'rows.jsonl');
const server = createServer((request, response) =>
  request.url === '/' ? response.end(text) : response.write('1\n'),
);
const url = (path = '/') => `http://127.0.0.1:${server.address().port}${path}`;

beforeAll(async () => {
  writeFileSync(file, text);
  await once(server.listen(0, '127.0.0.1'), 'listening');
});

afterAll(() => {
  server.closeAllConnections();
  server.close();
  rmSync(folder, { recursive: true });
});

async function opened() {
  const handle = await open(file);
  onTestFinished(() => handle.close());
  return handle;
}

test.each(
  Object.entries({
    'a path': () => file,
    'a file URL': () => pathToFileURL(file),
    'a file stream': () => createReadStream(file, { highWaterMark: 1001 }),
    'a stream of strings': () => createReadStream(file, 'utf8'),
    'a web stream': () => Readable.toWeb(createReadStream(file)),
    "a FileHandle's stream": async () => (await opened()).createReadStream(),
    "a FileHandle's lines": async () => (await opened()).readLines(),
    "a FileHandle's web stream": async () => (await opened()).readableWebStream(),
    ArrayBuffers: () => [new Uint8Array(Buffer.from(text)).buffer],
    'a gunzip stream': () => Readable.from([gzipSync(text)]).pipe(createGunzip()),
    'the body of a fetch': async () => (await fetch(url())).body,
    'an HTTP response': async () => (await once(get(url()), 'response'))[0],
    'an async generator': async function* () {
      yield Buffer.from(text);
    },
  }),
)('reads %s', async (_, source) => {
  const rows = AsyncSequence.jsonLines(await source()).filter((row) => row.city === 'Zürich 東京');
  expect(await rows.sumBy('n')).toBe((COUNT * (COUNT - 1)) / 2);
});

test("a late run reads a FileHandle's lines", async () => {
  const path = join(folder, 'short');
  writeFileSync(path, '1\n2\n3\n');
  const lines = (await open(path)).readLines();
  const numbers = AsyncSequence.jsonLines(lines);
  await once(lines, 'close');
  expect(await numbers.toArray()).toEqual([1, 2, 3]);
});

function started(script) {
  const child = spawn(process.execPath, ['-e', script]);
  onTestFinished(() => void child.kill());
  return child;
}

test.each([
  ['lines', (stream) => AsyncSequence.lines(stream)],
  ['readline', (input) => AsyncSequence.from(createInterface({ input }))],
])('%s keeps the output of a child that ends before it is read', async (_, linesOf) => {
  const slow = started(`process.stdin.pipe(process.stdout)`);
  const quick = started(`console.log('b\\nc'); console.error('d')`);
  const all = linesOf(slow.stdout).plus(linesOf(quick.stdout)).plus(linesOf(quick.stderr));
  quick.on('close', () => slow.stdin.end('a\n'));
  expect(await all.toArray()).toEqual(['a', 'b', 'c', 'd']);
});

test('a pipe that is drained before the run is held back, and loses nothing', async () => {
  const { stdout } = started(`process.stdout.write('${'x'.repeat(99)}\\n'.repeat(80_000))`);
  const lines = AsyncSequence.lines(stdout);
  // What Node.js does at a child's exit, when a grandchild may still be writing.
  stdout.resume();
  while (stdout.readableLength < stdout.readableHighWaterMark && !stdout.readableEnded)
    await sleep(1);
  expect(stdout.bytesRead).toBeLessThan(2 * 2 ** 20);
  expect(await lines.count((line) => line.length === 99)).toBe(80_000);
});

function openDescriptors() {
  const link = (name) => (existsSync(name) ? readlinkSync(name) : '');
  return readdirSync('/proc/self/fd').filter((fd) => link(`/proc/self/fd/${fd}`) === file).length;
}

test.runIf(process.platform === 'linux')('no way of ending leaves the file open', async () => {
  const fail = () => expect.fail('mine');
  const endings = [
    (lines) => lines.count(),
    (lines) => lines.onEach(() => expect(openDescriptors()).toBe(1)).first(),
    (lines) => lines.take(0).count(),
    (lines) => lines.map(async (line) => line, { concurrency: 3 }).first(),
    (lines) => expect(lines.forEach(fail)).rejects.toThrow('mine'),
    (lines) => expect(lines.map(fail, { concurrency: 3 }).count()).rejects.toThrow('mine'),
    (lines, controller = new AbortController()) =>
      expect(
        lines.forEach(() => controller.abort(), { signal: controller.signal }),
      ).rejects.toThrow('aborted'),
    async (lines) => {
      for await (const line of lines) if (line) break;
    },
  ];
  for (const source of [() => file, () => createReadStream(file)]) {
    for (const end of endings) {
      await end(AsyncSequence.lines(source()));
      expect(openDescriptors()).toBe(0);
    }
  }
});

test('a stream given as an argument is closed, and its error kept, before it is read', async () => {
  const unread = createReadStream(file);
  await AsyncSequence.from([1]).plus(unread).first();
  expect(unread.closed).toBe(true);
  const late = AsyncSequence.from([1])
    .onEach(() => sleep(30))
    .plus(createReadStream(join(folder, 'missing')));
  await expect(late.count()).rejects.toMatchObject({ code: 'ENOENT' });
});

test('an early exit waits neither for a silent stream to close nor for an idle pipe', async () => {
  const silent = createReadStream(file, { emitClose: false });
  expect((await AsyncSequence.jsonLines(silent).first()).n).toBe(0);
  if (process.platform === 'win32') return;
  const pipe = join(folder, 'pipe');
  execFileSync('mkfifo', [pipe]);
  const first = AsyncSequence.lines(pipe).first();
  const writer = await open(pipe, 'w');
  await writer.write('hello\n');
  expect(await first).toBe('hello');
  await writer.close();
});

test('an early exit closes an endless HTTP body', async () => {
  const closed = once(server, 'request').then(([, response]) => once(response, 'close'));
  const { body } = await fetch(url('/endless'));
  expect(await AsyncSequence.jsonLines(body).first()).toBe(1);
  await closed;
});

test('a missing file and a broken stream reject with their own errors', async () => {
  const missing = join(folder, 'missing');
  // Made only when needed, since a stream that fails with no listener throws.
  for (const source of [() => missing, () => createReadStream(missing)]) {
    await expect(AsyncSequence.lines(source()).count()).rejects.toMatchObject({ code: 'ENOENT' });
  }
  const cut = Readable.from([gzipSync(text).subarray(0, 999)]).pipe(createGunzip());
  await expect(AsyncSequence.lines(cut).count()).rejects.toMatchObject({ code: 'Z_BUF_ERROR' });
});

test.each([Sequence, AsyncSequence])('feeds a pipeline, with back-pressure (%#)', async (Kind) => {
  for (const adapt of [(sequence) => Readable.from(sequence), (sequence) => sequence]) {
    let [read, written, lead] = [0, 0, 0];
    const slow = new Writable({
      objectMode: true,
      highWaterMark: 1,
      write(_, __, done) {
        lead = Math.max(lead, read - ++written);
        setImmediate(done);
      },
    });
    await pipeline(adapt(Kind.from(Sequence.range(0, 500)).onEach(() => read++)), slow);
    expect(written).toBe(500);
    expect(lead).toBeLessThan(40);
  }
});
