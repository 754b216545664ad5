// What runs under a heap of 64 MB. A case is `[over, fits, make, use, sizeFor]`: `use(make(n), n)` is
// refused for `n = over`, and for `n = fits` gives a result of `sizeFor(n)` elements, by default `n`.
// An input in a typed array takes none of the heap, so each refusal is the result's.
import { AsyncSequence, Collection, Sequence } from '../../dist/index.mjs';

export const HEAP_MEGABYTES = 64;

const self = (value) => value;
const none = () => undefined;
const zeros = (n) => Collection.init(new Uint8Array(n));
const ints = (n) => Collection.init(new Int32Array(n).map((_, i) => i));
const plain = (n) => Collection.range(0, n);
const keyed = (n) => ints(n).flip();
const upTo = (n) => Sequence.range(0, n);
const row = (id) => ({ id, twice: 2 * id, half: id >> 1 });
const text = (id) => `key ${id}`;
const square = (n) => n * n;
const one = () => 1;
const unique = (grouping) => grouping.groupingBy(self);
/** `n` arrays of 1,000, which are all the same one. */
const shared = (n) => Collection.init(new Array(n).fill(new Array(1000).fill(0)));
const thousandfold = (n) => 1000 * n;

function* count(n, make = self) {
  for (let i = 0; i < n; i++) yield make(i);
}

/** Writes one at a time. A refused write is checked here, since those before it have gone in. */
function oneByOne(collection, write) {
  return (n) => {
    const target = collection();
    for (let i = 0; i < n; i++) {
      try {
        write(target, i);
      } catch (error) {
        if (target.size !== i) throw new Error('A refused write went in', { cause: error });
        throw error;
      }
    }
    return target;
  };
}

const alone = (over, fits, use, sizeFor) => [over, fits, none, (_, n) => use(n), sizeFor];
const [list, table] = [() => Collection.of(), () => Collection.init(new Map())];

export const eager = {
  range: alone(1e8, 6e6, plain),
  'range, of fractions': alone(9e6, 6e6, (n) => Collection.range(0, n / 2, 0.5)),
  'range, past 32 bits': alone(9e6, 6e6, (n) => Collection.range(0, n * 1000, 1000)),
  generate: alone(9e6, 6e6, (n) => Collection.generate(n, (i) => i + 0.5)),
  'generate, of rows': alone(3e6, 7e5, (n) => Collection.generate(n, row)),
  from: alone(Infinity, 3e6, (n) => Collection.from(count(n))),
  'from, of rows': alone(Infinity, 6e5, (n) => Collection.from(count(n, row))),
  fromPairs: alone(Infinity, 3e5, (n) => Collection.fromPairs(count(n, (i) => [i, i]))),
  padded: [1e8, 6e6, () => plain(3), (c, n) => c.padded(n, 0.5)],
  map: [9e6, 6e6, zeros, (c) => c.map(self)],
  'map, to rows': [3e6, 7e5, zeros, (c) => c.map(row)],
  'map, to rows in chunks': [1.5e6, 7e5, zeros, (c) => c.map(row)],
  mapValues: [3e6, 7e5, zeros, (c) => c.mapValues(row)],
  replaceAll: [3e6, 7e5, zeros, (c) => c.replaceAll(row)],
  runningFold: [9e6, 6e6, zeros, (c) => c.runningFold(0, Math.max), (n) => n + 1],
  flatten: [5e4, 3000, shared, (c) => c.flatten(), thousandfold],
  flatMap: [2e6, 2e5, zeros, (c) => c.flatMap((v) => [row(v), row(v)]), (n) => 2 * n],
  flatMapTo: [5e4, 2000, shared, (c) => c.flatMapTo(list(), self), thousandfold],
  windowed: [1e5, 6000, plain, (c) => c.windowed(1000), (n) => n - 999],
  'windowed, to themselves': [1e5, 6000, plain, (c) => c.windowed(1000, 1, true, self)],
  chunked: [1e6, 1e5, zeros, (c) => c.chunked(1)],
  chunkedBy: [1e6, 1e5, ints, (c) => c.chunkedBy(self)],
  splitInto: [1e6, 1e5, zeros, (c, n) => c.splitInto(n)],
  zip: [1e6, 6e5, zeros, (c) => c.zip(c)],
  'zip, to rows': [3e6, 7e5, zeros, (c) => c.zip(c, row)],
  zipWithNext: [1e6, 6e5, zeros, (c) => c.zipWithNext(), (n) => n - 1],
  unzip: [4e6, 2e6, (n) => Collection.init(new Array(n).fill([1, 2])), (c) => c.unzip()[0]],
  crossJoin: [940, 780, zeros, (c) => c.crossJoin(c), square],
  'crossJoin, to rows': [2000, 800, zeros, (c) => c.crossJoin(c, row), square],
  innerJoin: [1000, 780, zeros, (c) => c.innerJoin(c, self, self), square],
  leftJoin: [3000, 2400, zeros, (c) => c.leftJoin(c, self, self, one), square],
  groupBy: [1e6, 2e5, plain, (c) => c.groupBy(self).toArray()],
  'groupBy, of keyed': [3e5, 5e4, keyed, (c) => c.groupBy(self)],
  associate: [5e6, 1e6, ints, (c) => c.associate((i) => [i, i])],
  associateBy: [2e6, 4e5, ints, (c) => c.associateBy(text)],
  associateWith: [2e6, 5e5, ints, (c) => c.associateWith(row)],
  distinctBy: [2e6, 4e5, ints, (c) => c.distinctBy(row)],
  'distinctBy, of arrays': [2e6, 2e5, ints, (c) => c.distinctBy((i) => [i, -i])],
  sortedBy: [3e6, 5e5, ints, (c) => c.sortedBy(text)],
  eachCount: [8e6, 1e6, ints, (c) => unique(c).eachCount()],
  aggregate: [1e6, 1e5, ints, (c) => unique(c).aggregate((of) => ({ all: of.toArray() }))],
  'aggregate, of one group': [
    9e6,
    2e6,
    zeros,
    (c) => c.aggregate((of) => ({ all: of.toArray() })).all,
  ],
  indexedOn: [9e6, 4e6, zeros, (c) => c.indexedOn('length')],
  toArray: [9e6, 6e6, zeros, (c) => c.toArray()],
  asArray: [9e6, 6e6, zeros, (c) => c.asArray()],
  keys: [9e6, 6e6, zeros, (c) => c.keys()],
  toPairs: [1e6, 6e5, zeros, (c) => c.toPairs()],
  toMap: [1e6, 5e5, zeros, (c) => c.toMap()],
  toSet: [3e6, 1e6, ints, (c) => c.toSet()],
  toObject: [9e6, 2e6, zeros, (c) => ({ size: c.toObject()[c.size - 1] + c.size })],
  'toObject, of names': [
    7.2e5,
    2e5,
    (n) => ints(n).associateBy(text),
    (c) => Object.keys(c.toObject()),
  ],
  toJSON: [9e6, 6e6, zeros, (c) => c.toJSON()],
  joinToString: [
    1e5,
    4e4,
    zeros,
    (c) => c.joinToString({ separator: '', transform: () => '-'.repeat(1000) }),
    thousandfold,
  ],
  plus: [5e6, 3e6, zeros, (c) => c.plus(c), (n) => 2 * n],
  filter: [5e6, 3e6, plain, (c) => c.filter(one)],
  reversed: [5e6, 3e6, plain, (c) => c.reversed()],
  drop: [5e6, 3e6, plain, (c) => c.drop(1), (n) => n - 1],
  getPath: [5e4, 5000, shared, (c) => c.getPath('*.*'), thousandfold],
  flattenPaths: [5000, 400, shared, (c) => c.flattenPaths(), thousandfold],
  mapLeaves: [5000, 500, shared, (c) => c.mapLeaves(row)],
  'groupBy, in the background': [1e6, 2e5, plain, (c) => c.inBackground().groupBy(self)],
  'sortedBy, in the background': [3e6, 3e5, ints, (c) => c.inBackground().sortedBy(text)],
  'distinctBy, in the background': [2e6, 4e5, ints, (c) => c.inBackground().distinctBy(row)],
};

export const writes = {
  add: alone(
    Infinity,
    3e6,
    oneByOne(list, (c, i) => c.add(i)),
  ),
  'add, of rows': alone(
    Infinity,
    6e5,
    oneByOne(list, (c, i) => c.add(row(i))),
  ),
  'add, to a full array': [4e6, 2.5e6, plain, (c) => c.add(0), (n) => n + 1],
  'add, to a typed array': [9e6, 2.5e6, zeros, (c) => c.add(0), (n) => n + 1],
  addFirst: alone(
    Infinity,
    5e5,
    oneByOne(list, (c, i) => c.addFirst(row(i))),
  ),
  addAll: [9e6, 6e6, () => plain(3), (c, n) => c.addAll(new Uint8Array(n)), (n) => n + 3],
  insertAt: [4e6, 1.5e6, plain, (c) => c.insertAt(1, [7, 7]), (n) => n + 2],
  splice: [4e6, 1.5e6, plain, (c) => c.splice(1, 1, 7, 7), (n) => n + 1],
  set: alone(
    Infinity,
    5e5,
    oneByOne(table, (c, i) => c.set(i, i)),
  ),
  'set, under array keys': alone(
    Infinity,
    2e5,
    oneByOne(table, (c, i) => c.set([i, 0], i)),
  ),
  'set, in a shared list': [5e6, 3e6, plain, (c) => (c.copyOf(), c.set(0, -1))],
  'set, of text in a typed array': [9e6, 5e6, zeros, (c) => c.set(0, 'a')],
  putAll: [3e6, 5e5, () => keyed(3), (c, n) => c.putAll(new Uint8Array(n))],
};

const sequences = (source) => ({
  toArray: alone(Infinity, 3e6, (n) => source(n).toArray()),
  'toArray, of rows': alone(Infinity, 6e5, (n) => source(n).map(row).toArray()),
  toSet: alone(Infinity, 1e6, (n) => source(n).toSet()),
  takeLast: alone(2e8, 3e6, (n) =>
    source(n + 9)
      .takeLast(n)
      .count(),
  ),
  groupBy: alone(Infinity, 2e5, (n) => source(n).groupBy(self)),
});

export const lazy = {
  ...sequences(upTo),
  toCollection: alone(Infinity, 3e6, (n) => upTo(n).toCollection()),
  toMap: alone(Infinity, 5e5, (n) => upTo(n).toMap()),
  dropLast: alone(2e8, 1.5e6, (n) =>
    upTo(2 * n)
      .dropLast(n)
      .count(),
  ),
  at: alone(2e8, 2e6, (n) => upTo(2 * n).at(-n)),
  takeLastWhile: alone(Infinity, 2e6, (n) => upTo(n).takeLastWhile(one).count()),
  distinct: alone(Infinity, 1e6, (n) => upTo(n).distinct().count()),
  minus: alone(Infinity, 1e6, (n) => Sequence.range(-1e6, 5).minus(upTo(n)).count()),
  sortedBy: alone(Infinity, 1e6, (n) =>
    upTo(n)
      .sortedBy((i) => -i)
      .count(),
  ),
  reversed: alone(Infinity, 2e6, (n) => upTo(n).reversed().count()),
  topBy: alone(9e7, 3e5, (n) => upTo(n).topBy(n, self).count()),
  chunked: alone(9e7, 2e6, (n) => upTo(n).chunked(n).first()),
  windowed: alone(Infinity, 300, (n) =>
    upTo(n + 9999)
      .windowed(1e4)
      .toArray(),
  ),
  chunkedBy: alone(Infinity, 2e6, (n) => upTo(n).chunkedBy(one).first()),
  associateWith: alone(Infinity, 3e5, (n) => upTo(n).associateWith(row)),
  eachCount: alone(Infinity, 1e6, (n) => unique(upTo(n)).eachCount()),
  innerJoin: alone(Infinity, 1e5, (n) => upTo(n).innerJoin(upTo(n), self, self).count()),
  crossJoin: alone(Infinity, 2e6, (n) => upTo(1).crossJoin(upTo(n)).count()),
  filterTo: alone(Infinity, 1e6, (n) => upTo(n).filterTo(list(), one)),
  getPath: alone(
    Infinity,
    3000,
    (n) =>
      upTo(n)
        .map(() => new Array(1000).fill(0))
        .getPath('*.*'),
    thousandfold,
  ),
};

const { toArray, toSet, takeLast } = sequences((n) => AsyncSequence.from(upTo(n)));
export const async = { toArray, toSet, takeLast };
