import { costTests } from '../../support/cost.mjs';

const cost = costTests();

// The frame grows with the list, so work that depended on its width would be quadratic.
for (const kind of ['numbers', 'gaps', 'bigints']) {
  cost(
    `over, with a frame of half the rows, on ${kind}`,
    'linear',
    ({ Collection, size }, kind) => {
      const rows = Collection.generate(size, (i) => ({
        i,
        one: kind === 'bigints' ? 1n : kind === 'gaps' && i === 0 ? null : 1,
      }));
      const frame = { preceding: size / 4, following: size / 4 };
      const measures = (of) => ({
        count: of.count(frame),
        sum: of.sum('one', frame),
        average: of.average('one', frame),
        min: of.min('i', frame),
        max: of.max('i', frame),
      });
      return () => Object.values(rows.over({}, measures).get(size / 2)[1]).map(Number);
    },
    (size) => [size / 2 + 1, size / 2 + 1, 1, size / 4, 0.75 * size],
    { args: [kind] },
  );
}
