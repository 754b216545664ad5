// Runs the same random queries and writes on indexed lists and on plain ones.
import { Collection, compareBy } from 'kollect';
import { expect, test } from 'vitest';
import { below, pick, times } from '../../support/pools.mjs';
import { seededRandom } from '../../support/random.mjs';
import { runs, seed, timeout } from '../../support/runs.mjs';

const cyclic = [];
cyclic.push(cyclic);

const numbers = [NaN, -0, 0, 0.5, -1.5, Infinity, -Infinity, 2 ** 31, 5e-324];
const POOLS = {
  integers: (random) => below(random, 9) - 2,
  wideIntegers: (random) => below(random, 2 ** 32) - 2 ** 31,
  doubles: (random) => (random() < 0.2 ? pick(random, numbers) : below(random, 500) / 7),
  gaps: (random) => pick(random, [null, undefined, NaN, -0, 0, 1, 2, 3.5]),
  strings: (random) => pick(random, ['a', 'B', 'b', 'a10', 'a9', '', 'é', undefined]),
  names: (random) => `name ${below(random, 400)}`,
  dates: (random) => new Date(pick(random, [0, 1, 2, 3, NaN])),
  bigints: (random) => pick(random, [1n, 2n, 2n ** 70n, null]),
  arrays: (random) => times(below(random, 3), () => pick(random, [1, 'a', null])),
  mixed: (random) =>
    POOLS[pick(random, ['integers', 'gaps', 'strings', 'dates', 'bigints'])](random),
  unorderable: (random) => (random() < 0.02 ? pick(random, [{}, cyclic, true]) : 'a'),
  oftenUnorderable: (random) =>
    pick(random, random() < 0.15 ? [{}, cyclic, [{}], Symbol.iterator] : ['a', 1, [1], null]),
};
const INDEXED = ['a', 'b', 'inner.c'];
const OPERATORS = ['=', '!=', '<', '<=', '>', '>='];
const ORDERS = [undefined, undefined, { missing: 'first' }, { natural: true }, { locale: 'en' }];

/** Draws the rows, arguments and steps of one run. */
function drawsFrom(random) {
  const pools = times(4, () => pick(random, Object.keys(POOLS)));
  let made = 0;
  const value = (field) => POOLS[pools[field]](random);
  const path = () => pick(random, [...INDEXED, ...INDEXED, 'plain']);
  const operand = (name) =>
    random() < 0.8 ? value([...INDEXED, 'plain'].indexOf(name)) : POOLS.mixed(random);
  const key = () => (random() < 0.7 ? path() : times(1 + below(random, 3), path));
  const order = () => pick(random, ORDERS);
  const count = () => pick(random, [0, 1, 2, 5, 40, 300]);
  const row = () => ({
    id: made++,
    a: value(0),
    b: value(1),
    inner: { c: value(2) },
    plain: value(3),
  });
  const newRow = () => {
    // A later row may bring another type, which widens its column.
    if (random() < 0.1) pools[below(random, 3)] = pick(random, Object.keys(POOLS));
    return row();
  };
  const call = (name, ...args) =>
    Object.assign((list) => list[name](...args), { title: [name, ...args] });
  const withPath = (draw) => draw(path());
  const comparator = () => compareBy(key(), order()).thenByDescending(path());
  const measures = () => {
    const [name, field] = [pick(random, MEASURES), path()];
    return (of) => ({
      n: of.count(),
      figure: of[name](...(['topBy', 'bottomBy'].includes(name) ? [2, field] : [field])),
    });
  };

  const condition = (name = path()) =>
    pick(random, [
      { [name]: operand(name), b: operand('b') },
      [name, pick(random, [...OPERATORS, 'contains']), operand(name)],
      [name, pick(random, ['in', 'contains any', 'contains all']), times(2, () => operand(name))],
      [name, 'starts with', 'a'],
    ]);

  const selections = [
    () => call('whereAny', condition()),
    () => call('whereAny', condition(), condition()),
    () => withPath((name) => call('where', name, 'contains', operand(name))),
    (by = comparator(), n = count()) =>
      (list) =>
        list.sortedWith(by).take(n),
    () => withPath((name) => call('where', { [name]: operand(name) })),
    () => call('where', { a: operand('a'), plain: operand('plain'), b: operand('b') }),
    () => withPath((name) => call('where', name, pick(random, OPERATORS), operand(name))),
    () => withPath((name) => call('where', name, pick(random, OPERATORS), operand(name))),
    () => withPath((name) => call('where', name, 'between', [operand(name), operand(name)])),
    () =>
      withPath((name) =>
        call(
          'where',
          name,
          pick(random, ['in', 'not in']),
          times(2, () => operand(name)),
        ),
      ),
    () => call('where', ['a', 'b'], '=', [operand('a'), operand('b')]),
    () => call('filter', ({ id }) => id % 3 > 0),
    () => call(pick(random, ['sortedBy', 'sortedByDescending']), key(), order()),
    () => call('sortedWith', comparator()),
    () => call(pick(random, ['topBy', 'bottomBy']), count(), key(), order()),
    () => call(pick(random, ['take', 'drop', 'takeLast', 'dropLast', 'copyOf']), count()),
    () => call(pick(random, ['distinctBy', 'duplicates']), key()),
    () => call(pick(random, ['reversed', 'copyOf'])),
    () => call('slice', [3, 0, 3]),
    () => call('takeWhile', (_, position) => position < 150),
    () => call('minusBy', times(3, row), path()),
    (by = key()) =>
      (list) =>
        list.groupBy(by).first() ?? list.copyOf(),
    () => (list) => list.partition(({ id }) => id % 2)[1],
  ];
  const reports = [
    (by = comparator(), size = 1 + count()) =>
      (list) =>
        list.page(by, { size, after: list.page(by, { size }).next }),
    (name = path(), left = times(below(random, 3), row)) =>
      (list) =>
        Collection.from(left).leftJoin(list, name, name),
    () => call(pick(random, ['sumBy', 'averageBy', 'map', 'mapNotNull']), path()),
    () => call(pick(random, ['minBy', 'maxBy']), key(), order()),
    () => call(pick(random, ['groupBy', 'associateBy', 'chunkedBy']), key()),
    () => call('minWith', comparator()),
    () => call('aggregate', measures()),
    (by = key(), taken = measures()) =>
      (list) =>
        list.groupingBy(by).aggregate(taken),
    (by = key(), taken = measures()) =>
      (list) =>
        list.groupingBy(by).aggregate(taken),
    (by = key()) =>
      (list) =>
        list.groupingBy(by).eachCount(),
    (name = path()) =>
      (list) =>
        list.take(30).innerJoin(list.takeLast(30), name, name),
    (name = pick(random, ['sortedBy', 'groupBy', 'distinctBy']), by = key()) =>
      (list) =>
        list.inBackground()[name](by),
  ];
  const writes = [
    () => call('add', newRow()),
    () => call('add', newRow()),
    () => call('addAll', times(count(), newRow)),
    () => call('set', below(random, 5), newRow()),
    () => call(pick(random, ['removeFirst', 'removeLast', 'reverse'])),
    () => call('addFirst', newRow()),
    () => call('insertAt', 1, times(2, newRow)),
    () => call(pick(random, ['swap', 'move', 'splice']), 1, 3),
    () => call('fill', newRow(), 1, 3),
    () => call('sortBy', key()),
    () => call('removeWhile', ({ id }) => id % 5 === 0),
    (other = newRow()) => call('replaceAll', (one) => (one.id % 4 ? one : other)),
    (name = path(), next = operand(name)) =>
      (list) =>
        list.setPath(`0.${name}`, next).size,
    () => call(random() < 0.2 ? 'clear' : 'asArray'),
  ];
  return { row, selections, reports, writes };
}

const MEASURES =
  `sum average median variance min max minBy maxBy topBy bottomBy countDistinct toArray`.split(' ');

/** A flat list of the leaves of a result, in which a row stands as its id. */
function leavesOf(result, leaves = []) {
  if (result instanceof Collection) return leavesOf([...result.entries()], leaves);
  if (result === cyclic || result instanceof Date || result === null || typeof result !== 'object')
    leaves.push(result);
  else if ('id' in result) leaves.push(`row ${result.id}`);
  else for (const value of ['open', ...Object.values(result), 'close']) leavesOf(value, leaves);
  return leaves;
}

async function outcomeOf(step, list) {
  try {
    return { result: await step(list) };
  } catch ({ code, message }) {
    return { error: `${code} ${message}` };
  }
}

function expectAlike(indexed, plain, log) {
  const [ours, theirs] = [leavesOf(indexed), leavesOf(plain)];
  const at = theirs.findIndex((leaf, i) => !Object.is(leaf, ours[i]));
  if (at >= 0 || ours.length !== theirs.length)
    expect.fail(
      `${String(ours[at])} is not ${String(theirs[at])} at ${at} after ${log.slice(-5).join('; ')}`,
    );
}

async function runSteps(random, size) {
  const { row, selections, reports, writes } = drawsFrom(random);
  const rows = times(size, row);
  const pairs = [[Collection.init(rows).indexedOn(...INDEXED), Collection.from(rows)]];
  const log = [];
  for (let turn = 0; turn < 40; turn++) {
    const pair = random() < 0.4 ? pairs[0] : pick(random, pairs.slice(-3));
    const steps = pick(random, [selections, selections, reports, reports, writes]);
    const step = pick(random, steps)();
    log.push(
      step.title?.map((part) => (typeof part === 'object' ? '…' : String(part))).join(' ') ??
        String(step),
    );
    const [ours, theirs] = [await outcomeOf(step, pair[0]), await outcomeOf(step, pair[1])];
    expect(ours.error, log.at(-1)).toBe(theirs.error);
    if (steps === selections && ours.result) pairs.push([ours.result, theirs.result]);
    // A result that is not looked at stays ungathered for the next step.
    if (steps !== selections || random() < 0.3) expectAlike(ours.result, theirs.result, log);
  }
  for (const [indexed, plain] of pairs) {
    expectAlike(indexed, plain, log);
    expect(indexed.storageInfo().indexedOn).toEqual(INDEXED);
  }
}

test.each([0, 3, 40, 300, 1500])(
  'an indexed list of %i rows acts as a plain one',
  { timeout },
  async (size) => {
    for (let run = 0; run < runs * (size > 100 ? 15 : 40); run++)
      await runSteps(seededRandom(`${seed} ${size} ${run}`), size);
  },
);
