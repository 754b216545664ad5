// V8 hashes only a bigint's low 64 bits, so a Map or a Set of these keys takes quadratic time.
import { Collection, Sequence } from 'kollect';
import { expect, test } from 'vitest';

const SIZE = 600;
const keys = Array.from({ length: SIZE }, (_, i) => (BigInt(i + 1) << 64n) * (i % 2 ? 1n : -1n));
const rows = [...keys, ...keys].map((net, i) => ({ net, g: i % 3 }));
const list = () => Collection.from(rows);

/** Runs `action`, and counts the colliding keys that it stores in any Map or Set. */
function watched(action) {
  const [{ set }, { add }] = [Map.prototype, Set.prototype];
  let stored = 0;
  const counting = (original) =>
    function (...args) {
      if (typeof args[0] === 'bigint' && BigInt.asUintN(64, args[0]) === 0n) stored++;
      return original.apply(this, args);
    };
  [Map.prototype.set, Set.prototype.add] = [counting(set), counting(add)];
  try {
    return { result: action(), stored };
  } finally {
    [Map.prototype.set, Set.prototype.add] = [set, add];
  }
}

test.each([
  ['sortedBy', () => list().sortedBy(['net', 'g']).toArray().at(-1).net, keys.at(-1)],
  ['groupBy', () => list().groupBy('net').size, SIZE],
  ['groupBy an array key', () => list().groupBy(['net', 'g']).size, SIZE],
  ['distinct', () => list().map('net').distinct().size, SIZE],
  ['distinctBy', () => list().distinctBy('net').size, SIZE],
  ['a lazy distinctBy', () => Sequence.from(rows).distinctBy('net').count(), SIZE],
  ['innerJoin', () => list().innerJoin(rows, 'net', 'net').size, 4 * SIZE],
  ['in', () => list().where('net', 'in', keys.slice(1)).size, 2 * SIZE - 2],
  ['an index', () => list().indexedOn('net').where('net', '=', keys[5]).size, 2],
  ['get and set', () => list().associateBy('net').set(keys[5], 'new').get(keys[5]), 'new'],
])('%s keeps colliding bigints out of Maps and Sets', (_, action, result) => {
  expect(watched(action)).toEqual({ result, stored: 0 });
});

test('a bigint differs from the number and the strings that spell it', () => {
  const values = [7n, -7n, 2n ** 64n - 1n, 2n ** 64n, -(2n ** 64n), 2n ** 70n].flatMap((key) => [
    key,
    ...[10, 16, 32].map((radix) => key.toString(radix)),
    Number(key),
  ]);
  const expected = [...new Set(values)];
  const twice = Collection.from([...values, ...values]);
  expect(twice.distinct().toArray()).toEqual(expected);
  expect(twice.groupBy((value) => value).size).toBe(expected.length);
  expect(twice.groupBy((value) => [value]).size).toBe(expected.length);
});
