// The cases for each sentence in the last column of docs/lodash.md, by the function of its row.
import { INVALID_TYPE, OUT_OF_RANGE } from './pages.mjs';

export const EMPTY = {
  nums: [],
  more: [],
  asc: [],
  nested: [],
  names: [],
  pairs: [],
  users: [],
  others: [],
};

/** The row's own cells on other data, with what lodash and what kollect gives. */
const on = (data, ...gives) => ({ data, gives });

/** Other calls than the row's, each with what it gives. */
const calls = ([theirs, expected], [ours, actual], data) => ({
  data,
  theirs,
  ours,
  gives: [expected, actual],
});

const NOT_A_NUMBER = { throws: 'ERR_KOLLECT_NOT_A_NUMBER' };
const each = (names, make) => Object.fromEntries(names.map((name) => [name, make(name)]));

const startingAt = (theirs, ours, argument, found, overall) =>
  calls([`_.${theirs}(nums, ${argument}, 2)`, found], [`nums.${ours}(${argument}, 2)`, overall]);

const [set, bytes] = [new Set([1]), Uint8Array.of(2)];
const opened = on({ nested: [set, bytes] }, [set, bytes], [1, 2]);
const openedTwice = on({ nested: [set, bytes] }, [set, set, bytes, bytes], [1, 1, 2, 2]);

const byUser = (theirs, ours, theirIds, ourIds) =>
  calls(
    [`_.map(_.${theirs}(users, [{ user: 2 }], 'id', 'user'), 'id')`, theirIds],
    [`users.${ours}([{ user: 2 }], 'id', 'user').map('id')`, ourIds],
  );

const twoKeys = (theirs, ours) =>
  calls([`_.size(${theirs})`, 1], [`${ours}.size`, 2], {
    users: [{ team: 1 }, { team: '1' }],
    stock: { tea: 1, jam: '1' },
  });

const visits = (call, callback) => `const seen = []; ${call}(v, i) => ${callback}); seen`;
const stopped = (name, ours, all) =>
  calls(
    [visits(`_.${name}(nums, `, '(seen.push(v), false)'), all.slice(0, 1)],
    [visits(`${ours}.forEach(`, '(seen.push(v), false)'), all],
    { nums: [1, 2] },
  );

const counting = (call) => `let calls = 0; const counted = () => ++calls; ${call}; calls`;
const [ageless, aged] = [{ age: null }, { age: 4 }];
const missingAge = on({ users: [aged, ageless] }, [ageless, aged], [aged, ageless]);
const point = 'class Point { x = 1 }';

export const differences = {
  'Each step runs at once; `asSequence()` makes a chain lazy': {
    chain: [
      calls([counting('_.chain(nums).map(counted)'), 0], [counting('nums.map(counted)'), 5]),
      calls(
        [counting('_.chain(nums).map(counted)'), 0],
        [counting('nums.asSequence().map(counted)'), 0],
      ),
    ],
  },
  'A `null` source throws': {
    toArray: calls(['_.toArray(null)', []], ['Collection.init(null)', INVALID_TYPE]),
  },
  'Dates and arrays compare by content': {
    uniq: [
      on({ nums: [[1], [1]] }, [[1], [1]], [[1]]),
      on({ nums: [new Date(0), new Date(0)] }, [new Date(0), new Date(0)], [new Date(0)]),
    ],
  },
  'Keys keep their type and first-seen order': {
    keyBy: calls(
      ["_.keys(_.keyBy(users, 'id'))", ['1', '2']],
      ["users.associateBy('id').keys()", [2, 1]],
      { users: [{ id: 2 }, { id: 1 }] },
    ),
  },
  'A write changes the collection, never the array that it wraps': {
    reverse: calls(
      ['const a = [1, 2]; _.reverse(a); a', [2, 1]],
      ['const a = [1, 2]; Collection.init(a).reverse(); a', [1, 2]],
    ),
  },
  'A missing, negative or fractional count throws': {
    take: [
      on({ n: undefined }, [3], INVALID_TYPE),
      on({ n: -1 }, [], OUT_OF_RANGE),
      on({ n: 1.5 }, [3], OUT_OF_RANGE),
    ],
  },
  'A path with brackets finds nothing': {
    map: calls(["_.map(others, 'tags[0]')", ['d']], ["others.map('tags[0]')", [undefined]]),
  },
  'A number ranks below any string, in `min` and `max` too': {
    sortBy: [
      on({ nums: ['1', 4] }, ['1', 4], [4, '1']),
      calls(['[_.min(nums), _.max(nums)]', ['1', 4]], ['[nums.min(), nums.max()]', [4, '1']], {
        nums: ['1', 4],
      }),
    ],
  },
  'An object as a sort key throws': {
    sortBy: on({ nums: [{}, {}] }, [{}, {}], { throws: 'ERR_KOLLECT_UNORDERABLE' }),
  },
  'A predicate must be a function': {
    filter: calls(["_.filter(users, 'age').length", 3], ["users.filter('age')", INVALID_TYPE]),
  },
  'A callback does not get the collection': {
    map: calls(
      ['_.map([7], (...all) => all)', [[7, 0, [7]]]],
      ['Collection.of(7).map((...all) => all)', [[7, 0]]],
    ),
  },
  'Selecting from an object keeps its keys, until `values()`': {
    filter: calls(['_.filter(stock, test)', [3, 7]], ['stock.filter(test)', { tea: 3, oil: 7 }]),
  },
  'A second list in one call throws': {
    union: [
      calls(['_.union([1], [2], [3])', [1, 2, 3]], ['nums.union([2], [3])', INVALID_TYPE]),
      calls(['_.difference(nums, [1], [3])', [0, 5]], ['nums.minus([1], [3])', INVALID_TYPE]),
      calls(['_.intersection(nums, [1], [3])', []], ['nums.intersect([1], [3])', INVALID_TYPE]),
      calls(['_.zip([1], [2], [3])', [[1, 2, 3]]], ['nums.zip([2], [3])', INVALID_TYPE]),
    ],
  },

  'A size of 0 throws': { chunk: on({ n: 0 }, [], OUT_OF_RANGE) },
  "`filterNotNull` would keep `0`, `''`, `false` and NaN": {
    compact: calls(['_.compact(nums)', []], ['nums.filterNotNull()', [0, '', false, NaN]], {
      nums: [0, '', null, false, undefined, NaN],
    }),
  },
  'A lone value throws': {
    concat: calls(['_.concat([1], 2)', [1, 2]], ['nums.plus(2)', INVALID_TYPE]),
  },
  'A third argument is a selector for the other list': {
    differenceBy: byUser('differenceBy', 'minusBy', [1, 2, 3], [1, 3]),
    intersectionBy: byUser('intersectionBy', 'intersectBy', [], [2]),
  },
  'A negative position throws': { fill: on({ n: -1 }, [3, 1, 0, 1, 1], OUT_OF_RANGE) },
  'A start position is ignored': {
    findIndex: startingAt('findIndex', 'indexOfFirst', 'test', 4, 0),
    findLastIndex: startingAt('findLastIndex', 'indexOfLast', 'test', 0, 4),
    indexOf: startingAt('indexOf', 'indexOf', 'x', 3, 1),
    lastIndexOf: startingAt('lastIndexOf', 'lastIndexOf', 'x', 1, 3),
    find: startingAt('find', 'first', 'test', 5, 3),
    findLast: startingAt('findLast', 'last', 'test', 3, 5),
    includes: calls(['_.includes(nums, 3, 2)', false], ['nums.containsValue(3, 2)', true]),
  },
  'Also opens Sets and typed arrays': {
    ...each(['flatten', 'flattenDeep', 'flattenDepth'], () => opened),
    ...each(['flatMapDeep', 'flatMapDepth'], () => openedTwice),
    flatMap: on({ users: [{ tags: set }, { tags: bytes }] }, [set, bytes], [1, 2]),
  },
  "The default separator is `', '`": {
    join: calls(['_.join(nums)', '3,1,0,1,5'], ['nums.joinToString()', '3, 1, 0, 1, 5']),
  },
  '`null` and `undefined` are written out': {
    join: on({ nums: [null, undefined] }, '-', 'null-undefined'),
  },
  'A fraction throws': { nth: on({ n: 1.5 }, 5, OUT_OF_RANGE) },
  'Returns the collection, not what it removed': {
    pullAt: on({}, [3, 0], [1, 1, 5]),
    remove: on({}, [3, 5], [1, 0, 1]),
  },
  '`remove` in kollect takes a key': {
    remove: calls(
      ['_.remove(nums, 0); nums', [3, 1, 0, 1, 5]],
      ['nums.remove(0); nums', [1, 0, 1, 5]],
    ),
  },
  // Only a scan reaches the last element of these lists, which is out of order.
  'Scans from the end, where lodash bisects': {
    sortedLastIndex: on({ asc: [1, 9, 9, 9, 1] }, 1, 5),
    sortedLastIndexBy: on({ users: [1, 9, 9, 9, 1].map((id) => ({ id })) }, 1, 5),
    sortedLastIndexOf: on({ asc: [1, 9, 9, 9, 1] }, 0, 4),
  },
  'Also drops repeats that are not neighbours': each(['sortedUniq', 'sortedUniqBy'], () =>
    on({ asc: [1, 2, 1] }, [1, 2, 1], [1, 2]),
  ),
  'Takes pairs only, and always gives two lists': {
    unzip: [on(EMPTY, [], [[], []]), on({ pairs: [[1, 2, 3]] }, [[1], [2], [3]], INVALID_TYPE)],
  },
  'Takes pairs only, and always gives two results': {
    unzipWith: [
      on(EMPTY, [], [undefined, undefined]),
      on({ pairs: [[1, 2, 3]] }, [1, 2, 3], INVALID_TYPE),
    ],
  },
  'Stops at the shorter side, where lodash pads': {
    zip: on({ nums: [1], more: [] }, [[1, undefined]], []),
    zipWith: on({ nums: [1, 2], more: [3] }, [4, NaN], [4]),
    ...each(['zipObject', 'zipObjectDeep'], () =>
      on({ names: ['a', 'b'], nums: [1] }, { a: 1, b: undefined }, { a: 1 }),
    ),
  },
  'New steps are objects, never arrays': {
    zipObjectDeep: on({ names: ['a.0'], nums: [1] }, { a: [1] }, { a: { 0: 1 } }),
    set: calls(
      ["_.set({}, 'a.0', 1)", { a: [1] }],
      ["Collection.init({}).setPath('a.0', 1)", { a: { 0: 1 } }],
    ),
  },

  "`1` and `'1'` are two keys": {
    countBy: twoKeys("_.countBy(users, 'team')", "users.groupingBy('team').eachCount()"),
    groupBy: twoKeys("_.groupBy(users, 'team')", "users.groupBy('team')"),
    keyBy: twoKeys("_.keyBy(users, 'team')", "users.associateBy('team')"),
    invert: twoKeys('_.invert(stock)', 'stock.flip()'),
  },
  'A list is several paths, not a path and a value to match': {
    groupBy: calls(
      ["_.keys(_.groupBy(others, ['team', 'age']))", ['false']],
      ["others.groupBy(['team', 'age']).keys()", [['ops', 29]]],
    ),
  },
  'Returning `false` does not stop it': {
    ...each(['each', 'forEach'], (name) => stopped(name, 'nums', [1, 2])),
    ...each(['eachRight', 'forEachRight'], (name) => stopped(name, 'nums.reversed()', [2, 1])),
  },
  'The index counts up from 0': each(['eachRight', 'forEachRight'], (name) =>
    calls(
      [visits(`_.${name}(nums, `, 'seen.push(i)'), [4, 3, 2, 1, 0]],
      [visits('nums.reversed().forEach(', 'seen.push(i)'), [0, 1, 2, 3, 4]],
    ),
  ),
  'Returns nothing; `onEach` returns the collection': {
    forEach: [
      on({ nums: [1] }, [1], undefined),
      calls(['_.forEach(nums, visit) === nums', true], ['nums.onEach(visit) === nums', true]),
    ],
  },
  'An object as a value equals only itself': {
    filter: calls(
      ["_.filter(users, { home: { city: 'Oslo' } }).length", 1],
      ["users.where({ home: { city: 'Oslo' } }).size", 0],
    ),
  },
  'An array must match in full': {
    filter: [
      calls(
        ["_.filter(users, { tags: ['a'] }).length", 1],
        ["users.where({ tags: ['a'] }).size", 0],
      ),
      calls(
        ["_.filter(users, { tags: ['c'] }).length", 1],
        ["users.where({ tags: ['c'] }).size", 1],
      ),
    ],
  },
  'Missing keys stay last, where lodash puts them first': { orderBy: missingAge, take: missingAge },
  'A field outside the allowed list throws': {
    orderBy: calls(
      ["_.orderBy(users, ['password']).length", 3],
      ["users.sortedWith(compareByFields('password', ['age', 'id']))", OUT_OF_RANGE],
    ),
  },
  '`sample` in kollect needs a count': {
    sample: calls(['_.sample([7])', 7], ['Collection.of(7).sample()', INVALID_TYPE]),
  },
  '`shuffle` in kollect works **in place**': {
    shuffle: calls(['_.shuffle(nums) === nums', false], ['nums.shuffle() === nums', true]),
  },
  'With no predicate, it asks for any element, not a truthy one': {
    some: calls(['_.some(nums)', false], ['nums.any()', true], { nums: [0] }),
  },
  '`sortBy` in kollect works **in place**': {
    sortBy: calls(
      ["_.sortBy(users, 'age'); _.map(users, 'id')", [1, 2, 3]],
      ["users.sortBy('age'); users.map('id')", [2, 1, 3]],
    ),
  },
  '`null`, `undefined` and NaN tie': {
    sortBy: on(
      { users: [{ age: NaN }, {}, ageless] },
      [ageless, {}, { age: NaN }],
      [{ age: NaN }, {}, ageless],
    ),
  },

  'An `undefined` operand gives NaN': each(['add', 'divide', 'multiply', 'subtract'], () =>
    on({ price: 6, n: undefined }, 6, NaN),
  ),
  'Takes no precision': {
    ceil: calls(['_.ceil(price, 1)', 2.4], ['Math.ceil(price, 1)', 3]),
    floor: calls(['_.floor(price, 1)', 2.3], ['Math.floor(price, 1)', 2]),
    round: calls(['_.round(price, 1)', 2.4], ['Math.round(price, 1)', 2]),
  },
  'Rounds 1.005 down, where lodash rounds it up': { round: on({ price: 1.005 }, 1.01, 1) },
  '`null` is left out of the count': {
    mean: on({ nums: [4, null] }, 2, 4),
    meanBy: on({ users: [aged, ageless] }, 2, 4),
  },
  'An empty list gives `undefined`, not NaN': each(['mean', 'meanBy'], () =>
    on(EMPTY, NaN, undefined),
  ),
  'A string throws': {
    sum: on({ nums: [4, '2'] }, '42', NOT_A_NUMBER),
    sumBy: on({ users: [aged, { age: '2' }] }, '42', NOT_A_NUMBER),
  },
  'The last digits of a long sum of fractions can differ': {
    sum: on({ nums: Array(100).fill(0.1) }, 9.99999999999998, 9.999999999999996),
  },

  'Paths have no brackets': {
    get: calls(["_.get(config, 'db.ports[1]')", 443], ["config.getPath('db.ports[1]')", undefined]),
  },
  'The default does not replace a stored `undefined`': {
    get: on({ config: { db: { ports: [80, undefined] } } }, 1, undefined),
  },
  'Your objects are copied, not changed': {
    set: calls(
      ["const db = { port: 1 }; _.set({ db }, 'db.port', 2); db.port", 2],
      ["const db = { port: 1 }; Collection.init({ db }).setPath('db.port', 2); db.port", 1],
    ),
  },
  'An array closes the gap': {
    unset: calls(
      ["_.unset(config, 'db.ports.0'); config.db.ports", [, 443]],
      ["config.removePath('db.ports.0'); config.getPath('db.ports')", [443]],
    ),
  },
  'An absent path gives `false`': { unset: on({ config: {} }, true, false) },
  'Gives a new collection': {
    merge: calls(
      ['_.merge(config, patch); config.db.host', 'remote'],
      ["config.mergeDeep(patch); config.getPath('db.host')", 'local'],
    ),
  },
  'Arrays are replaced': {
    merge: on({ config: { a: [1, 2] }, patch: { a: [9] } }, { a: [9, 2] }, { a: [9] }),
  },
  '`undefined` overwrites': {
    merge: on({ config: { a: 1 }, patch: { a: undefined } }, { a: 1 }, { a: undefined }),
  },
  'The callback runs only where a value would be overwritten': {
    mergeWith: calls(
      [counting('_.mergeWith(stock, { tea: 1, rice: 1 }, counted)'), 2],
      [counting('stock.mergeDeep({ tea: 1, rice: 1 }, counted)'), 1],
    ),
  },
  'A key is never read as a path': {
    pick: calls(
      ["_.pick(patch, ['db.tls'])", { db: { tls: true } }],
      ["patch.slice(['db.tls'])", {}],
    ),
    omit: calls(
      ["_.omit(patch, ['db.host'])", { db: { tls: true } }],
      ["patch.minusKeys(['db.host'])", { db: { host: 'remote', tls: true } }],
    ),
  },
  'A key outside a list throws': {
    omit: calls(
      ["_.omit(stock, 'jam')", { tea: 3, oil: 7 }],
      ["stock.minusKeys('jam')", INVALID_TYPE],
    ),
  },
  'A class instance equals only itself, unless it has a [defined key](rules.md#defined-keys)': {
    isEqual: [
      ['', false],
      ['defineKey(Point, (p) => p.x);', true],
    ].map(([definition, isEqual]) =>
      calls(
        [`${point}; _.isEqual([new Point()], [new Point()])`, true],
        [`${point}; ${definition} Collection.of(new Point()).equals([new Point()])`, isEqual],
      ),
    ),
  },
  'A typed array can equal an array, and a Map an object': {
    isEqual: [
      on({ users: [[2]], others: [bytes] }, false, true),
      on({ users: [{ a: 1 }], others: [new Map([['a', 1]])] }, false, true),
    ],
  },
  'The start is required': {
    range: calls(['_.range(2)', [0, 1]], ['Collection.range(2)', INVALID_TYPE]),
  },
  'The step is 1 unless given': {
    range: calls(['_.range(2, 0)', [2, 1]], ['Collection.range(2, 0)', []]),
  },
};
