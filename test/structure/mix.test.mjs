import { expect, test } from 'vitest';
import { mixInto } from '../../dist/internals.js';

const familyWith = (name) =>
  class Family {
    [name]() {
      return name;
    }
  };

test('methods and accessors are copied as a class would have them', () => {
  class Target {
    items = [1, 2];
  }
  class Sized {
    get size() {
      return this.items.length;
    }
  }
  mixInto(Target, [Sized, familyWith('first')]);
  const target = new Target();
  expect([target.size, target.first(), target.constructor]).toEqual([2, 'first', Target]);
  expect(Object.keys(Target.prototype)).toEqual([]);
});

test.each(['first', Symbol.iterator])('two families cannot both have %s', (name) => {
  class Target {}
  const [earlier, later] = [familyWith(name), familyWith(name)];
  expect(() => mixInto(Target, [earlier, later])).toThrow(`Family has ${String(name)}`);
  expect(Target.prototype[name]).toBe(earlier.prototype[name]);
});

test("a family cannot replace the target's own method", () => {
  expect(() => mixInto(familyWith('first'), [familyWith('first')])).toThrow('has first');
});

test("a family may replace one of Object's methods", () => {
  class Target {}
  mixInto(Target, [familyWith('toString')]);
  expect(String(new Target())).toBe('toString');
});
