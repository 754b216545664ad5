import { Collection } from 'kollect';
import { expect, test } from 'vitest';
import { expectError } from '../../support/expect.mjs';
import { expectMatch } from '../../support/match.mjs';
import { keyed, list } from '../../support/model.mjs';
import { column, pick, times } from '../../support/pools.mjs';
import { forEachCase, method, noArguments } from '../../support/property.mjs';
import { build } from '../../support/storages.mjs';

for (const name of ['init', 'from']) {
  const call = (c) => Collection[name](c);
  method(name, noArguments, (m) => m.like(m.items), { call, title: `${name}(collection)` });

  method(
    name,
    (draw) => [draw.other()],
    (_, other) => other.like(other.items),
    {
      call: (_, other) => Collection[name](other),
      title: `${name}(any source)`,
    },
  );

  forEachCase(`${name}(array) and the later writes of its caller`, (storage, size, random) => {
    const { source, model } = build(storage, random, size);
    const array = source ?? model.values;
    const collection = Collection[name](array);
    expectMatch(collection, list(model.values));
    array.reverse();
    expectMatch(collection, list(name === 'init' ? model.values.reverse() : model.values));
  });

  forEachCase(`${name}(object, Map, Set or string)`, (_, size, random) => {
    const [words, values] = [column(random, size, 'strings'), column(random, size)];
    const object = Object.fromEntries(words.map((word, i) => [word, values[i]]));
    const map = new Map(values.map((key, i) => [key, i]));
    const text = words.join('').slice(0, size);
    expectMatch(Collection[name](object), keyed(Object.entries(object)));
    expectMatch(Collection[name](map), keyed([...map]));
    expectMatch(Collection[name](new Set(values)), list(new Set(values)));
    expectMatch(Collection[name](text), list(text));
  });
}

test('init() is an empty list', () => expectMatch(Collection.init(), list([])));

forEachCase('of', (_, size, random) => {
  const values = column(random, Math.min(size, 5000));
  expectMatch(Collection.of(...values), list(values));
});

forEachCase('fromPairs', (_, size, random) => {
  const values = column(random, size);
  const pairs = column(random, size).map((key, i) => [key, values[i]]);
  expectMatch(Collection.fromPairs(pick(random, [pairs, pairs.values()])), keyed(pairs));
});

forEachCase('range', (_, size, random) => {
  const start = pick(random, [0, 1, -7, 0.1, 2 ** 31 - 5, 1e15]);
  const step = pick(random, [undefined, 1, -1, 3, 0.1, -0.3]);
  const by = step ?? 1;
  const end = start + pick(random, [size, size, size + 0.5, -size]) * by;
  const all = times(size + 5, (i) => start + i * by);
  const expected = all.filter((value) => (by > 0 ? value < end : value > end));
  expectMatch(Collection.range(start, end, step), list(expected));
});

forEachCase('generate', (_, size, random) => {
  const values = column(random, size);
  const calls = [];
  const made = Collection.generate(size, (...args) => (calls.push(args), values[args[0]]));
  expectMatch(made, list(values));
  expectMatch(
    calls,
    times(size, (i) => [i]),
    'callback calls',
  );
});

test('attach refuses anything but a token', () => {
  const token = Collection.of(1).share();
  for (const bad of [
    ...[undefined, null, 7, 'token', {}, [1], token.buffer, Collection.of(1)],
    JSON.parse(JSON.stringify(token)),
    { ...token, format: 'kollect list 2' },
    ...['BigInt64Array', 'Function', '__proto__', Symbol()].map((type) => ({ ...token, type })),
    ...[new ArrayBuffer(8), new SharedArrayBuffer(7)].map((buffer) => ({ ...token, buffer })),
  ])
    expectError(
      () => Collection.attach(bad),
      TypeError,
      'INVALID_TYPE',
      /^attach: .*from share\(\)/,
    );
  const huge = { ...token, type: 'Uint8Array', buffer: new SharedArrayBuffer(100_000_001) };
  expectError(() => Collection.attach(huge), RangeError, 'TOO_LARGE', 'attach');
});

test('init reads process.env and an instance by their own properties', () => {
  expect(Collection.init(process.env).toObject()).toEqual({ ...process.env });
  expect(Collection.init({}).plus(process.env).toObject()).toEqual({ ...process.env });
  class Settings {
    port = 80;
  }
  expect(Collection.init(new Settings()).toObject()).toEqual({ port: 80 });
});
