import { Both } from '../../support/arguments.mjs';
import { equal, list, Refusal, spread } from '../../support/model.mjs';
import { times } from '../../support/pools.mjs';
import { method, noArguments, SELECTS } from '../../support/property.mjs';

method(
  'unzip',
  noArguments,
  (m) => {
    const bad = m.values.findIndex((value) => !Array.isArray(value));
    if (bad >= 0) throw new Refusal('INVALID_TYPE', `position ${bad}`);
    return [0, 1].map((side) => list(m.values.map((pair) => pair[side])));
  },
  {
    arrange: (values) =>
      // A typed array cannot hold pairs.
      values.every((value) => ['number', 'bigint'].includes(typeof value))
        ? values
        : values.map((value, i) => Object.freeze([value, i])),
  },
);

method(
  'chunkedBy',
  (draw) => [draw.selector()],
  (m, selector) => {
    const keys = m.items.map(spread(selector));
    const runs = [];
    m.items.forEach((item, i) => {
      if (i === 0 || !equal(keys[i - 1], keys[i])) runs.push([]);
      runs.at(-1).push(item);
    });
    return list(runs.map((run) => m.like(run)));
  },
  SELECTS,
);

method(
  'splitInto',
  (draw) => [draw.pick(1e9, 1 + Math.min(draw.count(), 40))],
  (m, wanted) => {
    const parts = Math.min(wanted, m.size);
    const rest = [...m.items];
    return list(times(parts, (i) => m.like(rest.splice(0, Math.ceil(rest.length / (parts - i))))));
  },
);

method(
  'padded',
  (draw) => [draw.count() * draw.pick(1, 2), draw.value()],
  (m, size, value) => list([...m.need('list').values, ...times(size - m.size, () => value)]),
);

method(
  'joinToString',
  (draw) => {
    const transform = draw.selector('orderable');
    const format = {
      separator: draw.pick(undefined, '', ';'),
      lastSeparator: draw.pick(undefined, '', ' & '),
      prefix: draw.pick(undefined, '<'),
      postfix: draw.pick(undefined, '>'),
      limit: draw.pick(undefined, draw.count()),
    };
    return [
      new Both({ ...format, transform: transform.real }, { ...format, transform: transform.model }),
    ];
  },
  (
    m,
    { separator = ', ', lastSeparator = separator, prefix = '', postfix = '', limit, transform },
  ) => {
    const texts = m.items.slice(0, limit).map(spread(transform)).map(String);
    if (m.size > limit) texts.push('...');
    else if (m.size > 1) texts.push(texts.splice(-2).join(lastSeparator));
    return prefix + texts.join(separator) + postfix;
  },
  SELECTS,
);

const ordersOf = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((item, i) => ordersOf(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));

// The first 24 orders move only the last four elements.
method(
  'permutations',
  noArguments,
  (m) => {
    const orders = ordersOf(m.items.slice(-4)).slice(0, m.size > 40 ? 2 : 24);
    return orders.map((tail) => m.like([...m.items.slice(0, -4), ...tail]));
  },
  {
    call: (c) =>
      c
        .permutations()
        .take(c.size > 40 ? 2 : c.size > 4 ? 24 : 99)
        .toArray(),
  },
);

method(
  'random',
  (draw) => [draw.randomSource()],
  (m, random) => m.values[Math.floor(random() * m.size)],
);

method(
  'sample',
  (draw) => {
    const { real, model } = draw.randomSource();
    return [draw.pick(draw.count(), draw.size >> 6), new Both({ random: real }, model)];
  },
  (m, count, random) => {
    const items = [...m.items];
    for (let i = 0; i < Math.min(count, m.size); i++) {
      const other = i + Math.floor(random() * (m.size - i));
      [items[i], items[other]] = [items[other], items[i]];
    }
    return m.like(items.slice(0, count));
  },
);

// Weights this far apart leave nothing to chance.
method(
  'sample',
  (draw) => {
    const weights = Array(draw.size).fill(0);
    for (const weight of [Number.MAX_VALUE, 1e150, 1, 1e-150, Number.MIN_VALUE]) {
      if (draw.size > 0) weights[draw.below(draw.size)] = weight;
    }
    const { real, model } = draw.callback(draw.lookup(weights));
    return [draw.count(), new Both({ weight: real, random: draw.randomSource().real }, model)];
  },
  (m, count, weightOf) => {
    const rows = m.items.map((item) => ({ item, weight: weightOf(...item) }));
    const heaviest = rows.filter((row) => row.weight > 0).sort((a, b) => b.weight - a.weight);
    return m.like(heaviest.slice(0, count).map((row) => row.item));
  },
  { title: 'sample with weights' },
);
