import { inspect } from 'node:util';
import { Collection } from 'kollect';
import { expect, test } from 'vitest';
import { expectMatch } from '../../support/match.mjs';
import { distinctBy, isMissing, list, Refusal } from '../../support/model.mjs';
import { forEachCase, method, noArguments } from '../../support/property.mjs';
import { build } from '../../support/storages.mjs';

function textOf(key) {
  if (key instanceof Date && !isMissing(key)) return key.toISOString();
  if (Object(key) === key) throw new Refusal('KEY_TEXT');
  return String(key);
}

function toObject(m) {
  const object = Object.fromEntries(m.pairs.map(([key, value]) => [textOf(key), value]));
  if (Object.keys(object).length < m.size) throw new Refusal('KEY_TEXT');
  return object;
}

function toFloat64Array(m) {
  const bad = m.values.findIndex((value) => typeof value !== 'number');
  if (bad >= 0) throw new Refusal('NOT_A_NUMBER', `position ${bad}`);
  return new Float64Array(m.values);
}

method('toArray', noArguments, (m) => m.values);
// Without a copy, the holes of a borrowed array stay holes.
method('asArray', noArguments, (m) => [true, m.values], {
  call: (c) => [Array.isArray(c.asArray()), Array.from(c.asArray())],
});
method('toMap', noArguments, (m) => new Map(m.pairs));
method('toSet', noArguments, (m) => new Set(distinctBy(m.values, (value) => value)));
method('toObject', noArguments, toObject);
method('toFloat64Array', noArguments, toFloat64Array, { pool: ['numbers', 'summable'] });
method('toPairs', noArguments, (m) => list(m.pairs));
method('keys', noArguments, (m) => list(m.keys));
method('values', noArguments, (m) => list(m.values));
method('entries', noArguments, (m) => m.pairs, { call: (c) => [...c.entries()] });
method('toJSON', noArguments, (m) => (m.isKeyed ? toObject(m) : m.values));
method('Symbol.iterator', noArguments, (m) => m.values, { call: (c) => [...c] });

forEachCase('the caller owns what toArray and toFloat64Array give', (storage, size, random) => {
  const { real, model } = build(storage, random, size, 'numbers');
  real.toArray().fill(123);
  if (typeof model.values[0] !== 'bigint') real.toFloat64Array().fill(123);
  expectMatch(real, model);
});

forEachCase('util.inspect shows the first value and changes nothing', (storage, size, random) => {
  const { real, model } = build(storage, random, size, 'numbers');
  expect(inspect(real)).toContain(size > 0 ? inspect(model.values[0]) : 'Collection');
  expectMatch(real, model);
});

test('__proto__ is a key like any other', () => {
  const value = Object.freeze({ polluted: true });
  const collection = Collection.fromPairs([['__proto__', value]]);
  for (const object of [collection.toObject(), collection.toJSON()]) {
    expect(Object.getPrototypeOf(object)).toBe(Object.prototype);
    expectMatch(Object.entries(object), [['__proto__', value]]);
  }
});
