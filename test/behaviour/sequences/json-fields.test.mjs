// Chains for which jsonLines builds only some fields, against JSON.parse on every line.
import { deepStrictEqual } from 'node:assert';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { AsyncSequence } from 'kollect';
import { beforeEach, describe, expect, test } from 'vitest';
import { sizes } from '../../../dist/internals.js';
import { below, pick, times } from '../../support/pools.mjs';
import { seededRandom } from '../../support/random.mjs';
import { runs, seed, timeout } from '../../support/runs.mjs';
import { setSizes } from '../../support/sizes.mjs';

const isNative = process.env.KOLLECT_ENGINE === 'native';
const words = (text) => text.trim().split(/\s+/);

// The tests change the sizes, and this puts them back.
beforeEach(() => setSizes({}));

const NAMES = words(String.raw`a a a b b c n n a.b é 0 length __proto__ \u0061 \ud800`).concat('');
const PATHS = words('a b c n a.b a.b.c a.a b.a b.0 b.0.a a.length c.0 é 0 length').concat('', 'a.');
const ODD_PATHS = ['__proto__', 'a.__proto__', '__proto__.a', 'constructor', '\ud800'];
const NUMBERS = words(`0 -0 -0.0 1 1 2 -1 0.1 1.0 1e2 1E+2 1e-7 -0e0 1e400 5e-324 2147483648
  -2147483649 999999999999999 0.00000000000001 9007199254740991 9007199254740993
  -12345678901234567890 9007199254740993.0 1.7976931348623157e308`);
const STRINGS = words(String.raw`x x y xy é 東京😀 \n \" \\ \/ \u0078 \ud800 \udc00x \ud83d\ude00
  }],: 12345678901234567890`).concat('', ' ', '\ufeffx', '\u2028', '\x7f', 'long '.repeat(15));
const DAMAGE = [...'"\\{}[],:.-+e0 \t\r\n\0\v', '\ufeff', '\xa0', '\\u12', 'tru']
  .map((text) => Buffer.from(text))
  .concat(words('ff 80 c080 c3 e09f80 eda080 f08f8080 f4908080').map((h) => Buffer.from(h, 'hex')));

function numberText(random) {
  if (random() < 0.5) return pick(random, NUMBERS);
  const digits = (count) => times(count, () => below(random, 10)).join('');
  const whole = random() < 0.2 ? '0' : 1 + below(random, 9) + digits(below(random, 18));
  const fraction = random() < 0.7 ? `.${digits(1 + below(random, 15))}` : '';
  const exponent = random() < 0.1 ? `e${below(random, 60) - 30}` : '';
  return pick(random, ['', '-']) + whole + fraction + exponent;
}

function valueText(random, depth, kind = below(random, depth > 2 ? 6 : 10)) {
  const spaced = (text) => (random() < 0.05 ? ` ${text}\t` : text);
  const inner = () => spaced(valueText(random, depth + 1));
  if (kind < 2) return numberText(random);
  if (kind < 5) return `"${pick(random, STRINGS)}"`;
  if (kind === 5) return pick(random, ['true', 'false', 'null']);
  if (kind === 6) {
    const levels = random() < 0.05 ? 58 + below(random, 10) : 1;
    return '['.repeat(levels) + times(below(random, 3), inner) + ']'.repeat(levels);
  }
  const member = (name) =>
    `${spaced(`"${name}"`)}:${name === 'n' && random() < 0.99 ? numberText(random) : inner()}`;
  const names = times(below(random, 6), () => pick(random, NAMES));
  return spaced(`{${(random() < 0.8 ? [...new Set(names)] : names).map(member)}}`);
}

function textOf(random) {
  const damageRate = pick(random, [0, 0, 0.03, 0.2]);
  const ends = pick(random, [
    ['\n'],
    ['\n'],
    ['\r\n'],
    ['\n', '\n', '\r\n', '\r', '\n\n', '\n \n'],
  ]);
  const lines = times(2 + below(random, 40), (i) => {
    const mark = random() < (i === 0 ? 0.2 : 0.02) ? '\ufeff' : '';
    const value = i > 0 && random() < 0.04 ? valueText(random, 0) : valueText(random, 0, 9);
    const line = Buffer.from(mark + value + pick(random, ends));
    // The first bytes of a text show its encoding, so they stay whole.
    if (i < 2 || random() >= damageRate) return line;
    const at = below(random, line.length);
    const added = random() < 0.3 ? [] : [pick(random, DAMAGE)];
    return Buffer.concat([line.subarray(0, at), ...added, line.subarray(at + below(random, 2))]);
  });
  return Buffer.concat(lines).subarray(0, random() < 0.2 ? -1 : undefined);
}

/** Yields every chunk in the same memory. */
function* chunksOf(bytes, nextSize) {
  const memory = Buffer.alloc(bytes.length);
  for (let at = 0; at < bytes.length;) {
    const size = bytes.copy(memory, 0, at, at + nextSize());
    at += size;
    yield memory.subarray(0, size);
    memory.fill('"', 0, size);
  }
}

async function* asAsync(iterable) {
  yield* iterable;
}

function parsed(text, largeIntegers) {
  const value = JSON.parse(text);
  if (largeIntegers === 'number') return value;
  const marked = text.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"#large#${token}"` : token,
  );
  const exact = largeIntegers === 'bigint' ? BigInt : String;
  return JSON.parse(marked, (_, item) =>
    typeof item === 'string' && item.startsWith('#large#') ? exact(item.slice(7)) : item,
  );
}

/** The model of jsonLines. */
function* valuesIn(bytes, { largeIntegers, maxLineLength = Infinity, onBadLine }) {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  for (const [i, raw] of bytes
    .toString('latin1')
    .split(/\r\n?|\n/)
    .entries()) {
    const fault = (code) =>
      Object.assign(new Error(), { code: `ERR_KOLLECT_${code}`, line: i + 1 });
    let text, value;
    try {
      text = decoder.decode(Buffer.from(raw, 'latin1'));
    } catch {
      throw fault('BAD_TEXT');
    }
    if (text.length > maxLineLength) throw fault('TOO_LARGE');
    if (text.trim() === '') continue;
    try {
      value = parsed(text.trim(), largeIntegers);
    } catch {
      if (onBadLine === undefined) throw fault('BAD_JSON');
      onBadLine(fault('BAD_JSON'));
      continue;
    }
    yield value;
  }
}

/** Gives a function that runs a chain on a sequence, and puts what it yields in `seen`. */
function chainOf(random) {
  const path = () => pick(random, random() < 0.03 ? ODD_PATHS : PATHS);
  const [p, q, r] = times(3, path);
  const filters = times(below(random, 3), () => {
    const [f, g, value] = [path(), path(), pick(random, ['x', 1, null, true, 'é', 0])];
    return pick(random, [
      (s) => s.where(f, '!=', value),
      (s) => s.where(f, '!=', value),
      (s) => s.where({ [f]: value }),
      (s) => s.where('n', '>', 0),
      (s) => s.whereAny({ [f]: value }, [g, '!=', 'x']),
    ]);
  });
  const each = (s, seen) => s.forEach((value) => void seen.push(value));
  const pairs = async (result) => [...(await result).toMap()];
  const end = pick(random, [
    each,
    (s, seen) => each(s.select(p, q, r), seen),
    (s, seen) => each(s.select(p, 'n').take(9), seen),
    (s, seen) => each(s.map(p), seen),
    (s) => s.map(async (value) => value, { concurrency: 3 }).toArray(),
    (s) => s.count(),
    (s) => s.sumBy('n'),
    (s) => s.sumBy(p),
    (s) => s.maxBy('n'),
    (s) => pairs(s.groupingBy(p).eachCount()),
    (s) => s.aggregate((of) => ({ count: of.count(), most: of.max('n'), top: of.maxBy('n') })),
    (s) => pairs(s.groupingBy([p, q]).aggregate((of) => ({ n: of.count(), sum: of.sum('n') }))),
  ]);
  return (source, seen) =>
    end(
      filters.reduce((s, filter) => filter(s), source),
      seen,
    );
}

async function outcomeOf(chain, open, options, skipsBadLines) {
  const [seen, bad] = [[], []];
  const onBadLine = skipsBadLines ? ({ code, line }) => void bad.push([code, line]) : undefined;
  try {
    return { result: await chain(open({ ...options, onBadLine }), seen), seen, bad };
  } catch (error) {
    const { code, line, message } = error;
    if (code === undefined) throw error;
    return { code, line, message: line === undefined && message, seen, bad };
  }
}

test('a chain gives the results and errors of JSON.parse on every line', { timeout }, async () => {
  for (let i = 0; i < 200 * runs; i++) {
    const random = seededRandom(`${seed} fields ${i}`);
    const [bytes, chain, skipsBadLines] = [textOf(random), chainOf(random), random() < 0.6];
    const options = { largeIntegers: pick(random, ['number', 'number', 'bigint', 'string']) };
    // Which of two faults in one line comes first depends on the chunks.
    if (random() < 0.15 && Buffer.from(bytes.toString()).equals(bytes) && !bytes.includes('\ufeff'))
      options.maxLineLength = 40 + below(random, 300);
    const longest = pick(random, [12, 100, 1000, 100_000]);
    const chunks = chunksOf(random() < 0.1 ? gzipSync(bytes) : bytes, () => below(random, longest));
    const source = random() < 0.5 ? chunks : asAsync(chunks);
    setSizes({
      minScannedBytes: pick(random, [1, 8, 512]),
      minPooledBytes: pick(random, [200, 2 ** 17]),
      scannedBlock: pick(random, [64, 256, 2 ** 19]),
    });
    const [actual, expected] = [
      await outcomeOf(chain, (o) => AsyncSequence.jsonLines(source, o), options, skipsBadLines),
      await outcomeOf(chain, (o) => AsyncSequence.from(valuesIn(bytes, o)), options, skipsBadLines),
    ];
    deepStrictEqual({ i, ...actual }, { i, ...expected });
  }
});

test('every number is read to the last bit', async () => {
  const random = seededRandom(`${seed} numbers`);
  const texts = times(5000 * runs, () => numberText(random));
  const bytes = Buffer.from(texts.map((text) => `{"n":${text}}\n`).join(''));
  const numbers = AsyncSequence.jsonLines(bytes, { largeIntegers: 'number' }).map('n');
  deepStrictEqual(await numbers.toArray(), texts.map(Number));
});

test.each([4, 119])('strings of %i bytes at one place in each block stay apart', async (length) => {
  const texts = times(3000, (i) => String(i % 2000).padStart(length, '0'));
  const lines = texts.map((text) => `{"s":"${text}"}\n`);
  for (const linesInBlock of [1, 2, 1500]) {
    setSizes({ minScannedBytes: 8, scannedBlock: linesInBlock * lines[0].length });
    // A blank line shows the encoding, so that each block starts with a line.
    const chunks = ['   \n', lines.join('')].map((text) => Buffer.from(text));
    deepStrictEqual(await AsyncSequence.jsonLines(chunks).map('s').toArray(), texts);
  }
});

test('a line may be longer than a block, or nested far deeper than the scanner goes', async () => {
  const long = 'é'.repeat(sizes.scannedBlock);
  const deep = `${'['.repeat(2000)}${']'.repeat(2000)}`;
  const bytes = Buffer.from(`{"a":1}\n{"a":"${long}"}\n{"b":${deep},"a":3}\n{"a":4}\n`);
  const read = (options) => AsyncSequence.jsonLines(bytes, options).map('a').toArray();
  expect(await read({ maxLineLength: Math.max(long.length + 8, 5000) })).toEqual([1, long, 3, 4]);
  await expect(read({ maxLineLength: long.length + 7 })).rejects.toMatchObject({
    code: 'ERR_KOLLECT_TOO_LARGE',
    line: 2,
  });
});

const batch = (count) =>
  Buffer.from(times(count, (n) => `{"n":${n},"at":{"city":"x"},"unread":[1]}\n`).join(''));

test.runIf(isNative).each([
  ['select', (s) => s.select('n', 'at.city').toArray(), 0],
  ['map', (s) => s.map('at.city').toArray(), 0],
  ['count', (s) => s.whereAny({ n: 1 }, { n: 2 }).count(), 0],
  ['sumBy', (s) => s.sumBy('n'), 0],
  ['aggregate', (s) => s.groupingBy('at.city').aggregate((of) => ({ n: of.sum('n') })), 0],
  ['where', (s) => s.where('n', '>=', 900).toArray(), 100],
  ['a callback', (s) => s.sumBy((row) => row.n), 1000],
])('JSON.parse gets only the lines that %s needs whole', async (_, chain, needed) => {
  setSizes({ minScannedBytes: 512, scannedBlock: 2 ** 19 });
  const { parse } = JSON;
  for (const bytes of [batch(1000), gzipSync(batch(1000))]) {
    let calls = 0;
    JSON.parse = (text) => ((calls += text.includes('unread')), parse(text));
    try {
      await chain(AsyncSequence.jsonLines(bytes));
    } finally {
      JSON.parse = parse;
    }
    // The first line shows the encoding.
    expect([needed, needed + 1]).toContain(calls);
  }
});

describe.each([
  ['short', 1],
  ['long', 12],
])('after %s input', (length, count) => {
  const chunk = batch(20);
  const lines = 20 * count;
  const numbersFrom = (source) => {
    setSizes({ minScannedBytes: 8, minPooledBytes: 200, scannedBlock: 1024 });
    return AsyncSequence.jsonLines(source).map('n');
  };

  /** Gives `count` chunks, and then whatever `after` does. */
  function sourceWith(after) {
    const source = {
      pulls: 0,
      closes: 0,
      [Symbol.asyncIterator]: () => source,
      next: async () => (source.pulls++ < count ? { value: chunk } : after()),
      return: async () => (source.closes++, { done: true }),
    };
    return source;
  }
  const stall = () => new Promise(() => {});

  test('the lines of a slow source come as they arrive', async () => {
    let seen = 0;
    async function* slow() {
      for (let i = 0; i < count; i++) yield chunk;
      for (let i = 0; i < 3; i++) {
        while (seen < lines + i) await nextTurn();
        yield Buffer.from('{"n":1}\n');
      }
    }
    await numbersFrom(slow()).forEach(() => void seen++);
    expect(seen).toBe(lines + 3);
  });

  test('it reads a few blocks ahead at most, and none of short input', async () => {
    const source = sourceWith(() => ({ value: chunk }));
    await numbersFrom(source)
      .drop(lines - 1)
      .take(1)
      .forEach(() => sleep(20));
    expect(source.pulls).toBeLessThanOrEqual(length === 'short' ? 1 : count + 4);
    expect(source.closes).toBe(1);
  });

  test("the source's error comes after the lines before it", async () => {
    const [error, seen] = [new Error('lost'), []];
    const numbers = numbersFrom(sourceWith(() => Promise.reject(error)));
    await expect(numbers.forEach((n) => void seen.push(n))).rejects.toBe(error);
    expect(seen).toEqual(times(lines, (i) => i % 20));
  });

  test('an early exit does not see a later error', async () => {
    const numbers = numbersFrom(sourceWith(() => Promise.reject(new Error('lost'))));
    expect(await numbers.take(lines).count()).toBe(lines);
  });

  test('an early exit closes a source that has stalled', async () => {
    const source = sourceWith(stall);
    expect(await numbersFrom(source).take(lines).count()).toBe(lines);
    expect(source.closes).toBe(1);
  });

  test('an abort closes a source that has stalled', async () => {
    const controller = new AbortController();
    const source = sourceWith(() => (setImmediate(() => controller.abort()), stall()));
    const counting = numbersFrom(source).count({ signal: controller.signal });
    await expect(counting).rejects.toMatchObject({ name: 'AbortError' });
    expect(source.closes).toBe(1);
  });
});
