/* global expect, jest, test, ENVIRONMENT, TIMERS */
if (TIMERS === 'fake') jest.useFakeTimers();
const { AsyncSequence, Collection, engine, isKollectError } = require('kollect');

const SIZE = 200_000;
// 7,919 is prime to the size, so this holds each number below it once.
const shuffled = Array.from({ length: SIZE }, (_, i) => (i * 7919) % SIZE);
const isInOrder = (list) => list.size === SIZE && list.toArray().every((n, i) => n === i);

test('the addon loads, and sorts', () => {
  expect(typeof window).toBe(ENVIRONMENT === 'jsdom' ? 'object' : 'undefined');
  expect('clock' in setTimeout).toBe(TIMERS === 'fake');
  expect(engine().name).toBe('native');
  expect(isInOrder(Collection.init(shuffled).sorted())).toBe(true);
});

test('long background jobs end', async () => {
  const background = Collection.init(shuffled).inBackground();
  expect(isInOrder(await background.sorted())).toBe(true);
  expect((await background.groupBy((n) => `key ${n % 1000}`)).size).toBe(1000);
});

test('a long async sequence ends', async () => {
  const doubled = AsyncSequence.from(shuffled).map(async (n) => 2 * n);
  expect(await doubled.sum()).toBe(SIZE * (SIZE - 1));
});

test('a file is read by lines', async () => {
  expect(await AsyncSequence.lines(__filename).first()).toMatch(/^\/\* global/);
});

test('Dates are keys by their time', () => {
  expect(
    Collection.of(new Date(5), new Date(1), new Date(5)).distinct().sorted().toArray(),
  ).toEqual([new Date(1), new Date(5)]);
});

test('toEqual compares kind, keys and values', () => {
  expect(Collection.init([1, 2])).toEqual(Collection.of(1, 2));
  expect(Collection.init([1, 2])).not.toEqual(Collection.of(1, 3));
  expect(Collection.init({ a: 1 })).not.toEqual(Collection.init({ b: 1 }));
  expect(Collection.init({ a: 1 })).not.toEqual(Collection.of(1));
  expect(() => expect(Collection.of('ant')).toEqual(Collection.of('bee'))).toThrow(/bee.*ant/s);
});

test('each copy keeps its own state across resetModules, with sequences loaded late', () => {
  const [first, second] = [0, 1].map(() => (jest.resetModules(), require('kollect')));
  expect(first.Collection).not.toBe(second.Collection);
  class Id {}
  first.defineKey(Id, () => 1);
  const distinct = ({ Sequence }) => Sequence.from([new Id(), new Id()]).distinct().count();
  expect([first, second].map(distinct)).toEqual([1, 2]);
  for (const copy of [first, second]) {
    expect(copy.Collection.of(1).asSequence()).toBeInstanceOf(copy.Sequence);
    expect(copy.Sequence.range(0, 2).toCollection()).toBeInstanceOf(copy.Collection);
  }
});

test('the Fastify plugin shares the state of the copy that it is loaded with', () => {
  jest.resetModules();
  const [kollect, plugin] = [require('kollect'), require('kollect/fastify')];
  class Id {}
  kollect.defineKey(Id, () => 'id');
  const hooks = {};
  plugin({ addHook: (name, hook) => (hooks[name] = hook) }, {}, () => {});
  const done = jest.fn();
  hooks.preSerialization({}, {}, [kollect.Collection.fromPairs([[new Id(), 1]])], done);
  expect(done).toHaveBeenCalledWith(null, [{ id: 1 }]);
});

test('isKollectError knows an error of the package', async () => {
  const error = await AsyncSequence.from(['a'])
    .sum()
    .catch((thrown) => thrown);
  expect([isKollectError(error), isKollectError(new Error('other'))]).toEqual([true, false]);
});
