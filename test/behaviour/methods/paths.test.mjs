import { runInNewContext } from 'node:vm';
import { Collection } from 'kollect';
import { describe, expect, test } from 'vitest';
import { expectError, thrownBy } from '../../support/expect.mjs';

class Person {
  name = 'Ada';
  #home = { city: 'London' };

  get home() {
    return this.#home;
  }
}

class Account {
  balance = 1;

  get doubled() {
    return this.balance * 2;
  }

  set owner(name) {
    throw new Error(`the setter ran with ${name}`);
  }
}

const nest = (levels, wrap, seed = 1) => Array.from({ length: levels }).reduce(wrap, seed);
const chain = (levels, seed) => nest(levels, (a) => ({ a }), seed);
const diamonds = (levels, seed) => nest(levels, (a) => ({ a, b: a }), seed);
const repeated = (step, count) => Array(count).fill(step).join('.');
const badPath = (action, message) => expectError(action, TypeError, 'BAD_PATH', message);
const tooDeep = (action) => expectError(action, RangeError, 'TOO_DEEP', /1000 levels/);
const tooLarge = (action) => expectError(action, RangeError, 'TOO_LARGE', /at most/);

describe('reads', () => {
  test('see class getters, and nothing that every object inherits, in any realm', () => {
    const data = Collection.of(new Person(), runInNewContext('({ at: new Map([[1, [7]]]) })'));
    expect(data.getPath('0.home.city')).toBe('London');
    expect(data.getPath('1.at.1.0')).toBe(7);
    for (const name of ['constructor', '__proto__', 'toString', 'hasOwnProperty'])
      expect([data.hasPath([0, name]), data.hasPath([1, name])]).toEqual([false, false]);
  });

  test('open typed arrays and Sets, and read holes as undefined', () => {
    const data = Collection.init({ bytes: Uint8Array.of(4, 5), set: new Set([6]), holes: [, 7] });
    expect(data.getPath('*.*')).toStrictEqual([4, 5, 6, undefined, 7]);
    expect(data.getPath('bytes.1')).toBe(5);
    expect(data.getPath('holes.0', 'absent')).toBe(undefined);
  });

  test("match a Map's keys by the library's equality", () => {
    const data = Collection.of(new Map([[new Date(5), { a: 1 }]]));
    expect(data.getPath([0, new Date(5), 'a'])).toBe(1);
    expect(data.setPath([0, new Date(5), 'a'], 2).getPath('0.*.a')).toEqual([2]);
    const merged = data.associateBy(() => 'm').mergeDeep({ m: new Map([[new Date(5), { b: 3 }]]) });
    expect(merged.getPath('m.*')).toEqual([{ a: 2, b: 3 }]);
  });

  test('work on a deferred list', () => {
    const rows = () => Collection.range(0, 20_000).map((id) => ({ id }));
    expect(rows().getPath('*.id')).toHaveLength(20_000);
    expect(rows().setPath('19999.id', -1).last()).toEqual({ id: -1 });
  });

  test('do not see what a getter writes', () => {
    const rows = Collection.of({ id: 0 }, { id: 1 });
    Object.defineProperty(rows.get(0), 'id', { get: () => rows.clear().size });
    expect(rows.getPath('*.id')).toEqual([0, 1]);
  });
});

describe('writes', () => {
  test('copy only the containers on the way', () => {
    const data = Collection.of({ on: { n: 1 }, off: {} }, {});
    const [first, second] = data;
    data.setPath('0.on.n', 2);
    expect(data.get(0).off).toBe(first.off);
    expect(data.get(1)).toBe(second);
    const written = data.get(0);
    expect(data.removePath('0.on.absent')).toBe(false);
    expect(data.get(0)).toBe(written);
  });

  test('keep classes, accessors, symbols and hidden properties, and run no setter', () => {
    class Users extends Collection {}
    class Registry extends Map {}
    const tag = Symbol('tag');
    const account = Object.defineProperties(new Account(), {
      hidden: { value: 3 },
      [tag]: { value: 4, enumerable: true },
      twice: { get: Object.getOwnPropertyDescriptor(Account.prototype, 'doubled').get },
    });
    const data = Collection.of(new Users([new Registry([['a', Object.freeze(account)]])]));
    data.setPath('0.0.a.balance', 5).setPath('0.0.a.name', 'Ada');
    for (const name of ['owner', 'doubled'])
      badPath(() => data.setPath(`0.0.a.${name}`, 1), /an accessor of Account\. Assign to/);
    expect(data.get(0)).toBeInstanceOf(Users);
    expect(data.getPath('0.0')).toBeInstanceOf(Registry);
    const copy = data.getPath('0.0.a');
    expect([copy.doubled, copy.twice, copy.hidden, copy[tag]]).toEqual([10, 10, 3, 4]);
    expect(Object.entries(copy).flat()).toEqual(['balance', 5, 'name', 'Ada']);
  });

  test.each([new Date(0), new Set(), Uint8Array.of(1), /a/, new Person()])(
    'refuse to copy %o',
    (value) => {
      const data = Collection.of(value);
      badPath(() => data.setPath('0.name', 1), /^setPath: step 2 of path '0.name' .*private state/);
      expect(data.get(0)).toBe(value);
    },
  );

  test('neither hide nor change an inherited object', () => {
    const data = Collection.of(Object.create({ shared: { n: 1 } }), new Person());
    badPath(() => data.setPath('0.shared.m', 2), /must be an own property/);
    expect(data.removePath('0.shared.n')).toBe(false);
    badPath(() => data.removePath('1.name'), /private state/);
  });

  test('take the names of prototypes for ordinary ones', () => {
    const data = Collection.init({ a: {} })
      .setPath('a.__proto__.polluted', 1)
      .setPath('a.constructor.prototype.polluted', 2)
      .mergeDeep(JSON.parse('{"a":{"__proto__":{"more":3}}}'));
    expect(JSON.stringify(data)).toBe(
      '{"a":{"__proto__":{"polluted":1,"more":3},"constructor":{"prototype":{"polluted":2}}}}',
    );
    expect([{}.polluted, {}.more, data.get('a').polluted]).toEqual(Array(3).fill(undefined));
  });

  test('make an object of a huge index, or refuse it', () => {
    const data = Collection.of({ tags: [] });
    badPath(() => data.setPath('0.tags.99999999', 1), /index from 0 to 0, received '99999999'/);
    expect(data.setPath('0.ids.99999999', 1).getPath('0.ids')).toStrictEqual({ 99999999: 1 });
    tooLarge(() => Collection.of(new Array(2 ** 32 - 1)).setPath('0.0', 1));
  });

  test("pass a getter's error on, and change nothing", () => {
    const error = new Error('from a getter');
    const get = () => {
      throw error;
    };
    const row = Object.defineProperty({}, 'a', { get });
    const data = Collection.of(row);
    expect(thrownBy(() => data.setPath('0.a.b', 1))).toBe(error);
    expect(data.get(0)).toBe(row);
  });
});

describe('limits', () => {
  test('a path has at most 1,000 steps', () => {
    const data = Collection.init({}).setPath(repeated('a', 1000), 7);
    expect(data.getPath(repeated('*', 1000))).toEqual([7]);
    for (const name of ['getPath', 'hasPath', 'setPath', 'removePath']) {
      tooDeep(() => data[name](repeated('a', 1001)));
      tooDeep(() => data[name](new Array(2 ** 32 - 1)));
    }
  });

  test('flattening and merging stop at 1,000 levels, by whatever route', () => {
    const deepest = Collection.init(chain(1000));
    expect(deepest.flattenPaths().toPairs().toArray()).toEqual([[repeated('a', 1000), 1]]);
    expect(deepest.mergeDeep(chain(1000, 2)).getPath(repeated('a', 1000))).toBe(2);
    const half = chain(600);
    const cycle = { n: 1 };
    cycle.self = cycle;
    const ring = Collection.init({});
    ring.set('self', ring);
    for (const source of [chain(1001), { near: half, far: chain(400, half) }, cycle, ring]) {
      tooDeep(() => Collection.init(source).flattenPaths());
      tooDeep(() => Collection.init(source).mergeDeep(source));
    }
  });

  test('shared parts are counted before they are unfolded', () => {
    const data = Collection.init(diamonds(80));
    tooLarge(() => data.flattenPaths());
    tooLarge(() => Collection.init(diamonds(80, {})).flattenPaths());
    tooLarge(() => Collection.init(diamonds(20, { ['k'.repeat(1e6)]: 1 })).flattenPaths());
    tooLarge(() => data.getPath(repeated('*', 80)));
    expect(data.getPath(`${repeated('*', 79)}.absent`)).toEqual([]);
    expect(Collection.init(diamonds(3)).flattenPaths().size).toBe(8);
    expect(Collection.init(diamonds(3)).getPath('*.*.*')).toEqual(Array(8).fill(1));
  });

  test('a shared part with too many partners is refused', () => {
    const wide = Collection.range(0, 5000).associateBy((n) => n);
    tooLarge(() => wide.mapValues(() => wide).mergeDeep(wide.mapValues(() => ({ a: 1 }))));
  });

  test('shared parts are merged once', () => {
    const merged = Collection.init(diamonds(80, { x: 1 })).mergeDeep(diamonds(80, { y: 2 }));
    expect(merged.getPath(repeated('a.b', 40))).toEqual({ x: 1, y: 2 });
  });
});

test('bad arguments are named', () => {
  const data = Collection.init({ a: {} });
  for (const name of ['getPath', 'hasPath', 'setPath', 'removePath']) {
    const message = new RegExp(`^${name}: path must be .*, received 0$`);
    expectError(() => data[name](0), TypeError, 'INVALID_TYPE', message);
  }
  badPath(() => data.setPath(['a', null], 1), /must be a property name, received null/);
  expectError(() => data.mergeDeep(5), TypeError, 'INVALID_TYPE', /^mergeDeep: other .* 5$/);
  const flattened = (source) => () => Collection.init(source).flattenPaths();
  expectError(flattened({ 'a.b': 1, a: { b: 2 } }), TypeError, 'KEY_TEXT', /received 'a.b'/);
  expectError(flattened([new Map([[{}, 1]])]), TypeError, 'KEY_TEXT', /text form/);
});

test('a write refuses private state however it is reached, and static members are none', () => {
  class Secret {
    #code = 7;

    static codeOf(secret) {
      return secret.#code;
    }
  }
  class Ticket {
    static #issued = 0;
    seat = 1;

    static issue() {
      return ++this.#issued;
    }
  }
  badPath(() => Collection.of(new Secret()).setPath('0.label', 'a'), /private state/);
  const ticket = Collection.of(new Ticket()).setPath('0.seat', 2).first();
  expect([ticket instanceof Ticket, ticket.seat]).toEqual([true, 2]);
});

test('an inherited method is absent, and a stored function is not', () => {
  const rows = Collection.of({ tags: [], since: new Date(0), run: Math.abs });
  for (const path of ['0.tags.push', '0.since.setTime'])
    expect([rows.hasPath(path), rows.getPath(path, 'none')]).toEqual([false, 'none']);
  expect(rows.getPath('0.run')).toBe(Math.abs);
});
