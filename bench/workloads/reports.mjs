// The ten questions over rows that nothing has indexed, by hand and in lodash.
import { Collection } from 'kollect';
import _ from 'lodash';
import { digestOf, questions, squaredCorrelation, tableOf } from '../lib/questions.mjs';
import { medianInPlace } from '../lib/selection.mjs';

function deviation(numbers) {
  let [sum, squares] = [0, 0];
  for (const number of numbers) sum += number;
  for (const number of numbers) squares += (number - sum / numbers.length) ** 2;
  return numbers.length < 2 ? undefined : Math.sqrt(squares / (numbers.length - 1));
}

/** The inner Map of a Map of Maps, which is faster than a Map by joined text. */
function inner(outer, key) {
  let map = outer.get(key);
  if (map === undefined) outer.set(key, (map = new Map()));
  return map;
}

const leavesOf = (outer) => [...outer.values()].flatMap((map) => [...map.values()]);

const byHand = [
  (rows) => {
    const groups = new Map();
    for (const r of rows) {
      const g = groups.get(r.id1);
      if (g === undefined) groups.set(r.id1, { id1: r.id1, v1: r.v1 });
      else g.v1 += r.v1;
    }
    return [...groups.values()];
  },
  (rows) => {
    const groups = new Map();
    for (const r of rows) {
      const map = inner(groups, r.id1);
      const g = map.get(r.id2);
      if (g === undefined) map.set(r.id2, { id1: r.id1, id2: r.id2, v1: r.v1 });
      else g.v1 += r.v1;
    }
    return leavesOf(groups);
  },
  (rows) => {
    const groups = new Map();
    for (const r of rows) {
      let g = groups.get(r.id3);
      if (g === undefined) groups.set(r.id3, (g = { n: 0, v1: 0, v3: 0 }));
      g.n++;
      g.v1 += r.v1;
      g.v3 += r.v3;
    }
    return Array.from(groups, ([id3, g]) => ({ id3, v1: g.v1, v3: g.v3 / g.n }));
  },
  (rows) => {
    const groups = new Map();
    for (const r of rows) {
      let g = groups.get(r.id4);
      if (g === undefined) groups.set(r.id4, (g = { n: 0, v1: 0, v2: 0, v3: 0 }));
      g.n++;
      g.v1 += r.v1;
      g.v2 += r.v2;
      g.v3 += r.v3;
    }
    return Array.from(groups, ([id4, { n, v1, v2, v3 }]) => {
      return { id4, v1: v1 / n, v2: v2 / n, v3: v3 / n };
    });
  },
  (rows) => {
    const groups = new Map();
    for (const r of rows) {
      let g = groups.get(r.id6);
      if (g === undefined) groups.set(r.id6, (g = { id6: r.id6, v1: 0, v2: 0, v3: 0 }));
      g.v1 += r.v1;
      g.v2 += r.v2;
      g.v3 += r.v3;
    }
    return [...groups.values()];
  },
  (rows) => {
    const groups = new Map();
    for (const r of rows) {
      const map = inner(groups, r.id4);
      const g = map.get(r.id5);
      if (g === undefined) map.set(r.id5, { id4: r.id4, id5: r.id5, numbers: [r.v3] });
      else g.numbers.push(r.v3);
    }
    return leavesOf(groups).map(({ id4, id5, numbers }) => {
      return { id4, id5, median: medianInPlace(numbers), sd: deviation(numbers) };
    });
  },
  (rows) => {
    const groups = new Map();
    for (const r of rows) {
      let g = groups.get(r.id3);
      if (g === undefined) groups.set(r.id3, (g = { most: r.v1, least: r.v2 }));
      if (r.v1 > g.most) g.most = r.v1;
      if (r.v2 < g.least) g.least = r.v2;
    }
    return Array.from(groups, ([id3, g]) => ({ id3, range: g.most - g.least }));
  },
  (rows) => {
    const groups = new Map();
    for (const r of rows) {
      const best = groups.get(r.id6);
      if (best === undefined) groups.set(r.id6, [r.v3, -Infinity]);
      else if (r.v3 > best[1]) {
        best[1] = Math.min(best[0], r.v3);
        best[0] = Math.max(best[0], r.v3);
      }
    }
    return [...groups].flatMap(([id6, best]) => best.filter(isFinite).map((v3) => ({ id6, v3 })));
  },
  (rows) => {
    const groups = new Map();
    for (const { id2, id4, v1, v2 } of rows) {
      const map = inner(groups, id2);
      let g = map.get(id4);
      if (g === undefined) map.set(id4, (g = { id2, id4, n: 0, x: 0, y: 0, xx: 0, yy: 0, xy: 0 }));
      g.n++;
      g.x += v1;
      g.y += v2;
      g.xx += v1 * v1;
      g.yy += v2 * v2;
      g.xy += v1 * v2;
    }
    return leavesOf(groups).map((g) => ({ id2: g.id2, id4: g.id4, r2: squaredCorrelation(g) }));
  },
  (rows) => {
    const groups = new Map();
    for (const { id1, id2, id3, id4, id5, id6, v3 } of rows) {
      const key = `${id1}|${id2}|${id3}|${id4}|${id5}|${id6}`;
      let g = groups.get(key);
      if (g === undefined) groups.set(key, (g = { id1, id2, id3, id4, id5, id6, v3: 0, count: 0 }));
      g.v3 += v3;
      g.count++;
    }
    return [...groups.values()];
  },
];

/** Groups by `keyOf`, and makes a row of each group and its first member. */
const grouping = (keyOf, rowOf) => (rows) =>
  _.map(_.groupBy(rows, keyOf), (group) => rowOf(group, group[0]));

const inLodash = [
  grouping('id1', (g, { id1 }) => ({ id1, v1: _.sumBy(g, 'v1') })),
  grouping(
    (r) => `${r.id1}|${r.id2}`,
    (g, { id1, id2 }) => ({ id1, id2, v1: _.sumBy(g, 'v1') }),
  ),
  grouping('id3', (g, { id3 }) => ({ id3, v1: _.sumBy(g, 'v1'), v3: _.meanBy(g, 'v3') })),
  grouping('id4', (g, { id4 }) => {
    return { id4, v1: _.meanBy(g, 'v1'), v2: _.meanBy(g, 'v2'), v3: _.meanBy(g, 'v3') };
  }),
  grouping('id6', (g, { id6 }) => {
    return { id6, v1: _.sumBy(g, 'v1'), v2: _.sumBy(g, 'v2'), v3: _.sumBy(g, 'v3') };
  }),
  grouping(
    (r) => `${r.id4}|${r.id5}`,
    (g, { id4, id5 }) => {
      const numbers = g.map((r) => r.v3);
      return { id4, id5, median: medianInPlace(numbers), sd: deviation(numbers) };
    },
  ),
  grouping('id3', (g, { id3 }) => ({ id3, range: _.maxBy(g, 'v1').v1 - _.minBy(g, 'v2').v2 })),
  (rows) =>
    _.flatMap(_.groupBy(rows, 'id6'), (g) =>
      g
        .sort((a, b) => b.v3 - a.v3)
        .slice(0, 2)
        .map(({ id6, v3 }) => ({ id6, v3 })),
    ),
  grouping(
    (r) => `${r.id2}|${r.id4}`,
    (g, { id2, id4 }) => {
      const sums = {
        n: g.length,
        x: _.sumBy(g, 'v1'),
        y: _.sumBy(g, 'v2'),
        xx: _.sumBy(g, (r) => r.v1 * r.v1),
        yy: _.sumBy(g, (r) => r.v2 * r.v2),
        xy: _.sumBy(g, (r) => r.v1 * r.v2),
      };
      return { id2, id4, r2: squaredCorrelation(sums) };
    },
  ),
  grouping(
    (r) => `${r.id1}|${r.id2}|${r.id3}|${r.id4}|${r.id5}|${r.id6}`,
    (g, { id1, id2, id3, id4, id5, id6 }) => {
      return { id1, id2, id3, id4, id5, id6, v3: _.sumBy(g, 'v3'), count: g.length };
    },
  ),
];

export const workloads = questions.map(({ title, ask }, i) => ({
  name: `q${i + 1}`,
  title,
  size: 1e6,
  fresh: tableOf,
  data: (size) => tableOf(size)(),
  comparable: digestOf,
  contenders: {
    kollect: (rows) => ask(Collection.init(rows)).toArray(),
    Map: byHand[i],
    lodash: inLodash[i],
  },
}));
