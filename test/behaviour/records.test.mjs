import { AsyncSequence, Collection, Sequence } from 'kollect';
import { expect, test } from 'vitest';
import { expectError } from '../support/expect.mjs';

const same = (value) => value;
const numbers = Collection.of(1, 2);
const words = Collection.of(1, null, 'x');

test.each([
  [
    'OUT_OF_RANGE',
    /^quantile: q must be a number from 0 to 1, received 1.5/,
    (c) => c.quantile(1.5),
  ],
  ['OUT_OF_RANGE', /received NaN/, (c) => c.quantile(NaN)],
  ['OUT_OF_RANGE', /received -0.1/, (c) => c.take(0).quantile(-0.1)],
  ['INVALID_TYPE', /received '0.5'/, (c) => c.quantile('0.5')],
  ['INVALID_TYPE', /^variance: .*one of sample/, (c) => c.variance({ population: true })],
  ['INVALID_TYPE', /options.sample must be a boolean/, (c) => c.standardDeviation({ sample: 1 })],
  ['OUT_OF_RANGE', /^topBy: count/, (c) => c.topBy(-1, same)],
  ['INVALID_TYPE', /^bottomBy: selector/, (c) => c.bottomBy(1)],
  ['INVALID_TYPE', /^groupingBy: selector/, (c) => c.groupingBy(1)],
  ['INVALID_TYPE', /^eachSum: selector/, (c) => c.groupingBy(same).eachSum()],
  ['INVALID_TYPE', /^fold: op/, (c) => c.groupingBy(same).fold(0)],
  ['INVALID_TYPE', /^runningFold: op/, (c) => c.runningFold(0)],
  ['INVALID_TYPE', /^innerJoin: other/, (c) => c.innerJoin(7, same, same)],
  ['INVALID_TYPE', /^leftJoin: rightSelector/, (c) => c.leftJoin([], same)],
  ['INVALID_TYPE', /^crossJoin: transform/, (c) => c.crossJoin([], 'x')],
])('%s: %s', (code, message, call) => {
  const errorClass = code === 'OUT_OF_RANGE' ? RangeError : TypeError;
  for (const receiver of [numbers, numbers.asSequence()])
    expectError(() => call(receiver), errorClass, code, message);
});

test.each(['median', 'variance', 'standardDeviation'])('%s names a non-number', (name) => {
  for (const receiver of [words, words.asSequence()])
    expectError(() => receiver[name](), TypeError, 'NOT_A_NUMBER', /position 2 .*'x'/);
});

test('a selection names a key that has no order', () => {
  const keys = Collection.generate(100, (i) => (i === 77 ? {} : `k${i}`));
  expectError(() => keys.topBy(1, same), TypeError, 'UNORDERABLE', /position 77/);
});

test('a join past the size limit is refused before any pair is built', () => {
  const side = Collection.generate(10_001, () => 1);
  const never = () => expect.unreachable();
  for (const join of [
    () => side.innerJoin(side, same, same, never),
    () => side.leftJoin(side, same, same, never),
    () => side.crossJoin(side, never),
  ])
    expectError(join, RangeError, 'TOO_LARGE', /Join: .*received 100020001/);
});

test('many missing keys on both sides make no pairs', () => {
  const side = Collection.generate(20_000, (i) => [null, undefined, NaN, new Date(NaN)][i % 4]);
  expect(side.innerJoin(side, same, same).size).toBe(0);
});

test('the right selector gets the keys of a keyed side', async () => {
  const byKey = (_, key) => key;
  const ids = Collection.of('b', 'z');
  for (const other of [{ b: 2 }, new Map([['b', 2]]), Collection.init({ a: 1, b: 2 })]) {
    for (const left of [ids, ids.asSequence(), AsyncSequence.from(ids)])
      expect(await left.innerJoin(other, same, byKey).toArray()).toEqual([['b', 2]]);
  }
});

test('a lazy join closes both sides on an early exit', async () => {
  const closed = [];
  async function* source(name, count) {
    try {
      for (let i = 0; i < count; i++) yield i;
    } finally {
      closed.push(name);
    }
  }
  const pairs = AsyncSequence.from(source('left', Infinity)).innerJoin(
    source('right', 3),
    same,
    same,
  );
  expect(await pairs.first()).toEqual([0, 0]);
  expect(closed).toEqual(['right', 'left']);
});

test('a lazy runningFold gives its initial value before it reads anything', () => {
  const unread = Sequence.from([1]).onEach(() => expect.unreachable());
  expect(
    unread
      .runningFold('a', same)
      .runningFold('b', (x, y) => x + y)
      .take(2)
      .toArray(),
  ).toEqual(['b', 'ba']);
});

test('a lazy topBy is right when every element beats those before it', () => {
  const text = (n) => String(n).padStart(6, '0');
  for (const key of [same, text])
    expect(Sequence.range(0, 50_000).topBy(3, key).toArray()).toEqual([49_999, 49_998, 49_997]);
});

test('a grouping reads the collection anew for each figure', () => {
  const letters = Collection.of('a');
  const grouping = letters.groupingBy(same);
  const before = grouping.eachCount();
  letters.add('a');
  expect([before.get('a'), grouping.eachCount().get('a')]).toEqual([1, 2]);
});
