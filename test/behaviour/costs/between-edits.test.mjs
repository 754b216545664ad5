// Each scenario makes as many rounds as it has elements, so a round that is constant makes it linear.
import { describe } from 'vitest';
import { costTests } from '../../support/cost.mjs';

const cost = costTests();
const all = (size) => size;

/** Moves a key from the middle to the end in each round. `holds` checks what is then read. */
function touchedCache({ Collection, size }, holds) {
  const cache = Collection.range(0, size).flip();
  const order = Array.from({ length: size }, (_, i) => i);
  // What each round must find is worked out beforehand, where it is not counted.
  const rounds = Array.from({ length: size / 2 }, (_, i) => {
    const [key] = order.splice(1 + ((i * 7919) % (size - 2)), 1);
    order.push(key);
    return { key, second: order[1], middle: order[size / 2], fifthLast: order[size - 5] };
  });
  return () => {
    let correct = 0;
    for (const round of rounds) {
      cache.remove(round.key);
      cache.set(round.key, round.key);
      if (holds(cache, round)) correct += 2;
    }
    return correct;
  };
}

describe('between removals from the middle of a keyed collection', () => {
  for (const [title, holds] of Object.entries({
    takeLast: (c, { fifthLast }) => c.takeLast(5).first() === fifthLast,
    take: (c, { second }) => c.take(2).last() === second,
    'at and keyAt near the ends': (c, r) => c.at(1) === r.second && c.keyAt(-5) === r.fifthLast,
    'get, first and last': (c, { key }) => c.get(key) === c.last() && c.first() === 0,
    'an abandoned entries()': (c) => c.entries().next().value[0] === 0,
    'an abandoned iterator': (c) => c[Symbol.iterator]().next().value === 0,
    'an abandoned listIterator': (c, { key }) => c.listIterator(c.size).previous() === key,
    'a loop that ends early': ([, value], { second }) => value === second,
    'keys()': (c, { key }) => c.keys().first() === 0 && c.keys().last() === key,
    'values()': (c, { second }) => c.values().take(2).last() === second,
    'an abandoned iterator of keys()': (c) => c.keys()[Symbol.iterator]().next().value === 0,
    'an abandoned iterator of values()': (c) => c.values()[Symbol.iterator]().next().value === 0,
    'the start of a sequence': (c) => c.asSequence().first() === 0,
  })) {
    cost(title, 'linear', touchedCache, all, { size: 400, args: [holds] });
  }

  cost('a slice from the middle', 'n log n', touchedCache, all, {
    size: 400,
    args: [(c, { middle }) => c.slice(c.size / 2, c.size / 2 + 3).first() === middle],
  });
});

cost(
  'take and takeLast across one long run of removed entries',
  'linear',
  ({ Collection, size }) => {
    const keyed = Collection.range(0, 3 * size).flip();
    return () => {
      let correct = 0;
      for (let i = 1, last = 3 * size - 1; i <= size / 2; i++) {
        keyed.remove(i);
        keyed.remove(last - i);
        if (keyed.take(2).last() === i + 1) correct++;
        if (keyed.takeLast(2).first() === last - i - 1) correct++;
      }
      return correct;
    };
  },
  all,
  { size: 400 },
);

for (const [kind, make] of [
  ['list', (numbers) => numbers],
  ['keyed collection', (numbers) => numbers.flip()],
]) {
  cost(
    `a ${kind} that is written to at both ends, each time after an abandoned iterator`,
    'linear',
    ({ Collection, size }, make) => {
      const queue = make(Collection.range(0, size));
      const peek = () => queue[Symbol.iterator]().next().value;
      return () => {
        let correct = 0;
        for (let i = 0; i < size; i++) {
          if (peek() === i && queue.removeFirst() === i) correct++;
          const key = queue.isPacked() ? queue.size : size + i;
          queue.set(key, peek()).set(key, peek() + size - 1);
        }
        return correct;
      };
    },
    all,
    { args: [make] },
  );

  cost(
    `loops over a ${kind} that each evict a few and end`,
    'linear',
    ({ Collection, size }, make) => {
      const cache = make(Collection.range(0, 2 * size));
      return () => {
        let next = 0;
        while (cache.size > size)
          for (const value of cache) if (cache.removeFirst() !== value || ++next % 4 === 0) break;
        return next;
      };
    },
    all,
    { args: [make] },
  );

  for (const [title, prepare] of Object.entries({
    'a destination': (groups) => groups,
    'a validated destination': (groups) => groups.validated((group) => group.last() >= 0),
    'validated groups': (groups) => groups.mapValues((group) => group.validated((n) => n >= 0)),
  })) {
    for (const isRead of [false, true]) {
      cost(
        `groupByTo from a ${kind} into ${title}${isRead ? ', read between batches' : ''}`,
        'linear',
        ({ Collection, size }, make, prepare, isRead) => {
          const source = make(Collection.range(0, 2 * size));
          const groups = prepare(source.take(size).groupBy((n) => n % 2));
          return () => {
            let lasts = 0;
            for (let i = size; i < 2 * size; i += 10) {
              source.slice(i, i + 10).groupByTo(groups, (n) => n % 2);
              if (!isRead || groups.get(1).last() === i + 9) lasts += 10;
            }
            return [lasts, groups.get(1)];
          };
        },
        (size) => [size, Array.from({ length: size }, (_, i) => 2 * i + 1)],
        { args: [make, prepare, isRead] },
      );
    }
  }
}

describe('a look-up in a keyed collection', () => {
  for (const [title, disturb] of Object.entries({
    'a removal and a scan': (c, round) => (c.remove(`key ${round}`), c.count((n) => n > 0)),
    'a splice in the middle': (c) => c.splice(20, 2),
    'a removal and a copy': (c, round) => (c.remove(`key ${round}`), c.toArray()),
  })) {
    const scenario = ({ Collection, size }, disturb) => {
      const keyed = Collection.range(0, size).associateBy((n) => `key ${n}`);
      for (let round = 1; round < 4; round++) {
        keyed.set(`new ${round}`, round);
        disturb(keyed, round);
      }
      return () => [keyed.get('key 500'), keyed.get('new 2'), keyed.get('key -1')];
    };
    cost(`after ${title}`, 'constant', scenario, () => [500, 2, undefined], { args: [disturb] });
  }
});
