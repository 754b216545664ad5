import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { createServer, get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable, Writable } from 'node:stream';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { AsyncSequence, Sequence } from 'kollect';
import { beforeEach, describe, expect, test } from 'vitest';
import { root } from '../support/process.mjs';

const isLinux = process.platform === 'linux';
const isPosix = process.platform !== 'win32';
const OLD = '{"id":0}\n';
const rows = AsyncSequence.from([{ id: 1 }, { id: 'é' }]);
const TEXT = '{"id":1}\n{"id":"é"}\n';
const failure = new Error('failed');
const read = (file) => fs.readFileSync(file, 'utf8');

let folder, path;

beforeEach(() => {
  folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'kollect-')));
  fs.writeFileSync((path = join(folder, 'out.jsonl')), OLD);
  return () => fs.rmSync(folder, { recursive: true });
});

function expectNothingLeft(text = OLD) {
  expect([fs.readdirSync(folder), read(path)]).toEqual([['out.jsonl'], text]);
  if (!isLinux) return;
  const open = fs.readdirSync('/proc/self/fd').flatMap((fd) => {
    try {
      return fs.readlinkSync(`/proc/self/fd/${fd}`);
    } catch {
      return [];
    }
  });
  expect(open.filter((name) => name.startsWith(folder) || name === '/dev/full')).toEqual([]);
}

/** A stream with no end, which calls `onRow` with each row's position. */
function endless(onRow = () => undefined) {
  const stream = new Readable({
    objectMode: true,
    read: () => stream.push({ id: stream.count++, text: 'x'.repeat(200) }),
  });
  stream.count = 0;
  return [AsyncSequence.from(stream).onEach(({ id }) => onRow(id)), stream];
}

describe.each([false, true])('with gzip %s', (gzip) => {
  const unpacked = (bytes) => String(gzip ? gunzipSync(bytes) : bytes);

  test('a file gets every line, or none', async () => {
    expect(await rows.writeJsonLines(pathToFileURL(path), { gzip })).toBe(2);
    expect(unpacked(fs.readFileSync(path))).toBe(TEXT);
    expect(await rows.take(0).writeJsonLines(path, { gzip })).toBe(0);
    expect(unpacked(fs.readFileSync(path))).toBe('');
  });

  test.each([0, 3000])('an error or an abort at row %i leaves the old file', async (at) => {
    const [failing, first] = endless((id) => (id === at ? Promise.reject(failure) : undefined));
    await expect(failing.writeJsonLines(path, { gzip })).rejects.toBe(failure);
    expectNothingLeft();
    const controller = new AbortController();
    const [aborting, second] = endless((id) => id === at && controller.abort(failure));
    await expect(
      aborting.writeJsonLines(path, { gzip, signal: controller.signal }),
    ).rejects.toMatchObject({ name: 'AbortError', cause: failure });
    expectNothingLeft();
    expect([first.destroyed, second.destroyed]).toEqual([true, true]);
  });

  test('an abort at any moment leaves the old file, unless the call succeeds', async () => {
    for (let turns = 0; turns < 60; turns += 1 + (turns >> 2)) {
      fs.writeFileSync(path, OLD);
      const controller = new AbortController();
      if (turns === 0) controller.abort();
      const outcome = rows
        .writeJsonLines(path, { gzip, signal: controller.signal })
        .catch(({ name }) => name);
      for (let i = 1; i < turns; i++) await nextTurn();
      controller.abort();
      if ((await outcome) === 'AbortError') expectNothingLeft();
      else expect([turns > 0, unpacked(fs.readFileSync(path))]).toEqual([true, TEXT]);
    }
  });

  test.runIf(isLinux)('a full disk fails the run, and closes its source', async () => {
    const [sequence, source] = endless();
    for (const lines of [rows, sequence])
      await expect(lines.writeJsonLines('/dev/full', { gzip })).rejects.toMatchObject({
        code: 'ENOSPC',
      });
    expect(source.destroyed).toBe(true);
    expectNothingLeft();
  });

  test('a missing folder fails with the given path, and closes the source', async () => {
    const [sequence, source] = endless();
    const missing = join(folder, 'none', 'out.jsonl');
    await expect(sequence.writeJsonLines(missing, { gzip })).rejects.toMatchObject({
      code: 'ENOENT',
      path: missing,
    });
    expect(source.destroyed).toBe(true);
    await expect(rows.writeJsonLines(folder, { gzip })).rejects.toThrow();
    expectNothingLeft();
  });

  test.each(['before the run', 'during the run'])(
    'a client that leaves %s stops it',
    async (when) => {
      const server = createServer().listen(0, '127.0.0.1');
      await once(server, 'listening');
      try {
        const request = get({ host: '127.0.0.1', port: server.address().port, agent: false });
        request.on('error', () => undefined).on('response', () => request.destroy());
        const [, response] = await once(server, 'request');
        if (when === 'before the run') await (request.destroy(), once(response, 'close'));
        const [sequence, source] = endless();
        await expect(sequence.writeJsonLines(response, { gzip })).rejects.toHaveProperty('code');
        expect([source.destroyed, response.destroyed]).toEqual([true, true]);
      } finally {
        server.close();
      }
    },
  );

  describe.each([
    [
      'a Node stream',
      ({ write, close, abort }) =>
        new Writable({
          write: (bytes, _, done) => void Promise.resolve(write(bytes)).then(() => done(), done),
          final: (done) => void Promise.resolve(close?.()).then(() => done(), done),
          destroy: (error, done) => (error && abort?.(error), done(error)),
        }),
    ],
    ['a web stream', (sink) => new WritableStream(sink)],
  ])('%s', (_, streamOf) => {
    test('is ended after the last line', async () => {
      const chunks = [];
      let text;
      const stream = streamOf({
        write: (bytes) => nextTurn().then(() => chunks.push(bytes)),
        close: () => (text = unpacked(Buffer.concat(chunks))),
      });
      const lines = Sequence.range(0, 60_000).map(String).toArray();
      expect(await AsyncSequence.from(lines).writeLines(stream, { gzip })).toBe(lines.length);
      expect(text === `${lines.join('\n')}\n`).toBe(true);
    });

    test('holds the run back while it takes nothing, and an abort still ends it', async () => {
      const controller = new AbortController();
      const [sequence, source] = endless();
      const stream = streamOf({ write: () => new Promise(() => {}) });
      const writing = sequence
        .map(() => Math.random())
        .writeJsonLines(stream, { gzip, signal: controller.signal });
      for (let before; before !== source.count && source.count < 200_000; await sleep(30))
        before = source.count;
      expect(source.count).toBeLessThan(200_000);
      controller.abort();
      await expect(writing).rejects.toMatchObject({ name: 'AbortError' });
      expect(source.destroyed).toBe(true);
    });

    test('fails the run with its own error', async () => {
      const fail = () => Promise.reject(failure);
      const [sequence, source] = endless();
      await expect(sequence.writeJsonLines(streamOf({ write: fail }), { gzip })).rejects.toBe(
        failure,
      );
      expect(source.destroyed).toBe(true);
      await expect(
        rows.writeJsonLines(streamOf({ write() {}, close: fail }), { gzip }),
      ).rejects.toBe(failure);
    });

    test("is destroyed with the run's error", async () => {
      const reasons = [];
      const stream = streamOf({ write() {}, abort: (error) => reasons.push(error) });
      await expect(
        rows.map(() => Promise.reject(failure)).writeJsonLines(stream, { gzip }),
      ).rejects.toBe(failure);
      expect(reasons).toEqual([failure]);
    });
  });

  test.each(['end', 'destroy'])(
    'a stream fails the run if someone has called its %s',
    async (method) => {
      for (const stream of [new PassThrough(), new Writable({ write: (_, __, done) => done() })]) {
        stream[method]();
        await nextTurn();
        await expect(rows.writeJsonLines(stream, { gzip })).rejects.toHaveProperty('code');
      }
    },
  );
});

test('a name that ends in .gz is compressed, unless the option says no', async () => {
  await rows.writeJsonLines(`${path}.gz`);
  expect(String(gunzipSync(fs.readFileSync(`${path}.gz`)))).toBe(TEXT);
  await rows.writeJsonLines(`${path}.gz`, { gzip: false });
  expect(read(`${path}.gz`)).toBe(TEXT);
});

test('a chain may write to the file that it reads', async () => {
  fs.writeFileSync(path, '{"id":1,"other":2}\n'.repeat(30_000));
  expect(await AsyncSequence.jsonLines(path).select('id').writeJsonLines(path)).toBe(30_000);
  expectNothingLeft('{"id":1}\n'.repeat(30_000));
});

test.runIf(isPosix)('a link is followed, and a file keeps its permissions', async () => {
  const [link, dangling, loop] = ['link', 'dangling', 'loop'].map((name) => join(folder, name));
  fs.chmodSync(path, 0o640);
  fs.symlinkSync('out.jsonl', link);
  fs.symlinkSync('new', dangling);
  fs.symlinkSync('loop', loop);
  for (const name of [link, dangling]) {
    await rows.writeJsonLines(name);
    expect([fs.lstatSync(name).isSymbolicLink(), read(name)]).toEqual([true, TEXT]);
  }
  expect(fs.statSync(path).mode & 0o777).toBe(0o640);
  await expect(rows.writeJsonLines(loop)).rejects.toMatchObject({ code: 'ELOOP' });
});

test.runIf(isPosix && process.getuid() !== 0)('a read-only file is not replaced', async () => {
  fs.chmodSync(path, 0o444);
  await expect(rows.writeJsonLines(path)).rejects.toMatchObject({ code: 'EACCES' });
  expectNothingLeft();
});

test.each([
  ['destination', [7]],
  ['destination', ['']],
  ['options', [new PassThrough(), { gzip: 'yes' }]],
])('a wrong %s is refused', async (name, args) => {
  await expect(rows.writeJsonLines(...args)).rejects.toThrow(`writeJsonLines: ${name}`);
});

test('a bigint is written as its digits, and all else as JSON.stringify does', async () => {
  const values = [
    { a: [-(10n ** 20n), '1'], b: undefined },
    5n,
    new Date(0),
    NaN,
    null,
    '\n\ud800',
  ];
  await AsyncSequence.from(values).writeJsonLines(path);
  expect(read(path)).toBe(
    '{"a":[-100000000000000000000,"1"]}\n5\n"1970-01-01T00:00:00.000Z"\nnull\nnull\n"\\n\\ud800"\n',
  );
});

const cycle = { id: 1n };
cycle.self = cycle;

test.each([
  ['writeJsonLines', [undefined, () => 1, Symbol(), { toJSON() {} }], 'INVALID_TYPE'],
  ['writeJsonLines', [cycle], 'TOO_DEEP'],
  ['writeLines', ['a\nb', 'a\r', 1, null], 'INVALID_TYPE'],
])('%s names the position of an element that it cannot write', async (method, elements, code) => {
  for (const element of elements) {
    await expect(AsyncSequence.from(['a', element])[method](path)).rejects.toMatchObject({
      code: `ERR_KOLLECT_${code}`,
      message: expect.stringContaining('position 1 '),
    });
    expectNothingLeft();
  }
});

describe('stdout', () => {
  const argumentsFor = (code) => [
    '-e',
    `const { AsyncSequence, Sequence } = require('./dist/index.js'); ${code}`,
  ];

  test('stays open after a success and after a failure', () => {
    const code = `AsyncSequence.from(['a']).writeLines(process.stdout)
      .then(() => AsyncSequence.from([1]).writeLines(process.stdout))
      .catch((error) => console.log(error.code));`;
    const { stdout, status } = spawnSync(process.execPath, argumentsFor(code), { cwd: root });
    expect([String(stdout), status]).toEqual(['a\nERR_KOLLECT_INVALID_TYPE\n', 0]);
  });

  test.runIf(isPosix)('fails the run once its reader has gone', async () => {
    const code = `AsyncSequence.from(Sequence.range(0)).writeJsonLines(process.stdout)
      .catch((error) => (process.exitCode = /EPIPE|ECONNRESET/.test(error.code) ? 7 : 8));`;
    const child = spawn(process.execPath, argumentsFor(code), { cwd: root });
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await once(child, 'exit')).toEqual([7, null]);
  });
});
