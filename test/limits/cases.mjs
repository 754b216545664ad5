// What runs under a heap of 64 MB. A case is `[over, fits, make, use, sizeFor]`: `use(make(n), n)` throws
// for `n = over`, and for `n = fits` returns `sizeFor(n)` elements, by default `n`.
// An input in a typed array takes none of the heap, so each error is the result's.
import { AsyncSequence, Collection, Sequence } from '../../dist/index.mjs';

export const HEAP_MEGABYTES = 64;

const self = (value) => value;
const none = () => undefined;
const zeros = (n) => Collection.init(new Uint8Array(n));
const ints = (n) => Collection.init(new Int32Array(n).map((_, i) => i));
const plain = (n) => Collection.range(0, n);
const upTo = (n) => Sequence.range(0, n);
const row = (id) => ({ id, twice: 2 * id, half: id >> 1 });
const text = (id) => `key ${id}`;
const square = (n) => n * n;
const one = () => 1;
const unique = (grouping) => grouping.groupingBy(self);
/** `n` arrays of 1,000, which are all the same one. */
const shared = (n) => Collection.init(new Array(n).fill(new Array(1000).fill(0)));
const thousandfold = (n) => 1000 * n;
const list = () => Collection.of();

function* count(n, make = self) {
  for (let i = 0; i < n; i++) yield make(i);
}

const alone = (over, fits, use, sizeFor) => [over, fits, none, (_, n) => use(n), sizeFor];

/** Results whose size is known before they are made. */
export const sized = {
  range: alone(1e8, 6e6, plain),
  'range, of fractions': alone(9e6, 6e6, (n) => Collection.range(0, n / 2, 0.5)),
  'range, past 32 bits': alone(9e6, 6e6, (n) => Collection.range(0, n * 1000, 1000)),
  generate: alone(9e6, 6e6, (n) => Collection.generate(n, (i) => i + 0.5)),
  padded: [1e8, 6e6, () => plain(3), (c, n) => c.padded(n, 0.5)],
  map: [9e6, 6e6, zeros, (c) => c.map(self)],
  runningFold: [9e6, 6e6, zeros, (c) => c.runningFold(0, Math.max), (n) => n + 1],
  windowed: [1e5, 3000, plain, (c) => c.windowed(1000), (n) => n - 999],
  chunked: [1e6, 5e4, zeros, (c) => c.chunked(1)],
  splitInto: [1e6, 5e4, zeros, (c, n) => c.splitInto(n)],
  zip: [1e6, 2e5, zeros, (c) => c.zip(c)],
  zipWithNext: [1e6, 2e5, zeros, (c) => c.zipWithNext(), (n) => n - 1],
  unzip: [4.5e6, 2e6, (n) => Collection.init(new Array(n).fill([1, 2])), (c) => c.unzip()[0]],
  crossJoin: [1000, 450, zeros, (c) => c.crossJoin(c), square],
  innerJoin: [1000, 450, zeros, (c) => c.innerJoin(c, self, self), square],
  fullJoin: [3000, 2400, zeros, (c) => c.fullJoin(c, self, self, one), square],
  leftJoin: [3000, 2400, zeros, (c) => c.leftJoin(c, self, self, one), square],
  over: [1e6, 1e5, zeros, (c) => c.over({}, (of) => ({ row: of.rowNumber() }))],
  timeRange: alone(2e6, 1e5, (n) => Collection.timeRange(0, n * 60_000, 'minute')),
  groupBy: [1e6, 1e5, plain, (c) => c.groupBy(self).toArray()],
  'groupBy, in the background': [1e6, 1e5, plain, (c) => c.inBackground().groupBy(self)],
  associate: [5e6, 1e6, ints, (c) => c.associate((i) => [i, i])],
  indexedOn: [9e6, 4e6, zeros, (c) => c.indexedOn('length')],
  toArray: [9e6, 6e6, zeros, (c) => c.toArray()],
  asArray: [9e6, 6e6, zeros, (c) => c.asArray()],
  keys: [9e6, 6e6, zeros, (c) => c.keys()],
  toPairs: [1e6, 2e5, zeros, (c) => c.toPairs()],
  toMap: [3e6, 5e5, zeros, (c) => c.toMap()],
  toObject: [9e6, 2e6, zeros, (c) => ({ size: c.toObject()[c.size - 1] + c.size })],
  toJSON: [9e6, 6e6, zeros, (c) => c.toJSON()],
  plus: [5e6, 3e6, zeros, (c) => c.plus(c), (n) => 2 * n],
  getPath: [5e4, 5000, shared, (c) => c.getPath('*.*'), thousandfold],
  flattenPaths: [5000, 200, shared, (c) => c.flattenPaths(), thousandfold],
  'add, to a typed array': [9e6, 2.5e6, zeros, (c) => c.add(0), (n) => n + 1],
  addAll: [9e6, 6e6, () => plain(3), (c, n) => c.addAll(new Uint8Array(n)), (n) => n + 3],
  'set, of a string in a typed array': [9e6, 5e6, zeros, (c) => c.set(0, 'a')],
  putAll: [3e6, 5e5, () => ints(3).flip(), (c, n) => c.putAll(new Uint8Array(n))],
};

/** Results that grow by what a callback or a source makes. */
export const growing = {
  'generate, of rows': alone(2e6, 2e5, (n) => Collection.generate(n, row)),
  from: alone(Infinity, 1e6, (n) => Collection.from(count(n))),
  'from, of rows': alone(Infinity, 2e5, (n) => Collection.from(count(n, row))),
  fromPairs: alone(Infinity, 1e5, (n) => Collection.fromPairs(count(n, (i) => [i, i]))),
  'map, to rows': [2e6, 2e5, zeros, (c) => c.map(row)],
  'map, to rows in chunks': [1.5e6, 2e5, zeros, (c) => c.map(row)],
  mapValues: [2e6, 2e5, zeros, (c) => c.mapValues(row)],
  replaceAll: [2e6, 2e5, zeros, (c) => c.replaceAll(row)],
  flatten: [5e4, 1000, shared, (c) => c.flatten(), thousandfold],
  flatMap: [2e6, 5e4, zeros, (c) => c.flatMap((v) => [row(v), row(v)]), (n) => 2 * n],
  flatMapTo: [5e4, 1000, shared, (c) => c.flatMapTo(list(), self), thousandfold],
  'windowed, to themselves': [1e5, 2000, plain, (c) => c.windowed(1000, 1, true, self)],
  chunkedWhile: [1e6, 5e4, ints, (c) => c.chunkedWhile(() => false)],
  chunkedBy: [1e6, 5e4, ints, (c) => c.chunkedBy(self)],
  'zip, to rows': [2e6, 2e5, zeros, (c) => c.zip(c, row)],
  'crossJoin, to rows': [1400, 450, zeros, (c) => c.crossJoin(c, row), square],
  associateBy: [2e6, 1e5, ints, (c) => c.associateBy(text)],
  associateWith: [2e6, 2e5, ints, (c) => c.associateWith(row)],
  distinctBy: [2e6, 1e5, ints, (c) => c.distinctBy(row)],
  'distinctBy, of arrays': [2e6, 5e4, ints, (c) => c.distinctBy((i) => [i, -i])],
  sortedBy: [2e6, 2e5, ints, (c) => c.sortedBy(text)],
  eachCount: [8e6, 5e5, ints, (c) => unique(c).eachCount()],
  aggregate: [1e6, 5e4, ints, (c) => unique(c).aggregate((of) => ({ all: of.toArray() }))],
  'aggregate, of one group': [
    9e6,
    5e5,
    zeros,
    (c) => c.aggregate((of) => ({ all: of.toArray() })).all,
  ],
  'aggregate, of an index': [
    2e5,
    3e4,
    (n) => Collection.generate(n, (id) => ({ id })).indexedOn('id'),
    (c) =>
      c.groupingBy('id').aggregate((of) => ({
        ids: of.fold(
          () => new Map(),
          (ids, { id }) => ids.set(id, [row(id), row(id)]),
        ),
      })),
  ],
  toSet: [3e6, 2e5, ints, (c) => c.toSet()],
  joinToString: [
    1e5,
    1e4,
    zeros,
    (c) => c.joinToString({ separator: '', transform: () => '-'.repeat(1000) }),
    thousandfold,
  ],
  mapLeaves: [5000, 100, shared, (c) => c.mapLeaves(row)],
  'sortedBy, in the background': [2e6, 1e5, ints, (c) => c.inBackground().sortedBy(text)],
  'distinctBy, in the background': [2e6, 1e5, ints, (c) => c.inBackground().distinctBy(row)],
};

const sequences = (source) => ({
  toArray: alone(Infinity, 1e6, (n) => source(n).toArray()),
  'toArray, of rows': alone(Infinity, 2e5, (n) => source(n).map(row).toArray()),
  toSet: alone(Infinity, 2e5, (n) => source(n).toSet()),
  takeLast: alone(2e8, 1e6, (n) =>
    source(n + 9)
      .takeLast(n)
      .count(),
  ),
  groupBy: alone(Infinity, 1e5, (n) => source(n).groupBy(self)),
});

export const lazy = {
  ...sequences(upTo),
  toCollection: alone(Infinity, 1e6, (n) => upTo(n).toCollection()),
  toMap: alone(Infinity, 2e5, (n) => upTo(n).toMap()),
  dropLast: alone(2e8, 1e6, (n) =>
    upTo(2 * n)
      .dropLast(n)
      .count(),
  ),
  at: alone(2e8, 1e6, (n) => upTo(2 * n).at(-n)),
  takeLastWhile: alone(Infinity, 1e6, (n) => upTo(n).takeLastWhile(one).count()),
  distinct: alone(Infinity, 2e5, (n) => upTo(n).distinct().count()),
  minus: alone(Infinity, 2e5, (n) => Sequence.range(-2e5, 5).minus(upTo(n)).count()),
  sortedBy: alone(Infinity, 5e5, (n) =>
    upTo(n)
      .sortedBy((i) => -i)
      .count(),
  ),
  reversed: alone(Infinity, 1e6, (n) => upTo(n).reversed().count()),
  topBy: alone(9e7, 2e5, (n) => upTo(n).topBy(n, self).count()),
  chunked: alone(9e7, 5e5, (n) => upTo(n).chunked(n).first()),
  chunkedWhile: alone(Infinity, 1e6, (n) =>
    upTo(n)
      .chunkedWhile(() => true)
      .first(),
  ),
  chunkedBy: alone(Infinity, 1e6, (n) => upTo(n).chunkedBy(one).first()),
  associateWith: alone(Infinity, 1e5, (n) => upTo(n).associateWith(row)),
  eachCount: alone(Infinity, 5e5, (n) => unique(upTo(n)).eachCount()),
  innerJoin: alone(Infinity, 5e4, (n) => upTo(n).innerJoin(upTo(n), self, self).count()),
  crossJoin: alone(Infinity, 2e5, (n) => upTo(1).crossJoin(upTo(n)).count()),
  filterTo: alone(Infinity, 5e5, (n) => upTo(n).filterTo(list(), one)),
  joinToString: alone(Infinity, 1e6, (n) =>
    upTo(n).joinToString({ separator: '', transform: one }),
  ),
  getPath: alone(
    Infinity,
    1000,
    (n) =>
      upTo(n)
        .map(() => new Array(1000).fill(0))
        .getPath('*.*'),
    thousandfold,
  ),
};

const { toArray, toSet, takeLast } = sequences((n) => AsyncSequence.from(upTo(n)));
const LINE = `${JSON.stringify({ route: '/orders', user: { id: 7, tags: ['a', 'b'] }, note: 'x'.repeat(300) })}\n`;
const upload = (n) => count(n / 100, () => Buffer.from(LINE.repeat(100)));

export const async = {
  toArray,
  toSet,
  takeLast,
  'toArray, of an upload': alone(Infinity, 2e4, (n) =>
    AsyncSequence.jsonLines(upload(n)).toArray(),
  ),
  'groupBy, of an upload': alone(Infinity, 2e4, (n) =>
    AsyncSequence.jsonLines(upload(n)).groupBy((_, i) => i),
  ),
};
