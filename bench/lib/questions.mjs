// The group-by task of db-benchmark (H2O.ai, kept up by DuckDB Labs): its table, and its questions
// as kollect asks them. Each answer is an array of plain rows.
import { below, listOf, random } from './data.mjs';

export const FIELDS = ['id1', 'id2', 'id3', 'id4', 'id5', 'id6', 'v1', 'v2', 'v3'];
export const ALL_IDS = FIELDS.slice(0, 6);

/** Gives a function that parses the same rows anew. */
export function tableOf(size) {
  const id = (count, digits) => `id${String(1 + below(count)).padStart(digits, '0')}`;
  const many = Math.ceil(size / 100);
  const row = () => ({
    id1: id(100, 3),
    id2: id(100, 3),
    id3: id(many, 10),
    id4: 1 + below(100),
    id5: 1 + below(100),
    id6: 1 + below(many),
    v1: 1 + below(5),
    v2: 1 + below(15),
    v3: Math.round(random() * 1e8) / 1e6,
  });
  const PART = 100_000;
  const texts = listOf(Math.ceil(size / PART), (part) =>
    JSON.stringify(listOf(Math.min(PART, size - part * PART), row)),
  );
  return () => texts.flatMap((text) => JSON.parse(text));
}

/** The square of Pearson's correlation, from the sums of x, y and their products. */
export const squaredCorrelation = ({ n, x, y, xx, yy, xy }) =>
  (n * xy - x * y) ** 2 / ((n * xx - x * x) * (n * yy - y * y));

export const questions = [
  {
    title: '1. Sum by id1',
    ask: (rows) =>
      rows
        .groupingBy('id1')
        .aggregate((of) => ({ v1: of.sum('v1') }))
        .map(({ v1 }, id1) => ({ id1, v1 })),
  },
  {
    title: '2. Sum by id1 and id2',
    ask: (rows) =>
      rows
        .groupingBy(['id1', 'id2'])
        .aggregate((of) => ({ v1: of.sum('v1') }))
        .map(({ v1 }, [id1, id2]) => ({ id1, id2, v1 })),
  },
  {
    title: '3. A sum and a mean by id3',
    ask: (rows) =>
      rows
        .groupingBy('id3')
        .aggregate((of) => ({ v1: of.sum('v1'), v3: of.average('v3') }))
        .map(({ v1, v3 }, id3) => ({ id3, v1, v3 })),
  },
  {
    title: '4. Three means by id4',
    ask: (rows) =>
      rows
        .groupingBy('id4')
        .aggregate((of) => ({ v1: of.average('v1'), v2: of.average('v2'), v3: of.average('v3') }))
        .map(({ v1, v2, v3 }, id4) => ({ id4, v1, v2, v3 })),
  },
  {
    title: '5. Three sums by id6',
    ask: (rows) =>
      rows
        .groupingBy('id6')
        .aggregate((of) => ({ v1: of.sum('v1'), v2: of.sum('v2'), v3: of.sum('v3') }))
        .map(({ v1, v2, v3 }, id6) => ({ id6, v1, v2, v3 })),
  },
  {
    title: '6. Median and deviation by id4 and id5',
    ask: (rows) =>
      rows
        .groupingBy(['id4', 'id5'])
        .aggregate((of) => ({
          median: of.median('v3'),
          sd: of.standardDeviation('v3', { sample: true }),
        }))
        .map(({ median, sd }, [id4, id5]) => ({ id4, id5, median, sd })),
  },
  {
    title: '7. A maximum less a minimum by id3',
    ask: (rows) =>
      rows
        .groupingBy('id3')
        .aggregate((of) => ({ most: of.max('v1'), least: of.min('v2') }))
        .map(({ most, least }, id3) => ({ id3, range: most - least })),
  },
  {
    title: '8. The two largest by id6',
    ask: (rows) =>
      rows
        .groupingBy('id6')
        .aggregate((of) => ({ top: of.topBy(2, 'v3') }))
        .flatMap(({ top }, id6) => top.map(({ v3 }) => ({ id6, v3 }))),
  },
  {
    title: '9. Squared correlation by id2 and id4',
    ask: (rows) =>
      rows
        .groupingBy(['id2', 'id4'])
        .aggregate((of) => ({
          n: of.count(),
          x: of.sum('v1'),
          y: of.sum('v2'),
          xx: of.sum((r) => r.v1 * r.v1),
          yy: of.sum((r) => r.v2 * r.v2),
          xy: of.sum((r) => r.v1 * r.v2),
        }))
        .map((sums, [id2, id4]) => ({ id2, id4, r2: squaredCorrelation(sums) })),
  },
  {
    title: '10. A sum and a count by all six ids',
    ask: (rows) =>
      rows
        .groupingBy(ALL_IDS)
        .aggregate((of) => ({ v3: of.sum('v3'), count: of.count() }))
        .map(({ v3, count }, [id1, id2, id3, id4, id5, id6]) => {
          return { id1, id2, id3, id4, id5, id6, v3, count };
        }),
  },
];

/** One text for an answer, whatever the order of its rows and the last bits of its sums. */
export function digestOf(rows) {
  const digests = rows.map((row) =>
    Object.values(row).map((value) => (typeof value === 'number' ? Math.fround(value) : value)),
  );
  return digests.map(String).sort();
}
