// Whoever adds a method to Collection decides here whether it has a lazy form.
import { AsyncSequence, Collection, Sequence } from 'kollect';
import { expect, test } from 'vitest';

const words = (text) => text.trim().split(/\s+/);

const LAZY = words(`
  toArray toMap toSet toObject toFloat64Array toPairs keys values entries joinToString
  get getOrDefault getOrThrow at keyAt first last single
  isEmpty isNotEmpty all any none equals
  containsKey containsValue containsAll containsAllKeys containsAllValues containsAny
  indexOf lastIndexOf indexOfFirst indexOfLast keyOf
  filter filterNot filterNotNull filterIsInstance where whereAny partition distinct distinctBy duplicates
  take takeLast takeWhile takeLastWhile drop dropLast dropWhile dropLastWhile
  slice copyOf copyOfRange
  map select mapNotNull mapValues mapKeys flatMap flatten flip padded
  chunked chunkedBy chunkedWhile windowed splitInto zip zipWithNext unzip
  groupBy associate associateBy associateWith groupingBy aggregate
  filterTo filterNotTo mapTo flatMapTo associateTo associateByTo groupByTo toCollection
  fold foldRight reduce reduceRight runningFold forEach onEach
  count sum sumBy average averageBy min max minBy maxBy minWith maxWith
  median quantile mode variance standardDeviation
  sorted sortedDescending sortedBy sortedByDescending sortedByKey sortedWith reversed topBy bottomBy
  plus minus minusKeys subtract union intersect intersectKeys intersectValues minusBy intersectBy
  innerJoin leftJoin fullJoin crossJoin
  getPath hasPath flattenPaths
  random sample shuffled
  pipe also when whenPresent ifEmpty validated
`);

const EAGER_ONLY = {
  'it writes in place, and a sequence holds no elements': words(`
    set getOrPut putFirst putAll add addFirst addAll insertAt fill replaceAll splice swap move
    remove removeAt removeFirst removeLast removeAll retainAll removeWhile retainWhile clear
    sort sortDescending sortBy sortByDescending sortWith reverse shuffle setPath removePath
  `),
  'it concerns storage, which a sequence lacks': words(`
    asArray dispose share storageInfo inBackground
  `),
  'it needs random access': words(`
    asIndexable listIterator binarySearch binarySearchBy permutations
  `),
  'it would run the sequence where no one asked for a run': words('size toJSON toString'),
  'it keeps columns beside the elements, and a sequence keeps no elements': words('indexedOn'),
  'it needs every element before it can give any result': words('over diffBy'),
  'each page would run the sequence again': words('page'),
  'it treats a whole collection as one nested value': words('toPlain walk mapLeaves'),
  'a sequence is always a list': words('isPacked mergeDeep'),
  'a sequence is one already': words('asSequence'),
};

function namesOf({ prototype }) {
  const names = new Set();
  for (let owner = prototype; owner !== Object.prototype; owner = Object.getPrototypeOf(owner))
    for (const name of Object.getOwnPropertyNames(owner)) names.add(name);
  return [...names].filter((name) => name !== 'constructor' && !name.startsWith('_'));
}

test('each method of Collection is in exactly one list', () => {
  const listed = [...LAZY, ...Object.values(EAGER_ONLY).flat()];
  expect(listed.sort()).toEqual(namesOf(Collection).sort());
});

test.each([Sequence, AsyncSequence])('$name has each lazy form', ({ prototype }) => {
  expect(LAZY.filter((name) => typeof prototype[name] !== 'function')).toEqual([]);
});

test.each(Object.entries(EAGER_ONLY))('a method has no lazy form if %s', (_, names) => {
  const lazy = [...namesOf(Sequence), ...namesOf(AsyncSequence)];
  expect(names.filter((name) => lazy.includes(name))).toEqual([]);
});
