import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { AsyncSequence } from 'kollect';
import { expect, onTestFinished, test } from 'vitest';
import { expectError } from '../../support/expect.mjs';
import { seededRandom } from '../../support/random.mjs';

const random = seededRandom('text');
const below = (limit) => Math.floor(random() * limit);

const encoders = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};

function cut(bytes, longest) {
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunks.at(-1).length)
    chunks.push(bytes.subarray(at, at + below(longest + 1)));
  return chunks;
}

/** What is delivered before the error, and the error, whichever way the bytes are cut. */
async function expectFault(method, bytes, options, delivered, fault) {
  for (const chunks of [[bytes], cut(bytes, 1), cut(bytes, 9)]) {
    const seen = [];
    const error = await AsyncSequence[method](chunks, options)
      .forEach((value) => seen.push(value))
      .catch((thrown) => thrown);
    expect(seen).toEqual(delivered);
    expect(error).toMatchObject({
      code: `ERR_KOLLECT_${fault.code}`,
      line: fault.line,
      message: expect.stringMatching(fault.message),
    });
  }
}

test.each(Object.entries(encoders))('random text in %s, cut at random bytes', async (_, encode) => {
  // U+0A0D and U+0D0A hold the bytes of line ends in UTF-16.
  const alphabet = [
    'a',
    ' ',
    '\n',
    '\r',
    '\r\n',
    'é',
    '漢',
    '😀',
    '\u0a0d',
    '\u0d0a',
    '\u2028',
    'x\ufeff',
  ];
  for (let round = 0; round < 400; round++) {
    const text = Array.from({ length: below(30) }, () => alphabet[below(alphabet.length)]).join('');
    const expected = text.split(/\r\n|\r|\n/);
    if (expected.at(-1) === '') expected.pop();
    expect(await AsyncSequence.lines(cut(encode(text), 1 + below(20))).toArray()).toEqual(expected);
  }
});

test('JSON Lines gives the same however it was saved', async () => {
  const rows = [{ name: 'Zoë 😀' }, null, [1, '\n']];
  const lines = rows.map((row) => JSON.stringify(row));
  for (const encode of Object.values(encoders)) {
    for (const end of ['\n', '\r\n', '\r', '\r\r\n', ' \t\n\n', '\n\ufeff']) {
      for (const text of [lines.join(end), ` ${end}${lines.join(end)}${end}`]) {
        expect(await AsyncSequence.jsonLines(cut(encode(text), 7)).toArray()).toEqual(rows);
      }
    }
  }
});

test.each([
  ['windows-1252', [0x80, 0xe9, 0x0a, 0x93, 0x0a, 0x94], ['€é', '“', '”']],
  ['shift_jis', [0x93, 0xfa, 0x0a, 0x96, 0x7b], ['日', '本']],
  ['utf16le', [0x61, 0, 0x0a, 0, 0x62, 0], ['a', 'b']],
  ['windows-1252', [0xef, 0xbb, 0xbf, 0xc3, 0xa9], ['é']],
])('reads %s when told to, unless a mark says otherwise', async (encoding, bytes, lines) => {
  for (const longest of [1, 99]) {
    expect(
      await AsyncSequence.lines(cut(Buffer.from(bytes), longest), { encoding }).toArray(),
    ).toEqual(lines);
  }
});

test.each([
  [
    'a legacy code page',
    'lines',
    Buffer.from('a\nb\ncaf\xe9\nd\n', 'latin1'),
    ['a', 'b'],
    'BAD_TEXT',
    3,
    /not valid utf-8.*encoding option/,
  ],
  [
    'a character cut short',
    'lines',
    Buffer.from('ab\n漢').subarray(0, -1),
    ['ab'],
    'BAD_TEXT',
    2,
    /not valid utf-8: they end inside a character, so the text is cut short$/,
  ],
  [
    'half a UTF-16 unit',
    'lines',
    encoders['UTF-16LE']('a\nb').subarray(0, -1),
    ['a'],
    'BAD_TEXT',
    2,
    /not valid utf-16le/,
  ],
  [
    'a lone surrogate',
    'lines',
    encoders['UTF-16BE']('a\r\nb\r\n\ud800\r\nc\n'),
    ['a', 'b'],
    'BAD_TEXT',
    3,
    /not valid utf-16be/,
  ],
  [
    'UTF-16 with no mark',
    'lines',
    Buffer.from('ab\n', 'utf16le'),
    [],
    'BAD_TEXT',
    1,
    /encoding: 'utf-16le'/,
  ],
  ['gzip twice', 'jsonLines', gzipSync(gzipSync('1\n')), [], 'BAD_TEXT', 1, /gzipped twice/],
  [
    'bad JSON',
    'jsonLines',
    Buffer.from('1\n\n2\n{"a":\n3\n'),
    [1, 2],
    'BAD_JSON',
    4,
    /^jsonLines: the stream, line 4: .*not valid JSON/,
  ],
  [
    'a pretty-printed object',
    'jsonLines',
    Buffer.from(JSON.stringify({ a: 1 }, null, 2)),
    [],
    'BAD_JSON',
    1,
    /pretty-printed/,
  ],
  [
    'a pretty-printed array',
    'jsonLines',
    Buffer.from('\n[{"a":1},\n{"a":2}]'),
    [],
    'BAD_JSON',
    2,
    /pretty-printed/,
  ],
  [
    'a long line',
    'lines',
    Buffer.from(`${'x'.repeat(20)}\n${'x'.repeat(21)}\n`),
    ['x'.repeat(20)],
    'TOO_LARGE',
    2,
    /maxLineLength \(20\)/,
  ],
])('%s throws after the lines before it', (_, method, bytes, delivered, code, line, message) =>
  expectFault(method, bytes, { maxLineLength: 20 }, delivered, { code, line, message }),
);

test('an error names the file and keeps its cause', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'kollect-text-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'bad.jsonl');
  writeFileSync(path, `${'1\n'.repeat(99_999)}oops\n`);
  await expect(AsyncSequence.jsonLines(path).count()).rejects.toMatchObject({
    message: expect.stringContaining(`${path}, line 100000:`),
    path,
    cause: { name: 'SyntaxError' },
  });
});

test('an endless line is refused at the default limit', async () => {
  const chunk = Buffer.alloc(2 ** 20, 'x');
  let read = 0;
  function* endless() {
    for (; ; read++) yield chunk;
  }
  await expect(AsyncSequence.lines(endless()).count()).rejects.toMatchObject({
    code: 'ERR_KOLLECT_TOO_LARGE',
  });
  expect(read).toBe(64);
});

test('wrong arguments are refused', async () => {
  expectError(() => AsyncSequence.lines(7), TypeError, 'INVALID_TYPE', 'lines: source must be');
  expectError(
    () => AsyncSequence.lines('a', { encoding: 'klingon' }),
    RangeError,
    'OUT_OF_RANGE',
    'options.encoding',
  );
  expectError(
    () => AsyncSequence.lines('a', { maxLineLength: 0 }),
    RangeError,
    'OUT_OF_RANGE',
    'options.maxLineLength',
  );
  await expect(AsyncSequence.lines([Buffer.from('a'), 'b']).count()).rejects.toThrow(
    'like the first',
  );
  await expect(AsyncSequence.lines([{}]).count()).rejects.toThrow('each chunk must be');
});
