// Takes every kernel past its threshold on both engines, in any runtime, and fails if they differ.
// The digest that it prints must also be the same on every platform.
const { strictEqual } = require('node:assert');
const { createHash } = require('node:crypto');
const process = require('node:process');

const SIZE = 30_011;

function load(engine) {
  process.env.KOLLECT_ENGINE = engine;
  for (const file of Object.keys(require.cache)) {
    if (/kollect[\\/]dist[\\/]/.test(file)) delete require.cache[file];
  }
  const kollect = require('kollect');
  strictEqual(kollect.engine().name, engine);
  return kollect;
}

let state = 1;
const next = () => (state = (state * 48_271) % 2_147_483_647);
const listOf = (make) => Array.from({ length: SIZE }, make);
const special = [0, -0, NaN, Infinity, -Infinity, 5e-324];

const numbers = {
  floats: listOf(() => (next() - 1e9) / (1 + (next() % 1000))),
  'narrow integers': listOf(() => (next() % 200) - 100),
  'wide integers': listOf(() => next() * 4096),
  'special values': listOf(() => special[next() % 12] ?? next() / 7),
};
const strings = listOf(
  () => ['', 'a/long/shared/prefix/', '\u6f22\ud800'][next() % 3] + (next() % 9000).toString(36),
);

// Quotes, escapes and bytes above 127 fall at every place of a vector. Some lines are cut short.
const log = Buffer.from(
  listOf((_, i) => {
    const text =
      'x'.repeat(next() % 40) +
      ['', '"', '\n', 'é', '\u6f22', '\ud800'][next() % 6] +
      'y'.repeat(i % 19);
    const line = JSON.stringify({
      other: [text, {}],
      text,
      inner: { number: numbers.floats[i], short: next() / 100 },
    });
    return i % 97 === 0 ? line.slice(0, next() % line.length) : line;
  }).join('\n'),
);

async function results({ AsyncSequence, Collection, compareBy }) {
  const all = {};
  for (const [name, values] of Object.entries({ ...numbers, strings })) {
    const positions = Collection.range(0, SIZE);
    const key = (i) => values[i];
    all[`order ${name}`] = positions
      .sortedBy(key)
      .plus(positions.sortedByDescending(key, { missing: 'first' }));
    all[`order ${name} second`] = positions.sortedWith(compareBy((i) => i % 7).thenBy(key));
    all[`group ${name}`] = positions.groupBy(key).map((group) => group.last());
    all[`rank ${name}`] = positions.topBy(100, key);
    all[`match ${name}`] = Collection.init(values).minus(values.slice(0, SIZE / 2));
  }
  for (const [name, values] of Object.entries(numbers)) {
    for (const Type of [
      Float64Array,
      Float32Array,
      Int32Array,
      Uint32Array,
      Int16Array,
      Uint8Array,
    ]) {
      const column = Collection.from(Type.from(values));
      const sought = column.get(SIZE >> 1);
      const copy = column.copyOf().set(0, 1);
      all[`sort ${name} in a ${Type.name}`] = column.sortedDescending();
      all[`scan ${name} in a ${Type.name}`] = [
        column.sum(),
        copy.sum(),
        column.min(),
        column.max(),
        column.indexOf(sought),
        column.lastIndexOf(sought),
        column.indexOf(NaN),
        column.quantile(0.3),
        column.variance(),
      ];
    }
  }
  for (const [name, values] of Object.entries({ floats: numbers.floats, strings })) {
    const background = Collection.init(values).inBackground();
    all[`sort ${name} in the background`] = await background.sortedDescending();
    all[`group ${name} in the background`] = await background.distinct();
  }
  const badLines = [];
  all['scan JSON lines'] = await AsyncSequence.jsonLines([log], {
    onBadLine: ({ line }) => badLines.push(line),
  })
    .select('text', 'inner.number', 'inner.short')
    .map((row) => JSON.stringify(row))
    .toArray();
  all['bad JSON lines'] = badLines;
  all['query an index'] = Collection.generate(SIZE, (id) => ({
    id,
    kind: id % 50,
    price: numbers.floats[id],
  }))
    .indexedOn('kind', 'price')
    .where('price', '>', 0)
    .groupingBy('kind')
    .aggregate((of) => ({ total: of.sum('price'), dearest: of.topBy(3, 'price') }))
    .map((figures) => JSON.stringify(figures));
  all.shared = Collection.attach(Collection.init(numbers.floats).share()).set(0, 1).sorted();
  const textOf = (value) =>
    Object.is(value, -0) ? '-0' : typeof value === 'string' ? JSON.stringify(value) : String(value);
  return Object.entries(all).map(([name, values]) => [name, Array.from(values, textOf).join()]);
}

async function main() {
  const native = load('native');
  const [actual, expected] = [await results(native), await results(load('js'))];
  const hash = createHash('sha256');
  for (const [i, [name, text]] of expected.entries()) {
    strictEqual(actual[i][1] === text, true, `the engines disagree on: ${name}`);
    hash.update(text);
  }

  const name = ['bun', 'deno', 'node'].find((runtime) => process.versions[runtime]);
  console.log(
    JSON.stringify({
      runtime: `${name} ${process.versions[name]}`,
      platform: `${process.platform}-${process.arch}`,
      simd: native.engine().simd,
      digest: hash.digest('hex'),
    }),
  );
}

main();
