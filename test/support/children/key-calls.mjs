// Every call that compares, hashes or orders keys.
import { Collection, compareBy, compareByFields, Sequence } from 'kollect';

const attempts = (names, ...args) =>
  names.split(' ').map((name) => [name, (c, given) => c[name](...args.map((arg) => arg(given)))]);
const constant = (value) => () => value;
const [one, others, otherRows] = ['one', 'others', 'otherRows'].map((name) => (x) => x[name]);
const [path, paths, callback] = ['k', ['g', 'k'], (row) => row.k].map(constant);
const GAPS = [null, undefined, NaN];
const SORTS = 'sortedBy sortedByDescending minBy maxBy';
const GROUPS = 'groupBy associateBy distinctBy duplicates chunkedBy';

/** On a list of keys. The results hold nothing but elements, and arrays of those. */
export const SELECTING = [
  ...attempts('sorted sortedDescending min max distinct duplicates toSet'),
  ...attempts('sorted sortedDescending', constant({ missing: 'first', natural: true })),
  ...attempts('minus subtract union intersect intersectValues', others),
  // `mode` and `countDistinct` skip the value null, and an instance is never that.
  ['mode', (c) => c.minus(GAPS).mode()],
  ['groupBy keys', (c) => c.groupBy((key) => key).keys()],
  ['flip keys', (c) => c.flip().keys()],
];

export const ON_KEYS = [
  ...attempts('indexOf lastIndexOf keyOf containsValue', one),
  ...attempts('containsAll containsAllValues containsAny equals', others),
  ['equals bare keys', (c, { bare }) => c.equals(bare)],
  ['inside arrays', (c) => c.map((key, i) => [i % 2, [key]]).distinct()],
  ['sorted inside arrays', (c) => c.map((key, i) => [key, i % 2]).sortedDescending()],
  ['toObject', (c) => c.flip().toObject()],
  ['flattenPaths', (c) => c.flip().flattenPaths()],
  ['toPlain', (c) => c.flip().toPlain()],
  ['sortedByKey', (c) => c.flip().sortedByKey()],
  ['toMap', (c) => c.flip().toMap()],
  ...['get', 'containsKey', 'remove'].map((name) => [name, (c, x) => c.flip()[name](x.one)]),
  ...'slice minusKeys intersectKeys containsAllKeys'
    .split(' ')
    .map((name) => [name, (c, x) => c.flip()[name](x.others)]),
  ['get by a bare key', (c, { bare }) => c.flip().get(bare[0])],
  ['set', (c, x) => c.flip().set(x.one, 'new').putFirst(x.others[1], 'first')],
  ['plus', (c, x) => c.flip().plus(Collection.from(x.others).flip())],
  ['keyed minus', (c, x) => c.flip().minus(Collection.from(x.keys).flip())],
  ['keyed equals', (c, x) => c.flip().equals(Collection.from(x.bare).flip())],
  ['mergeDeep', (c, x) => c.flip().mergeDeep(Collection.from(x.others).flip())],
  [
    'mergeDeep into a Map',
    (c, x) =>
      Collection.init({ m: c.flip().toMap() }).mergeDeep({ m: Collection.from(x.others).flip() }),
  ],
  ['removeAll', (c, x) => c.toCollection(Collection.of()).removeAll(x.others)],
  ['retainAll', (c, x) => c.toCollection(Collection.of()).retainAll(x.others)],
  ['binarySearch', (c, x) => Collection.from(c.sorted()).binarySearch(x.one)],
  ['getPath', (c, x) => Collection.of(c.flip(), c.flip().toMap()).getPath([1, x.one])],
  ['setPath', (c, x) => Collection.of(c.flip().toMap()).setPath([0, x.one], 'new')],
  ['equal Sets', (c, x) => Collection.of(c.toSet()).equals([Collection.from(x.bare).toSet()])],
];

const distinctKeys = (of) => ({ keys: of.countDistinct('k') });
const measures = (of) => ({
  min: of.min('k'),
  max: of.max('k'),
  minBy: of.minBy('k'),
  top: of.topBy(3, 'k'),
  bottom: of.bottomBy(3, ['g', 'k']),
});

/** On rows `{ i, g, k }`. */
export const ON_ROWS = [
  ...[path, paths, callback].flatMap((selector) => [
    ...attempts(`${SORTS} ${GROUPS}`, selector),
    ...attempts('topBy bottomBy', constant(3), selector),
    ...attempts('minusBy intersectBy', otherRows, selector),
    ...attempts('innerJoin leftJoin fullJoin', otherRows, selector, selector),
    ['eachCount', (c) => c.groupingBy(selector()).eachCount()],
    ['first of a sort', (c) => c.sortedBy(selector()).take(2)],
  ]),
  ...['=', '!=', '<', '<=', '>', '>='].flatMap((operator) => [
    [`where ${operator}`, (c, x) => c.where('k', operator, x.one)],
    [`where ${operator} a bare key`, (c, x) => c.where('k', operator, x.bare[0])],
  ]),
  ['where in', (c, x) => c.where('k', 'in', x.others)],
  ['where not in', (c, x) => c.where('k', 'not in', x.others)],
  ['where between', (c, x) => c.where('k', 'between', x.others.slice(0, 2))],
  ['whereAny', (c, x) => c.whereAny({ k: x.one }, ['k', 'in', x.others])],
  ['where contains', (c, x) => c.where(['g', 'k'], 'contains', x.one)],
  ['where contains any', (c, x) => c.where((row) => [row.k], 'contains any', x.others)],
  ['where contains all', (c, x) => c.where((row) => [row.k], 'contains all', [x.one, x.one])],
  [
    'page',
    (c) => {
      const [rows, order] = [Collection.from(c.toArray()), compareBy('k')];
      return rows.page(order, { size: 3, after: rows.page(order, { size: 2 }).next }).items;
    },
  ],
  ['where object', (c, x) => c.where({ k: x.one })],
  [
    'join to bare keys',
    (c, x) =>
      c.innerJoin(
        x.bare.slice(0, 3),
        'k',
        (key) => key,
        (row) => row.i,
      ),
  ],
  ['compareBy', (c) => c.sortedWith(compareBy('g').thenByDescending('k'))],
  ['compareBy in Array', (c) => c.toArray().sort(compareBy('k'))],
  ['compareByFields', (c) => c.sortedWith(compareByFields('-k,g', ['g', 'k']))],
  ['aggregate', (c) => c.aggregate(measures)],
  ['grouped aggregate', (c) => c.groupingBy('g').aggregate(measures)],
  ['countDistinct', (c) => c.where('k', 'not in', GAPS).aggregate(distinctKeys)],
  ['eachMin', (c) => c.groupingBy('g').eachMin('k')],
  ['eachMax', (c) => c.groupingBy('g').eachMax('k')],
  ['groupByTo', (c, x) => c.groupByTo(Collection.from(x.otherRows).groupBy('k'), 'k')],
];

export const IN_BACKGROUND = {
  keys: attempts('sorted sortedDescending distinct'),
  rows: [path, paths].flatMap((by) =>
    attempts('sortedBy sortedByDescending distinctBy groupBy', by),
  ),
};

export const FORMS = {
  list: (values) => Collection.from(values),
  sequence: (values) => Sequence.from(values),
};
