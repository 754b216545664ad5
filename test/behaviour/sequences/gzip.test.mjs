import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import zlib, { gunzipSync, gzipSync } from 'node:zlib';
import { AsyncSequence } from 'kollect';
import { afterAll, expect, onTestFinished, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'kollect-gzip-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(bytes) {
  const path = join(folder, 'lines.gz');
  writeFileSync(path, bytes);
  return path;
}

const joined = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const zeros = (count) => Buffer.alloc(count);
const cut = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
    bytes.subarray(i * size, (i + 1) * size),
  );

async function read(source, options) {
  const lines = [];
  const error = await AsyncSequence.lines(source, options)
    .forEach((line) => lines.push(line))
    .catch((thrown) => thrown);
  return { lines, error };
}

/** The outcome, which must be the same however the bytes are cut. */
async function outcomeOf(bytes) {
  const outcome = await read(bytes);
  for (const size of [1, 2, 7, gzipSync('a\nb').length])
    expect(await read(cut(bytes, size))).toEqual(outcome);
  return outcome;
}

const [first, second] = [gzipSync('a\nb'), gzipSync('c\nd\n')];
const withFields = joined(
  [0x1f, 0x8b, 8, 4 | 8 | 16, 0, 0, 0, 0, 0, 3, 3, 0, 0, 1, 0],
  'name\0comment\0',
  first.subarray(10),
);

test.each([
  ['one member', first, ['a', 'b']],
  ['an empty member', gzipSync(''), []],
  ['a line across members', joined(first, gzipSync(''), second), ['a', 'bc', 'd']],
  ['zeros at the end', joined(first, zeros(512)), ['a', 'b']],
  ['a member after zeros', joined(first, zeros(3), second), ['a', 'bc', 'd']],
  ['a header with every field', withFields, String(gunzipSync(withFields)).split('\n')],
  ['UTF-16 inside', gzipSync(Buffer.from('\ufeffé\r\n漢', 'utf16le')), ['é', '漢']],
  ['text that starts like gzip', Buffer.from('\x1fa\nb'), ['\x1fa', 'b']],
  ["gzip's first byte alone", Buffer.from('\x1f'), ['\x1f']],
])('reads %s', async (_, bytes, lines) => {
  expect(await outcomeOf(bytes)).toEqual({ lines, error: undefined });
});

const flipped = (bytes, at) => bytes.map((byte, i) => (i === bytes.length + at ? ~byte : byte));

test.each([
  ['text after a member', joined(first, 'tail\n'), ['a', 'b'], /not gzip/],
  ['text after zeros', joined(second, zeros(20), 'x'), ['c', 'd'], /not gzip/],
  ['half a signature', joined(second, [0x1f]), ['c', 'd'], /not gzip/],
  ['a second member cut short', joined(first, second.subarray(0, 5)), ['a'], /is cut short/],
  ['a wrong checksum', flipped(second, -8), ['c', 'd'], /checksum is wrong/],
  ['a wrong length', flipped(second, -1), ['c', 'd'], /length is wrong/],
  ['an unknown method', joined([0x1f, 0x8b, 7], zeros(20)), [], /header is not valid/],
  ['a damaged block', joined(first.subarray(0, 10), [7], zeros(20)), [], /damaged: invalid block/],
])('refuses %s, after the lines before it', async (_, bytes, lines, message) => {
  expect(await outcomeOf(bytes)).toMatchObject({
    lines,
    error: {
      code: 'ERR_KOLLECT_BAD_TEXT',
      line: lines.length + 1,
      message: expect.stringMatching(message),
    },
  });
});

test('accepts the one header checksum that zlib accepts, in any member', async () => {
  const header = joined([0x1f, 0x8b, 8, 2 | 8, 1, 2, 3, 4, 0, 3], 'name\0');
  // The trailer of any member starts with the CRC-32 of its content.
  const sum = gzipSync(header).subarray(-8, -6);
  const memberWith = (bytes) => joined(header, bytes, second.subarray(10));
  const good = memberWith(sum);
  expect(String(gunzipSync(good))).toBe('c\nd\n');
  expect(await outcomeOf(joined(good, second, good))).toEqual({ lines: [...'cdcdcd'] });
  for (const bad of [memberWith(flipped(sum, -1)), memberWith(flipped(sum, -2))]) {
    expect(() => gunzipSync(bad)).toThrow('header crc mismatch');
    expect(await outcomeOf(joined(good, bad))).toMatchObject({
      lines: ['c', 'd'],
      error: { code: 'ERR_KOLLECT_BAD_TEXT', message: expect.stringMatching(/header's checksum/) },
    });
  }
});

test('refuses a member that is cut at any byte', async () => {
  for (let length = 2; length < withFields.length; length++) {
    const { lines, error } = await read(withFields.subarray(0, length));
    expect(error.message).toMatch(/is cut short$/);
    expect(lines).toEqual(['a'].slice(0, lines.length));
  }
});

const rows = Array.from({ length: 60_000 }, (_, n) => `{"n":${n},"hash":${(n * 7919) % 104_729}}`);
const long = gzipSync(`${rows.join('\n')}\n`);

test('reads a long file of several members, and rejects one that is cut short', async () => {
  const twice = joined(long, long, zeros(512));
  for (const source of [saved(twice), createReadStream(saved(twice)), twice])
    expect(await AsyncSequence.jsonLines(source).sumBy('n')).toBe(60_000 * 59_999);
  const path = saved(long.subarray(0, -12));
  const { lines, error } = await read(path);
  expect(lines.length).toBeGreaterThan(59_900);
  expect(lines.join()).toBe(rows.slice(0, lines.length).join());
  expect(error).toMatchObject({ path, message: expect.stringMatching(/cut short/) });
});

/** Records the result of each successful call to a function of zlib, until the test ends. */
function callsTo(name) {
  const original = Object.getOwnPropertyDescriptor(zlib, name);
  const calls = [];
  const value = (...args) => calls[calls.push(original.value(...args)) - 1];
  Object.defineProperty(zlib, name, { value });
  onTestFinished(() => Object.defineProperty(zlib, name, original));
  return calls;
}

const shortRows = rows.slice(0, 5000);
const shortMembers = shortRows.map((row) => gzipSync(`${row}\n`));

test('unpacks many short members in few calls to zlib', async () => {
  const [streams, batches] = [callsTo('createInflateRaw'), callsTo('gunzipSync')];
  expect(await read(saved(joined(...shortMembers)))).toEqual({ lines: shortRows });
  expect(streams.length + batches.length).toBeLessThan(50);
});

test.each([
  ['a chunk each', shortMembers],
  ['zeros after each', joined(...shortMembers.flatMap((member) => [member, zeros(3)]))],
])('opens no zlib stream for short members with %s', async (_, source) => {
  const streams = callsTo('createInflateRaw');
  expect(await read(source)).toEqual({ lines: shortRows });
  expect(streams.length).toBe(0);
});

test.each([
  ['a wrong checksum', flipped(gzipSync(''), -8), /checksum is wrong/],
  ['one byte of junk', 'x', /not gzip/],
  ['junk after a zero', '\0x', /not gzip/],
])('reports %s among short members at its line', async (_, bad, message) => {
  const bytes = joined(...shortMembers.slice(0, 3000), bad, ...shortMembers.slice(3000));
  expect(await read(bytes)).toMatchObject({
    lines: shortRows.slice(0, 3000),
    error: { line: 3001, message: expect.stringMatching(message) },
  });
});

test('reads members whose data contains the gzip signature', async () => {
  const line = 'a\x1f\x8b\bz';
  const member = gzipSync(Buffer.from(`${line}\n`, 'latin1'), { level: 0 });
  const { lines, error } = await read(joined(...Array(1000).fill(member)), {
    encoding: 'iso-8859-2',
  });
  expect([lines, error]).toEqual([Array(1000).fill(line), undefined]);
});

test('unpacks a bounded amount at once, however well the members compress', async () => {
  const member = gzipSync('x\n'.repeat(2 ** 15));
  const batches = callsTo('gunzipSync');
  const bytes = joined(...Array(500).fill(member));
  expect(
    await AsyncSequence.lines(bytes)
      .take(2 ** 19)
      .count(),
  ).toBe(2 ** 19);
  const sizes = batches.map(({ buffer }) => buffer.length);
  expect(sizes.length).toBeGreaterThan(0);
  expect(Math.max(...sizes)).toBeLessThanOrEqual(2 ** 18);
});

test('checks sums where Node.js has no crc32', async () => {
  const original = Object.getOwnPropertyDescriptor(zlib, 'crc32');
  Object.defineProperty(zlib, 'crc32', { value: undefined, configurable: true });
  onTestFinished(() => Object.defineProperty(zlib, 'crc32', original ?? {}));
  expect(await AsyncSequence.lines(long).count()).toBe(rows.length);
  expect((await read(flipped(second, -8))).error.message).toMatch(/checksum/);
});

test('maxLineLength bounds the unpacked text', async () => {
  const member = gzipSync(Buffer.alloc(2 ** 20, 'x'));
  let taken = 0;
  function* endless() {
    for (; ; taken++) yield member;
  }
  const { error } = await read(endless(), { maxLineLength: 3 * 2 ** 20 });
  expect([error.code, taken]).toEqual(['ERR_KOLLECT_TOO_LARGE', 3]);
});

test('endless padding can be aborted', async () => {
  function* padded() {
    for (yield first; ;) yield zeros(100);
  }
  const counted = AsyncSequence.lines(padded()).count({ signal: AbortSignal.timeout(20) });
  await expect(counted).rejects.toMatchObject({ name: 'AbortError' });
});

test.each(['utf8', 'latin1', 'ascii', 'utf16le', 'readline'])(
  'refuses gzip that has been decoded by %s',
  async (encoding) => {
    const path = saved(long);
    const source =
      encoding === 'readline'
        ? createInterface({ input: createReadStream(path) })
        : createReadStream(path, encoding);
    expect(await read(source)).toMatchObject({
      lines: [],
      error: { code: 'ERR_KOLLECT_BAD_TEXT', message: expect.stringMatching(/gzip.*encoding/) },
    });
  },
);
