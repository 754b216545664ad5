// An application that takes the loops past the work that earns a copy. It prints a digest of each
// result, and the text of each copy that kollect compiled.
const { createHash } = process.getBuiltinModule?.('node:crypto') ?? require('node:crypto');

const compiled = [];
globalThis.Function = new Proxy(Function, {
  construct(target, [text]) {
    // Istanbul finds the global object in this way.
    if (text !== 'return this') compiled.push(text);
    return new target(text);
  },
});

const { AsyncSequence, Collection, Sequence, compareBy } = require('kollect');

const SIZE = 40_000;
const rows = Array.from({ length: SIZE }, (_, id) => ({
  id,
  n: (id * 7919) % SIZE,
  price: ((id * 31) % 997) / 8,
  shop: { name: `shop ${id % 2000}` },
}));
const list = Collection.init(rows);
const some = list.take(3000);
const prices = Collection.init(rows.map((row) => row.price));
const indexed = list.indexedOn('n', 'shop.name');
const figures = (of) => ({
  count: of.count((row) => row.n > 9),
  total: of.sum('price'),
  names: of.countDistinct('shop.name'),
  top: of.topBy(2, 'n'),
  best: of.maxBy('price'),
  folded: of.fold(
    () => 0,
    (sum, row) => sum + row.id,
  ),
});
const lazy = (source) => source.filter((row) => row.n % 3 > 0).map((row) => row.price);

const jobs = {
  select: () => list.filter((row) => row.n % 2 === 0).map('shop.name'),
  search: () => [list.indexOfFirst((row) => row.n === 1), list.count((row) => row.price > 9)],
  fold: () => prices.runningFold(0, (a, b) => a + b).fold(0, (a, b) => a + b),
  visit: (total = 0) => (list.forEach((row) => (total += row.n)), total),
  numbers: () => [prices.sum(), prices.variance(), list.sumBy('price'), prices.reversed()],
  sort: () => list.sortedBy('n').sortedWith(compareBy('shop.name').thenBy('price')).map('id'),
  comparator: () => some.sortedWith((a, b) => a.price - b.price),
  locale: () => some.sortedBy('shop.name', { locale: 'en' }),
  rank: () => list.topBy(10, 'price'),
  tiny: () =>
    some.chunked(10).map((chunk) => Collection.init(chunk.toArray()).sortedBy((row) => row.n)),
  where: () => [
    ...['=', '!=', '<', '<=', '>', '>='].map((operator) => list.where('price', operator, 50).size),
    list.where('n', 'between', [5, 500]).size,
    list.where('n', 'in', [5, 500]).size,
    list.where({ 'shop.name': 'shop 7', id: 7 }),
  ],
  group: () => list.groupBy('shop.name').mapValues((group) => group.last()),
  object: () => list.associateBy('n', 'id').toObject(),
  aggregate: () => list.groupingBy('shop.name').aggregate(figures),
  join: () => list.innerJoin(some, 'n', 'id', (a, b) => a.id + b.id),
  pairs: () => [prices.zip(prices, (a, b) => a + b), some.crossJoin([1, 2], (a, b) => a.n * b)],
  indexed: () => indexed.where('n', '>', 99).groupingBy('shop.name').eachSum('n'),
  sequence: () => [lazy(Sequence.from(rows)).sum(), lazy(Sequence.from(new Set(rows))).sum()],
  lazyAggregate: () => list.asSequence().groupingBy('shop.name').aggregate(figures),
  asyncSequence: () => lazy(AsyncSequence.from(rows)).sum(),
  lines: () => AsyncSequence.jsonLines(['{"n":1}\n{"n":2}\n']).map('n').toArray(),
  background: () => list.inBackground().sortedBy('price'),
};

async function main() {
  const results = {};
  for (const [name, job] of Object.entries(jobs)) {
    const text = JSON.stringify([await job(), await job()]);
    results[name] = createHash('sha256').update(text).digest('hex');
  }
  const isInstrumented = globalThis.__coverage__ !== undefined;
  console.log(JSON.stringify({ results, compiled, isInstrumented }));
}

main();
