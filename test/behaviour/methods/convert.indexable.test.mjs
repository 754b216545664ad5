import { inspect, types } from 'node:util';
import { Collection } from 'kollect';
import { expect, test } from 'vitest';
import { expectError } from '../../support/expect.mjs';
import { expectMatch } from '../../support/match.mjs';
import { anyValue, below, pick, times } from '../../support/pools.mjs';
import { forEachCase } from '../../support/property.mjs';
import { build } from '../../support/storages.mjs';

forEachCase('a view and its collection change together', (storage, size, random) => {
  const { real, model, witness } = build(storage, random, size);
  const before = model.values;
  const view = real.asIndexable();
  const hasName = (key) => typeof key === 'string' || typeof key === 'number';
  times(4, () => {
    const position = below(random, model.size + 1);
    const isHeld = position < model.size;
    const key = model.isKeyed ? (isHeld ? model.keys[position] : `new ${random()}`) : position;
    // A string key hides the number that it spells.
    if (!hasName(key) || (typeof key === 'number' && model.keys.includes(String(key)))) return;
    expect(key in view).toBe(isHeld);
    expectMatch(view[key], model.values[position]);
    const value = anyValue(random);
    if (random() < 0.6) {
      pick(random, [() => (view[key] = value), () => real.set(key, value)])();
      model.become(model.items.toSpliced(position, 1, [value, key]));
    } else {
      pick(random, [() => delete view[key], () => real.remove(key)])();
      model.become(model.items.toSpliced(position, 1));
    }
  });
  expectMatch(Object.keys(view), [...new Set(model.keys.filter(hasName).map(String))]);
  expectMatch(real, model);
  if (witness) expectMatch(witness(), before);
});

test("a list's view passes for an array", async () => {
  const list = Collection.of('a', 'b');
  const view = list.asIndexable();
  expect([types.isProxy(view), types.isProxy(list), Array.isArray(view)]).toEqual([
    true,
    false,
    true,
  ]);
  expect(JSON.stringify({ view })).toBe('{"view":["a","b"]}');
  expect([[...view], { ...view }]).toEqual([['a', 'b'], { 0: 'a', 1: 'b' }]);
  expect(Object.entries(view).flat()).toEqual(['0', 'a', '1', 'b']);
  expect(inspect(view)).toContain("Collection(2) [ 'a', 'b' ]");
  expect((await view) === view).toBe(true);
  expect([view[-1], view['01'], view[2], view.length]).toEqual([...Array(3), 2]);
  view.push('c', 'd');
  expect([view.shift(), view.pop(), list.toArray()]).toEqual(['a', 'd', ['b', 'c']]);
  for (const value of view) view.push(value);
  view.length = 3;
  expect(list.toArray()).toEqual(['b', 'c', 'b']);
});

test("a keyed collection's view passes for an object, and inherits nothing", async () => {
  const keyed = Collection.init({ size: 1, length: 2 });
  const view = keyed.asIndexable();
  expect(['constructor' in view, view.toString, view.get]).toEqual([false, undefined, undefined]);
  expect(inspect(view)).toContain("Collection(2) { 'size' => 1, 'length' => 2 }");
  expect((await view) === view).toBe(true);
  expect({ ...view }).toEqual({ size: 1, length: 2 });
  view.__proto__ = { polluted: 3 };
  expect(JSON.stringify(view)).toBe('{"size":1,"length":2,"__proto__":{"polluted":3}}');
  expect([view.polluted, keyed.get('__proto__')]).toEqual([undefined, { polluted: 3 }]);
  view.self = view;
  expect(inspect(view)).toContain('[Circular]');
  expect(() => JSON.stringify(view)).toThrow(/circular/);
});

test('a new key is a number where the first key is one, and symbols are keys', () => {
  const tag = Symbol('tag');
  const [byId, byName] = [Collection.fromPairs([[1, 'a']]), Collection.init({ a: 'a' })];
  for (const keyed of [byId, byName]) Object.assign(keyed.asIndexable(), { 2: 'b', [tag]: 'c' });
  expect(byId.keys().toArray()).toEqual([1, 2, tag]);
  expect(byName.keys().toArray()).toEqual(['a', '2', tag]);
  expect({ ...byId.asIndexable() }[tag]).toBe('c');
});

test('a view refuses what a collection cannot be, and stays usable', () => {
  const list = Collection.of('a');
  const view = list.asIndexable();
  expectError(() => (view[5] = 'b'), RangeError, 'OUT_OF_RANGE', /^asIndexable: key .* 5$/);
  expectError(() => (view.name = 'b'), TypeError, 'INVALID_TYPE', /received 'name'/);
  expectError(() => (view.length = 2), RangeError, 'OUT_OF_RANGE', /length .* 0 to 1/);
  expect(() => Object.freeze(view)).toThrow(TypeError);
  expect(Reflect.setPrototypeOf(view, null)).toBe(false);
  expect(Reflect.deleteProperty(view, 'length')).toBe(false);
  expect(Reflect.defineProperty(view, 0, { get: () => 'b' })).toBe(false);
  expect(Reflect.defineProperty(view, 0, { value: 'b', configurable: false })).toBe(false);
  expect(Reflect.defineProperty(view, 1, { value: 'b' })).toBe(true);
  expect(Object.values(view)).toEqual(['a', 'b']);
});
