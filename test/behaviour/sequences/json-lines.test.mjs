import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import fc from 'fast-check';
import { AsyncSequence } from 'kollect';
import { describe, expect, test } from 'vitest';
import { outcomesOf } from '../../support/child.mjs';
import { expectError } from '../../support/expect.mjs';

const read = (text, options) => AsyncSequence.jsonLines([text], options).toArray();

describe('largeIntegers', () => {
  const limit = BigInt(Number.MAX_SAFE_INTEGER);
  const digits = fc.bigInt(10n ** 15n, 10n ** 22n).map(String);
  // A leaf is its text, and its value for a function that converts large integers.
  const leaf = fc.oneof(
    fc
      .oneof(
        fc.bigInt(-(10n ** 24n), 10n ** 24n),
        fc.bigInt(limit - 2n, limit + 2n),
        fc.bigInt(-limit - 2n, -limit + 2n),
      )
      .map((n) => [`${n}`, (large) => (n > limit || n < -limit ? large(n) : Number(n))]),
    fc
      .tuple(digits, fc.constantFrom('#.5', '0.#', '#e2', '-#E-3', '1e-#', '#.#'))
      .map(([run, form]) => form.replaceAll('#', run))
      .map((text) => [text, () => Number(text)]),
    fc
      .array(fc.oneof(digits, fc.constantFrom('"', '\\', ':', ',', '[', ' ', '-')), {
        maxLength: 6,
      })
      .map((parts) => [JSON.stringify(parts.join('')), () => parts.join('')]),
  );
  const key = fc.oneof(digits, fc.constantFrom('id', '__proto__', '"', 'value'));
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc
        .array(tie('tree'), { maxLength: 4 })
        .map((items) => [
          `[${items.map(([text]) => text).join(',\t')}]`,
          (large) => items.map(([, value]) => value(large)),
        ]),
      fc
        .array(fc.tuple(key, tie('tree')), { maxLength: 4 })
        .map((fields) => [
          `{${fields.map(([name, [text]], i) => `${JSON.stringify(name)}:${' '.repeat(i % 2)}${text}`)}}`,
          (large) => Object.fromEntries(fields.map(([name, [, value]]) => [name, value(large)])),
        ]),
    ),
  }));

  test.each([
    ['bigint', BigInt],
    ['string', String],
    ['number', Number],
  ])('%s changes those integers and nothing else', (largeIntegers, large) =>
    fc.assert(
      fc.asyncProperty(tree, async ([text, value]) => {
        expect(await read(text, { largeIntegers })).toEqual([value(large)]);
      }),
      { numRuns: 500 },
    ),
  );

  test.each(['{12345678901234567890:1}', '[012345678901234567890]', '["a,12345678901234567890]'])(
    'does not make %s valid',
    (text) =>
      expect(read(text, { largeIntegers: 'string' })).rejects.toMatchObject({
        code: 'ERR_KOLLECT_BAD_JSON',
      }),
  );

  test('reaches any depth', async () => {
    let [value] = await read(`${'['.repeat(50_000)}${limit + 2n}${']'.repeat(50_000)}`, {
      largeIntegers: 'bigint',
    });
    while (Array.isArray(value)) [value] = value;
    expect(value).toBe(limit + 2n);
  });
});

test('the warnings come once, when they apply, and hold no data', () => {
  const outcomes = outcomesOf({
    quiet: async ({ AsyncSequence: { jsonLines } }) => {
      const safe = '{"a":9007199254740991,"b":"x, 1500000000000000001","c":1500000000000000001.5}';
      for (const text of [safe, '9007199254740992', '[1,2]', '[]', '[{}]\n[{}]', '{"a":[{}]}'])
        await jsonLines([text]).count();
      await jsonLines(['1500000000000000001'], { largeIntegers: 'number' }).count();
      await jsonLines(['1500000000000000001'], { parse: BigInt }).count();
    },
    rounded: ({ AsyncSequence }) =>
      AsyncSequence.jsonLines(['{"id":1500000000000000001}\n{"id":1500000000000000002}']).count(),
    array: ({ AsyncSequence }) => AsyncSequence.jsonLines(['\n[{"v":1},{"v":2}]\n']).sumBy('v'),
    again: ({ AsyncSequence }) => AsyncSequence.jsonLines(['[{"v":1500000000000000001}]']).count(),
  });
  expect(outcomes).toEqual({
    quiet: { warnings: [] },
    rounded: {
      warnings: [expect.stringMatching(/^KOLLECT_PRECISION jsonLines: \D*largeIntegers\D*$/)],
    },
    array: { warnings: [expect.stringMatching(/^KOLLECT_JSON_ARRAY jsonLines: \D*flatten\D*$/)] },
    again: { warnings: [] },
  });
});

describe.each([
  ['at once', (fn) => fn],
  ['later', (fn) => async (argument) => fn(await argument)],
])('callbacks that answer %s', (_, timed) => {
  const mine = new Error('mine');
  const fail = () => {
    throw mine;
  };

  test('parse gets each line that is not blank', async () => {
    const parse = timed((line) => line.split('\t'));
    expect(await read('\ta\n \n\ufeffb\t', { parse })).toEqual([
      ['', 'a'],
      ['b', ''],
    ]);
    await expect(read('\n1', { parse: timed(fail) })).rejects.toMatchObject({
      code: 'ERR_KOLLECT_BAD_JSON',
      line: 2,
      cause: mine,
    });
  });

  test('onBadLine is told of each bad line, in turn, and may end the run', async () => {
    for (const parse of [undefined, timed(JSON.parse)]) {
      const seen = [];
      const onBadLine = timed((error) => seen.push(`${error.code} ${error.line}`));
      await AsyncSequence.jsonLines(['{\n1\n\nx\n2\n{"cut'], { parse, onBadLine }).forEach((n) =>
        seen.push(n),
      );
      const bad = (line) => `ERR_KOLLECT_BAD_JSON ${line}`;
      expect(seen).toEqual([bad(1), 1, bad(4), 2, bad(6)]);
      await expect(read('x', { parse, onBadLine: timed(fail) })).rejects.toBe(mine);
    }
  });
});

test('onBadLine hides no other fault', async () => {
  const options = { onBadLine: () => expect.fail(), maxLineLength: 3 };
  await expect(read('1234', options)).rejects.toMatchObject({ code: 'ERR_KOLLECT_TOO_LARGE' });
  await expect(read(Buffer.of(0xff, 10), options)).rejects.toMatchObject({
    code: 'ERR_KOLLECT_BAD_TEXT',
  });
});

test.each([
  [{ largeIntegers: 'BigInt' }, RangeError, 'OUT_OF_RANGE', 'options.largeIntegers'],
  [{ largeIntegers: true }, TypeError, 'INVALID_TYPE', 'options.largeIntegers'],
  [
    { largeIntegers: 'bigint', parse: String },
    TypeError,
    'INVALID_TYPE',
    'omitted when options.parse is set',
  ],
  [{ parse: 'json' }, TypeError, 'INVALID_TYPE', 'options.parse'],
  [{ onBadLine: 'skip' }, TypeError, 'INVALID_TYPE', 'options.onBadLine'],
])('refuses %j', (options, ...error) => {
  expectError(() => AsyncSequence.jsonLines([''], options), ...error);
  expectError(() => AsyncSequence.lines([''], options), TypeError, 'INVALID_TYPE', 'each name');
});

describe('lines as a source', () => {
  const TEXT = '1\n\n2\r\n3';
  const lines = () => AsyncSequence.lines([TEXT]);
  const readline = (text = TEXT) => createInterface({ input: Readable.from([text]) });

  test.each([
    ['lines', lines],
    [
      'a chain',
      () =>
        lines()
          .map((line) => line.trim())
          .filter(() => true, { concurrency: 2 }),
    ],
    ['a chain that adds line ends', () => lines().map((line) => `${line}\n`)],
    ['from over lines', () => AsyncSequence.from(lines())],
    ['readline', readline],
    ['from over readline', () => AsyncSequence.from(readline()).drop(0)],
  ])('%s gives whole lines', async (_, source) => {
    expect(await AsyncSequence.jsonLines(source()).toArray()).toEqual([1, 2, 3]);
    expect(await AsyncSequence.lines(source()).toArray()).toEqual(['1', '', '2', '3']);
  });

  test('bytes from such a chain are still chunks', async () => {
    const bytes = lines().map((line) => Buffer.from(line));
    expect(await AsyncSequence.jsonLines(bytes).toArray()).toEqual([123]);
  });

  test('an interface loses no line before the run, and is read no further ahead than a little', async () => {
    let made = 0;
    const input = new Readable({
      read() {
        setImmediate(() => this.push(made < 100 ? '1\n'.repeat((made++, 1000)) : null));
      },
    });
    const numbers = AsyncSequence.jsonLines(createInterface({ input }));
    for (let turn = 0; turn < 200; turn++) await new Promise(setImmediate);
    expect(made).toBeLessThan(50);
    expect(await numbers.sum()).toBe(100_000);
  });

  test('an interface that has closed, or whose input is destroyed, rejects', async () => {
    const closed = readline();
    await once(closed, 'close');
    await expect(AsyncSequence.lines(closed).count()).rejects.toMatchObject({
      code: 'ERR_KOLLECT_CONSUMED',
    });
    const input = new Readable({ read: () => input.destroy() });
    await expect(AsyncSequence.lines(createInterface({ input })).count()).rejects.toMatchObject({
      code: 'ERR_STREAM_PREMATURE_CLOSE',
    });
  });
});

test.each([
  ['\0'.repeat(4096), '\\x00'],
  ['\x1b[2J', '\\x1B'],
  ['\x9b\x7f', '\\x9B'],
])("a bad line's control characters are escaped in the message (%#)", async (start, shown) => {
  const parse = (line) => expect.fail(line);
  for (const options of [{}, { parse }]) {
    const error = await read(`${start}{"a":1}\n`, options).catch((thrown) => thrown);
    expect(error.code).toBe('ERR_KOLLECT_BAD_JSON');
    expect(error.message).toContain(shown);
    expect(error.message).not.toMatch(/\p{Cc}/u);
  }
});
