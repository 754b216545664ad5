// The costs that the guides and the reference state for one call.
import { describe } from 'vitest';
import { costTests } from '../../support/cost.mjs';

const cost = costTests();

/** `prepare` makes what `call` takes, from the numbers below the size. `call` must give true. */
function costs(growth, prepare, calls, size = 1000) {
  const scenario = async (tools, prepare, call) => {
    const numbers = tools.counting(tools.size);
    // A first call compiles loops and fills caches, which would pad the smaller count.
    await call(prepare(numbers, tools), tools);
    const subject = prepare(numbers, tools);
    return () => call(subject, tools);
  };
  for (const [title, call] of Object.entries(calls))
    cost(title, growth, scenario, () => true, { size, args: [prepare, call] });
}

const copying = {
  copyOf: (c, { size }) => c.copyOf().size === size,
  init: (c, { Collection, size }) => Collection.init(c).size === size,
  from: (c, { Collection, size }) => Collection.from(c).size === size,
  asArray: (c, { size }) => c.asArray().length === size,
  dispose: (c) => (c.dispose(), c.size === 0),
};

const reading = {
  'get, first, last and size': (c, { size }) =>
    c.get(7) + c.first() + c.last() === size + 6 && c.size === size,
  'take, takeLast and slice': (c) =>
    c.take(3).size + c.takeLast(3).size + c.slice(500, 503).size === 9,
  sample: (c) => c.sample(5).size === 5,
};

describe('an array', () => {
  const calls = { init: (array, { Collection, size }) => Collection.init(array).size === size };
  costs('constant', (numbers) => numbers, calls);
  describe('that is typed', () => costs('constant', (numbers) => Int32Array.from(numbers), calls));
  costs('linear', (numbers) => numbers, {
    from: (array, { Collection, size }) => Collection.from(array).size === size,
  });
});

describe('a borrowed list', () => {
  const borrow = (numbers, { Collection }) => Collection.init(numbers);
  costs('constant', borrow, { ...reading, asArray: copying.asArray, dispose: copying.dispose });
  costs('linear', borrow, { copyOf: copying.copyOf, set: (c) => c.set(0, 5).first() === 5 });
});

describe('a list after a write', () => {
  const written = (numbers, { Collection }) => Collection.init(numbers).set(0, 0);
  costs('constant', written, {
    ...copying,
    ...reading,
    set: (c) => c.set(9, 5).get(9) === 5,
    'set, once its copy is disposed': (c) => (c.copyOf().dispose(), c.set(9, 5).get(9) === 5),
  });
  costs('linear', written, {
    toArray: (c, { size }) => c.toArray().length === size,
    share: (c, { Collection, size }) => Collection.attach(c.share()).size === size,
  });
});

describe('a keyed collection after a write', () => {
  const written = (numbers, { Collection }) => Collection.init(numbers).flip().set(0, 0);
  costs('constant', written, { ...copying, ...reading, remove: (c) => c.remove(500) });
});

describe('shared numbers', () => {
  const shared = (numbers, { Collection }) => {
    const list = Collection.from(numbers);
    return [list, list.share()];
  };
  costs('constant', shared, {
    attach: ([, token], { Collection, size }) => Collection.attach(token).last() === size - 1,
    'share again': ([list, token]) => list.share().buffer === token.buffer,
  });
});

describe('selection among numbers', () => {
  const scrambled = (numbers, { Collection, size }) =>
    Collection.from(numbers.map((i) => (i * 7919) % size));
  costs('linear', scrambled, {
    topBy: (c, { size }) => c.topBy(10, (n) => n).last() === size - 10,
    bottomBy: (c, { size }) => c.bottomBy(size / 100, (n) => n).last() === size / 100 - 1,
    median: (c, { size }) => c.median() === (size - 1) / 2,
    quantile: (c, { size }) => c.quantile(0.25) === (size - 1) / 4,
  });
});

describe('an indexed list', () => {
  const indexed = (numbers, { Collection }) =>
    Collection.from(numbers.map((n) => ({ n, pair: n >> 1 }))).indexedOn('n', 'pair');
  costs('linear', indexed, {
    'the first equality where': (c) => c.where({ pair: 7 }).size === 2,
    'an equality where after a cut': (c) => c.drop(15).where({ pair: 7 }).size === 1,
    'a range where': (c, { size }) => c.where('n', '>=', size / 2).size === size / 2,
    aggregate: (c, { size }) => c.aggregate((of) => ({ top: of.max('n') })).top === size - 1,
    topBy: (c, { size }) => c.topBy(3, 'n').last().n === size - 3,
    'a query after a set': (c) => c.set(0, { n: 0, pair: 7 }).where({ pair: 7 }).size === 3,
  });
  costs('n log n', indexed, { sortedBy: (c) => c.sortedByDescending('n').last().n === 0 });

  const queried = (numbers, { Collection }) => {
    const list = Collection.from(numbers.map((n) => ({ pair: n >> 1 }))).indexedOn('pair');
    const lists = [list.copyOf().set(0, { pair: 7 }), list.drop(15).indexedOn('pair')];
    for (const one of lists) one.where({ pair: 9 }).toArray();
    return lists;
  };
  costs('constant', queried, {
    'the second query after a set': ([list]) => list.where({ pair: 7 }).size === 3,
    'an equality where after a cut and indexedOn': ([, list]) => list.where({ pair: 7 }).size === 1,
  });

  cost(
    'addAll between queries',
    'linear',
    ({ Collection, size }) =>
      () => {
        const list = Collection.of().indexedOn('n');
        let found = 0;
        for (let n = 0; n < size; n += 2) found += list.addAll([{ n }, { n }]).where({ n }).size;
        return found;
      },
    (size) => size,
  );
});

describe('one pass', () => {
  const rows = (numbers, { Collection }) => Collection.from(numbers.map((n) => ({ n })));
  costs('linear', rows, {
    'aggregate for each key': (c, { size }) =>
      c.groupingBy(({ n }) => n >> 1).aggregate((of) => ({ count: of.count(), sum: of.sum('n') }))
        .size ===
      size / 2,
    'a join': (c, { size }) => c.innerJoin(c, 'n', 'n').size === size,
  });
});

cost(
  'the ends of a long result of a background job',
  'constant',
  async ({ Collection, size }) => {
    const list = await Collection.range(0, size).inBackground().distinct();
    return () => [list.first(), list.at(7), list.last(), list.take(2), list.slice(5, 7)];
  },
  (size) => [0, 7, size - 1, [0, 1], [5, 6]],
  { size: 33_000 },
);
