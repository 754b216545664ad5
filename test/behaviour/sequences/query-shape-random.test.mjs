import fc from 'fast-check';
import { AsyncSequence, Collection, Sequence } from 'kollect';
import { expect, test } from 'vitest';
import {
  callFrom,
  element,
  expectLazyEqualsEager,
  others,
  positive,
  selector,
  small,
} from '../../support/lazy.mjs';
import { seededRandom } from '../../support/random.mjs';

const key = fc.oneof(selector, fc.constant('length'));
const fixedRandom = fc.constantFrom(0, 0.3, 0.99).map((draw) => () => draw);
const optional = (parts) => fc.record(parts, { requiredKeys: [], noNullPrototype: true });

const step = fc.oneof(
  callFrom({
    filterNotNull: [],
    filterIsInstance: [fc.constantFrom(Number, String, Array, Date)],
    'mapNotNull duplicates chunkedBy': [key],
    duplicates: [],
    splitInto: [positive],
    padded: [fc.nat(30), element],
    sample: [
      small,
      fc.record({ random: fixedRandom, weight: fc.option(selector, { nil: undefined }) }),
    ],
    take: [small],
  }),
  {
    weight: 1,
    arbitrary: fc.oneof(
      callFrom({ where: [optional({ length: small, 0: element })] }),
      callFrom({ where: [key, fc.constantFrom('=', '!=', '<', '<=', '>', '>='), small] }),
      callFrom({
        where: [key, fc.constantFrom('in', 'not in', 'between'), fc.tuple(small, small)],
      }),
    ),
  },
);
const text = fc.constantFrom('', '|');
const terminal = callFrom({
  'toArray unzip': [],
  toArray: [],
  'containsAny equals': [others],
  random: [fixedRandom],
  joinToString: [
    optional({ separator: text, lastSeparator: text, prefix: text, limit: small, transform: key }),
  ],
});

test('lazy equals eager', () => expectLazyEqualsEager(step, terminal, 300, 3));

test('one generator draws the same lazily as eagerly', async () => {
  const values = Collection.range(0, 200);
  for (const weight of [undefined, (n) => n % 7]) {
    const sampleOf = (source, weightOf = weight) =>
      source.sample(5, { weight: weightOf, random: seededRandom(1) }).toArray();
    const awaited = weight && (async (n) => weight(n));
    expect(sampleOf(values.asSequence())).toEqual(sampleOf(values));
    expect(await sampleOf(AsyncSequence.from(values), awaited)).toEqual(sampleOf(values));
  }
});

test.each([
  ['where', (s) => s.where((n) => n, '>', 2).first(), 3, 4],
  ['duplicates', (s) => s.duplicates((n) => n % 2).first(), 2, 3],
  [
    'chunkedBy',
    (s) =>
      s
        .chunkedBy((n) => n < 3)
        .map('size')
        .first(),
    3,
    4,
  ],
  ['padded', (s) => s.padded(9, -1).first(), 0, 1],
  ['containsAny', (s) => s.containsAny([7, 2]), true, 3],
  ['containsAny of nothing', (s) => s.containsAny([]), false, 0],
  ['equals', (s) => s.equals([0, 5, 2]), false, 2],
  ['equals a shorter list', (s) => s.equals([0, 1]), false, 3],
  ['equals something keyed', (s) => s.equals(new Map([[0, 0]])), false, 0],
  ['joinToString', (s) => s.joinToString({ limit: 2 }), '0, 1, ...', 3],
])('%s reads only what it needs', async (_, run, expected, reads) => {
  for (const source of [Sequence.range(0), AsyncSequence.from(Sequence.range(0))]) {
    let count = 0;
    expect(await run(source.onEach(() => count++))).toBe(expected);
    expect(count).toBe(reads);
  }
});

test('equals needs both sides to end together, and closes the other side', async () => {
  let closed = 0;
  async function* upTo(end) {
    try {
      for (let id = 0; id < end; id++) yield { id };
    } finally {
      closed++;
    }
  }
  const rows = AsyncSequence.from([{ id: 0 }, { id: 1 }]);
  expect(await rows.equals(upTo(1))).toBe(false);
  expect(await rows.equals(upTo(2))).toBe(true);
  expect(await rows.equals(upTo(Infinity))).toBe(false);
  expect(closed).toBe(3);
  expect(Sequence.from([undefined]).equals([])).toBe(false);
  expect(Sequence.from([]).equals([undefined])).toBe(false);
});

test('a long run of where gives what a short one would', () => {
  const rows = Sequence.range(0, 3000).map((n) => ({ n: n % 3 === 0 ? String(n) : n }));
  expect(rows.where('n', '>=', 1500).count()).toBe(1000);
});

test('the results take a signal', async () => {
  const options = { signal: AbortSignal.abort() };
  const pairs = AsyncSequence.from([[1, 2]]);
  const runs = [
    () => pairs.unzip(options),
    () => pairs.random(options),
    () => pairs.joinToString(options),
    () => pairs.joinToString({ limit: 1 }, options),
    () => pairs.containsAny([1], options),
    () => pairs.equals([1], options),
  ];
  for (const run of runs) await expect(run()).rejects.toMatchObject({ name: 'AbortError' });
});
