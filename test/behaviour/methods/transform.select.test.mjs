import { AsyncSequence, Collection, Sequence } from 'kollect';
import { describe, expect, test } from 'vitest';
import { expectError } from '../../support/expect.mjs';
import { times } from '../../support/pools.mjs';

const visit = { id: 1, ms: null, tags: ['a', 'b'], client: { country: 'NO', agent: 'curl' } };
const wide = Object.fromEntries(times(40, (i) => [`f${i}`, i]));
const hostile = '{"__proto__":{"a":1},"constructor":2}';

describe.each([
  ['a list', (rows) => Collection.from(rows)],
  ['a keyed collection', (rows) => Collection.init({ ...rows })],
  ['an indexed list', (rows) => Collection.from(rows).indexedOn('id')],
  ['a Sequence', (rows) => Sequence.from(rows)],
  ['an AsyncSequence', (rows) => AsyncSequence.from(rows)],
])('select on %s', (_, from) => {
  test.each([
    ['keeps the order of the paths', visit, ['ms', 'id'], '{"ms":null,"id":1}'],
    [
      'nests',
      visit,
      ['client.agent', 'id', 'client.country'],
      '{"client":{"agent":"curl","country":"NO"},"id":1}',
    ],
    ['leaves out what is missing', visit, ['none', 'client.none', 'ms.none'], '{}'],
    ['takes no paths', visit, [], '{}'],
    ['prefers a later, shorter path', visit, ['tags.0', 'tags'], '{"tags":["a","b"]}'],
    ['prefers an earlier, shorter path', visit, ['tags', 'tags.0'], '{"tags":["a","b"]}'],
    ['reads inside arrays', visit, ['tags.1', 'tags.length'], '{"tags":{"1":"b","length":2}}'],
    ['reads inside Maps', { m: new Map([['k', 1]]) }, ['m.k'], '{"m":{"k":1}}'],
    ['prefers a name with a dot', { 'a.b': 1, a: { b: 2 } }, ['a.b'], '{"a":{"b":1}}'],
    ['takes __proto__ as a name', JSON.parse(hostile), ['__proto__.a', 'constructor'], hostile],
    [
      'reads nothing inherited from Object',
      visit,
      ['__proto__', 'toString', 'constructor.name'],
      '{}',
    ],
    ['takes many fields', wide, Object.keys(wide), JSON.stringify(wide)],
    ['takes a missing element', null, ['id'], '{}'],
  ])('%s', async (_, row, paths, json) => {
    const [first, second] = await from([row, row])
      .select(...paths)
      .toArray();
    expect(JSON.stringify(first)).toBe(json);
    expect(Object.keys(first)).toEqual(Object.keys(JSON.parse(json)));
    expect(Object.getPrototypeOf(first)).toBe(Object.prototype);
    expect(second).not.toBe(first);
  });

  test('refuses what is not a path', () => {
    for (const path of [undefined, 1, ['id'], (row) => row.id])
      expectError(() => from([]).select('id', path), TypeError, 'INVALID_TYPE', /^select: /);
  });
});

test('select keeps the keys, also after an indexed query on many rows', () => {
  const rows = Collection.from(times(3000, (id) => ({ id, at: { n: id % 1000 } })));
  const byName = rows.associateBy(({ id }) => `#${id}`).indexedOn('at.n');
  expect(byName.where({ 'at.n': 7 }).select('id').toObject()).toStrictEqual({
    '#7': { id: 7 },
    '#1007': { id: 1007 },
    '#2007': { id: 2007 },
  });
});
