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
  'Each step runs immediately, unless you start the chain with `asSequence()`': {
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
  'Dates and arrays are compared by content': {
    uniq: [
      on({ nums: [[1], [1]] }, [[1], [1]], [[1]]),
      on({ nums: [new Date(0), new Date(0)] }, [new Date(0), new Date(0)], [new Date(0)]),
    ],
  },
  'Keys keep their type, and stay in order of first appearance': {
    keyBy: calls(
      ["_.keys(_.keyBy(users, 'id'))", ['1', '2']],
      ["users.associateBy('id').keys()", [2, 1]],
      { users: [{ id: 2 }, { id: 1 }] },
    ),
  },
  'A write changes the collection, never the array that you passed to `init`': {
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
  "Paths do not support brackets, so `'tags[0]'` reads `undefined`": {
    map: calls(["_.map(others, 'tags[0]')", ['d']], ["others.map('tags[0]')", [undefined]]),
  },
  'Numbers rank below all strings, including in `min` and `max`': {
    sortBy: [
      on({ nums: ['1', 4] }, ['1', 4], [4, '1']),
      calls(['[_.min(nums), _.max(nums)]', ['1', 4]], ['[nums.min(), nums.max()]', [4, '1']], {
        nums: ['1', 4],
      }),
    ],
  },
  'Sorting by an object throws': {
    sortBy: on({ nums: [{}, {}] }, [{}, {}], { throws: 'ERR_KOLLECT_UNORDERABLE' }),
  },
  'A predicate must be a function': {
    filter: calls(["_.filter(users, 'age').length", 3], ["users.filter('age')", INVALID_TYPE]),
  },
  'Callbacks do not receive the collection as a third argument': {
    map: calls(
      ['_.map([7], (...all) => all)', [[7, 0, [7]]]],
      ['Collection.of(7).map((...all) => all)', [[7, 0]]],
    ),
  },
  'Filtering an object keeps its keys, so call `values()` if you want a list': {
    filter: calls(['_.filter(stock, test)', [3, 7]], ['stock.filter(test)', { tea: 3, oil: 7 }]),
  },
  'Passing two lists to one call throws': {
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
  'Passing a single value without an array throws': {
    concat: calls(['_.concat([1], 2)', [1, 2]], ['nums.plus(2)', INVALID_TYPE]),
  },
  'A third argument is a selector for the other list': {
    differenceBy: byUser('differenceBy', 'minusBy', [1, 2, 3], [1, 3]),
    intersectionBy: byUser('intersectionBy', 'intersectBy', [], [2]),
  },
  'Do not confuse with `retainWhile`, which keeps **every** match, in place': {
    takeWhile: calls(['_.takeWhile(nums, test)', [3]], ['nums.retainWhile(test); nums', [3, 5]]),
  },
  'Do not confuse with `removeWhile`, which removes **every** match, in place': {
    dropWhile: calls(
      ['_.dropWhile(nums, test)', [1, 0, 1, 5]],
      ['nums.removeWhile(test); nums', [1, 0, 1]],
    ),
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
  'Also flattens Sets and typed arrays': {
    ...each(['flatten', 'flattenDeep', 'flattenDepth'], () => opened),
    ...each(['flatMapDeep', 'flatMapDepth'], () => openedTwice),
    flatMap: on({ users: [{ tags: set }, { tags: bytes }] }, [set, bytes], [1, 2]),
  },
  "The default separator is `', '`": {
    join: calls(['_.join(nums)', '3,1,0,1,5'], ['nums.joinToString()', '3, 1, 0, 1, 5']),
  },
  '`null` and `undefined` appear as words, not as empty strings': {
    join: on({ nums: [null, undefined] }, '-', 'null-undefined'),
  },
  'A fractional position throws': { nth: on({ n: 1.5 }, 5, OUT_OF_RANGE) },
  'Returns the collection, not the removed elements': {
    pullAt: on({}, [3, 0], [1, 1, 5]),
    remove: on({}, [3, 5], [1, 0, 1]),
  },
  "kollect's own `remove` takes an index or a key, not a predicate": {
    remove: calls(
      ['_.remove(nums, 0); nums', [3, 1, 0, 1, 5]],
      ['nums.remove(0); nums', [1, 0, 1, 5]],
    ),
  },
  // Only a scan reaches the last element of these lists, which is out of order.
  'Scans from the end, whereas lodash uses a binary search': {
    sortedLastIndex: on({ asc: [1, 9, 9, 9, 1] }, 1, 5),
    sortedLastIndexBy: on({ users: [1, 9, 9, 9, 1].map((id) => ({ id })) }, 1, 5),
    sortedLastIndexOf: on({ asc: [1, 9, 9, 9, 1] }, 0, 4),
  },
  'Also removes duplicates that are not adjacent': each(['sortedUniq', 'sortedUniqBy'], () =>
    on({ asc: [1, 2, 1] }, [1, 2, 1], [1, 2]),
  ),
  'Accepts only pairs, and always returns two lists': {
    unzip: [on(EMPTY, [], [[], []]), on({ pairs: [[1, 2, 3]] }, [[1], [2], [3]], INVALID_TYPE)],
  },
  'Accepts only pairs, and always returns two results': {
    unzipWith: [
      on(EMPTY, [], [undefined, undefined]),
      on({ pairs: [[1, 2, 3]] }, [1, 2, 3], INVALID_TYPE),
    ],
  },
  'Stops at the end of the shorter list, whereas lodash pads with `undefined`': {
    zip: on({ nums: [1], more: [] }, [[1, undefined]], []),
    zipWith: on({ nums: [1, 2], more: [3] }, [4, NaN], [4]),
    ...each(['zipObject', 'zipObjectDeep'], () =>
      on({ names: ['a', 'b'], nums: [1] }, { a: 1, b: undefined }, { a: 1 }),
    ),
  },
  'Missing parts of a path are created as objects, never as arrays': {
    zipObjectDeep: on({ names: ['a.0'], nums: [1] }, { a: [1] }, { a: { 0: 1 } }),
    set: calls(
      ["_.set({}, 'a.0', 1)", { a: [1] }],
      ["Collection.init({}).setPath('a.0', 1)", { a: { 0: 1 } }],
    ),
  },

  "`1` and `'1'` are different keys": {
    countBy: twoKeys("_.countBy(users, 'team')", "users.groupingBy('team').eachCount()"),
    groupBy: twoKeys("_.groupBy(users, 'team')", "users.groupBy('team')"),
    keyBy: twoKeys("_.keyBy(users, 'team')", "users.associateBy('team')"),
    invert: twoKeys('_.invert(stock)', 'stock.flip()'),
  },
  'An array selector means several paths, not a path and a value to match': {
    groupBy: calls(
      ["_.keys(_.groupBy(others, ['team', 'age']))", ['false']],
      ["others.groupBy(['team', 'age']).keys()", [['ops', 29]]],
    ),
  },
  'Returning `false` does not stop the loop': {
    ...each(['each', 'forEach'], (name) => stopped(name, 'nums', [1, 2])),
    ...each(['eachRight', 'forEachRight'], (name) => stopped(name, 'nums.reversed()', [2, 1])),
  },
  'The index counts up from 0': each(['eachRight', 'forEachRight'], (name) =>
    calls(
      [visits(`_.${name}(nums, `, 'seen.push(i)'), [4, 3, 2, 1, 0]],
      [visits('nums.reversed().forEach(', 'seen.push(i)'), [0, 1, 2, 3, 4]],
    ),
  ),
  'Returns `undefined`, so use `onEach` to continue a chain': {
    forEach: [
      on({ nums: [1] }, [1], undefined),
      calls(['_.forEach(nums, visit) === nums', true], ['nums.onEach(visit) === nums', true]),
    ],
  },
  'A nested object is compared by identity, so use a dot path': {
    filter: calls(
      ["_.filter(users, { home: { city: 'Oslo' } }).length", 1],
      ["users.where({ home: { city: 'Oslo' } }).size", 0],
    ),
  },
  'An array must match exactly, not partially': {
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
  'Missing keys come last, whereas lodash puts them first': {
    orderBy: missingAge,
    take: missingAge,
  },
  'A field that is not in the second argument throws': {
    orderBy: calls(
      ["_.orderBy(users, ['password']).length", 3],
      ["users.sortedWith(compareByFields('password', ['age', 'id']))", OUT_OF_RANGE],
    ),
  },
  "kollect's own `sample` requires a count": {
    sample: calls(['_.sample([7])', 7], ['Collection.of(7).sample()', INVALID_TYPE]),
  },
  "kollect's own `shuffle` works **in place**": {
    shuffle: calls(['_.shuffle(nums) === nums', false], ['nums.shuffle() === nums', true]),
  },
  'With no predicate, `any()` is true if there is any element, even a falsy one': {
    some: calls(['_.some(nums)', false], ['nums.any()', true], { nums: [0] }),
  },
  "kollect's own `sortBy` works **in place**": {
    sortBy: calls(
      ["_.sortBy(users, 'age'); _.map(users, 'id')", [1, 2, 3]],
      ["users.sortBy('age'); users.map('id')", [2, 1, 3]],
    ),
  },
  '`null`, `undefined` and NaN tie with each other': {
    sortBy: on(
      { users: [{ age: NaN }, {}, ageless] },
      [ageless, {}, { age: NaN }],
      [{ age: NaN }, {}, ageless],
    ),
  },

  'The result is NaN if an operand is `undefined`': each(
    ['add', 'divide', 'multiply', 'subtract'],
    () => on({ price: 6, n: undefined }, 6, NaN),
  ),
  'There is no precision argument': {
    ceil: calls(['_.ceil(price, 1)', 2.4], ['Math.ceil(price, 1)', 3]),
    floor: calls(['_.floor(price, 1)', 2.3], ['Math.floor(price, 1)', 2]),
    round: calls(['_.round(price, 1)', 2.4], ['Math.round(price, 1)', 2]),
  },
  'Rounds 1.005 down, whereas lodash rounds it up': { round: on({ price: 1.005 }, 1.01, 1) },
  '`null` is skipped, not counted as 0': {
    mean: on({ nums: [4, null] }, 2, 4),
    meanBy: on({ users: [aged, ageless] }, 2, 4),
  },
  'Returns `undefined` for an empty list, not NaN': each(['mean', 'meanBy'], () =>
    on(EMPTY, NaN, undefined),
  ),
  'Throws if a value is a string': {
    sum: on({ nums: [4, '2'] }, '42', NOT_A_NUMBER),
    sumBy: on({ users: [aged, { age: '2' }] }, '42', NOT_A_NUMBER),
  },
  'The last digits of a long sum of fractions can differ': {
    sum: on({ nums: Array(100).fill(0.1) }, 9.99999999999998, 9.999999999999996),
  },

  'Paths do not support brackets': {
    get: calls(["_.get(config, 'db.ports[1]')", 443], ["config.getPath('db.ports[1]')", undefined]),
  },
  'The default does not replace a stored `undefined`': {
    get: on({ config: { db: { ports: [80, undefined] } } }, 1, undefined),
  },
  'Objects along the path are copied, not changed': {
    set: calls(
      ["const db = { port: 1 }; _.set({ db }, 'db.port', 2); db.port", 2],
      ["const db = { port: 1 }; Collection.init({ db }).setPath('db.port', 2); db.port", 1],
    ),
  },
  'Removing an array element shifts the later ones instead of leaving a hole': {
    unset: calls(
      ["_.unset(config, 'db.ports.0'); config.db.ports", [, 443]],
      ["config.removePath('db.ports.0'); config.getPath('db.ports')", [443]],
    ),
  },
  'Returns `false` if the path does not exist': { unset: on({ config: {} }, true, false) },
  'Returns a new collection': {
    merge: calls(
      ['_.merge(config, patch); config.db.host', 'remote'],
      ["config.mergeDeep(patch); config.getPath('db.host')", 'local'],
    ),
  },
  'Arrays are replaced, not merged': {
    merge: on({ config: { a: [1, 2] }, patch: { a: [9] } }, { a: [9, 2] }, { a: [9] }),
  },
  '`undefined` overwrites an existing value': {
    merge: on({ config: { a: 1 }, patch: { a: undefined } }, { a: 1 }, { a: undefined }),
  },
  'The callback is called only when a value would be overwritten': {
    mergeWith: calls(
      [counting('_.mergeWith(stock, { tea: 1, rice: 1 }, counted)'), 2],
      [counting('stock.mergeDeep({ tea: 1, rice: 1 }, counted)'), 1],
    ),
  },
  'Its result is stored even if it is `undefined`': {
    mergeWith: calls(
      ['_.mergeWith({}, stock, { tea: 1 }, () => undefined).tea', 1],
      ["stock.mergeDeep({ tea: 1 }, () => undefined).get('tea')", undefined],
    ),
  },
  'Keys are never treated as paths': {
    pick: calls(
      ["_.pick(patch, ['db.tls'])", { db: { tls: true } }],
      ["patch.slice(['db.tls'])", {}],
    ),
    omit: calls(
      ["_.omit(patch, ['db.host'])", { db: { tls: true } }],
      ["patch.minusKeys(['db.host'])", { db: { host: 'remote', tls: true } }],
    ),
  },
  'Passing a single key without an array throws': {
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
  'A typed array can equal an array, and a Map can equal an object': {
    isEqual: [
      on({ users: [[2]], others: [bytes] }, false, true),
      on({ users: [{ a: 1 }], others: [new Map([['a', 1]])] }, false, true),
    ],
  },
  'The start argument is required': {
    range: calls(['_.range(2)', [0, 1]], ['Collection.range(2)', INVALID_TYPE]),
  },
  'The default step is 1, even if the end is below the start': {
    range: calls(['_.range(2, 0)', [2, 1]], ['Collection.range(2, 0)', []]),
  },
};
