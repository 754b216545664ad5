// Each method reads arrays of doubles, before and after arrays that only look like them.
import { deepStrictEqual, ok } from 'node:assert';
import { AsyncSequence, Collection, Sequence } from 'kollect';

const SIZE = 20_000;
const isUnboxed = new Function('array', 'return %HasDoubleElements(array)');
const same = (x) => x;
const add = (a, b) => a + b;
const compare = (a, b) => a - b;
const repeat = (count, action) => Array.from({ length: count }, (_, i) => action(i));

const calls = {
  ...Object.fromEntries(
    `sum average min median variance mode toArray toSet toMap toObject toJSON toPlain sorted distinct
     reversed shuffled flatten flip filterNotNull joinToString values toPairs`
      .split(/\s+/)
      .map((name) => [name, (c) => c[name]()]),
  ),
  ...Object.fromEntries(
    'map filter forEach count all partition sumBy maxBy sortedBy distinctBy associateBy'
      .split(' ')
      .map((name) => [name, (c) => c[name](same)]),
  ),
  ...Object.fromEntries(
    'zip plus minus union equals'.split(' ').map((name) => [name, (c) => c[name](c)]),
  ),
  fold: (c) => c.fold(0, add),
  reduce: (c) => c.reduce(add),
  sortedWith: (c) => c.sortedWith(compare),
  maxWith: (c) => c.maxWith(compare),
  topBy: (c) => c.topBy(5, same),
  groupBy: (c) => c.groupBy((x) => x & 7),
  aggregate: (c) => c.aggregate((of) => ({ sum: of.sum(same), top: of.max(same) })),
  chunked: (c) => c.chunked(10),
  zipWithNext: (c) => c.zipWithNext(add),
  indexOf: (c) => c.indexOf(NaN),
  iterator: (c) => [...c],
  entries: (c) => [...c.entries()],
  listIterator(c) {
    for (const iterator = c.listIterator(); iterator.hasNext();) iterator.next();
  },
  get: (c) => repeat(SIZE, (i) => c.get(i)),
  first: (c) => repeat(5000, () => c.first(same)),
  binarySearch: (c) => repeat(2000, (i) => c.binarySearch(i)),
  asSequence: (c) => c.asSequence().count(),
  'Sequence.from': (c) => Sequence.from(c.asArray()).drop(1).count(),
  'Sequence.from, fused': (c) => Sequence.from(c.asArray()).map(same).sum(),
  'AsyncSequence.from': (c) => AsyncSequence.from(c.asArray()).count(),
  inBackground: (c) => c.inBackground().sorted(),
  'as the other side of zip': (c) => Collection.range(0, SIZE).zip(c, add),
  'as the other side of a join': (c) => Collection.of(1).crossJoin(c, add),
  'as the argument of addAll': (c) => Collection.range(0, SIZE).addAll(c),
  'as a result of flatMap': (c) => Collection.of(1).flatMap(() => c),
};

// Parsed, since arrays from one literal would all be born as the last one ended up.
const text = JSON.stringify(repeat(SIZE, (i) => i + 0.5));
const [withNull, onceWithNull] = [JSON.parse(text), JSON.parse(text)];
withNull[7] = onceWithNull[7] = null;
onceWithNull[7] = 7.5;

const boxing = new Set();
for (const [name, call] of Object.entries(calls)) {
  for (let round = 0; round < 3; round++) {
    const doubles = JSON.parse(text);
    ok(isUnboxed(doubles));
    for (const array of [doubles, withNull, onceWithNull, doubles])
      await call(Collection.init(array));
    if (!isUnboxed(doubles)) boxing.add(name);
  }
}
deepStrictEqual([...boxing], []);
console.log('done');
