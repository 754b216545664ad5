import { Collection } from 'kollect';
import { describe, expect, test } from 'vitest';
import { expectError, thrownBy } from '../../support/expect.mjs';

const nest = (levels, wrap) => Array.from({ length: levels }).reduce(wrap, 1);
const chain = (levels) => nest(levels, (a) => ({ a }));
const tooDeep = (action) => expectError(action, RangeError, 'TOO_DEEP', /1000 levels/);
const hostile = () => JSON.parse('{ "__proto__": { "admin": 1 } }');
const cyclic = () => {
  const loop = {};
  return Object.assign(loop, { loop });
};

describe('walk', () => {
  test('gives branches and leaves, parents first, on every run', () => {
    const [date, empty, inner] = [new Date(0), [], Collection.of(2)];
    const map = new Map([[7, inner]]);
    const list = [date, empty];
    const steps = Collection.init({ list, map, same: list }).walk();
    const under = (name) => [
      [[name], list],
      [[name, 0], date],
      [[name, 1], empty],
    ];
    const expected = [
      ...under('list'),
      [['map'], map],
      [['map', 7], inner],
      [['map', 7, 0], 2],
      ...under('same'),
    ];
    expect([steps.toArray(), steps.toArray()]).toEqual([expected, expected]);
  });

  test('reads only what it needs, and stops at the limit', () => {
    expect(Collection.init(cyclic()).walk().take(3).count()).toBe(3);
    tooDeep(() => Collection.init(cyclic()).walk().count());
    expect(Collection.init(chain(1000)).walk().count()).toBe(1000);
    tooDeep(() => Collection.init(chain(1001)).walk().count());
  });

  test('takes __proto__ for a name', () => {
    expect(Collection.of(hostile()).walk().last()).toEqual([[0, '__proto__', 'admin'], 1]);
  });
});

describe('mapLeaves', () => {
  const joined = (value, steps) => `${steps.join('/')}=${value}`;

  test('keeps the shape, and changes nothing', () => {
    const make = () => [
      { a: [1], none: {} },
      new Map([[7, Collection.init({ b: null })]]),
      Collection.of(3),
    ];
    const source = make();
    expect(Collection.init(source).mapLeaves(joined)).toStrictEqual(
      Collection.of(
        { a: ['0/a/0=1'], none: {} },
        new Map([[7, Collection.init({ b: '1/7/b=null' })]]),
        Collection.of('2/0=3'),
      ),
    );
    expect(source).toStrictEqual(make());
  });

  test('visits a shared part on each route, and does not enter what it has made', () => {
    const part = [1];
    const steps = Collection.of(part, part).mapLeaves((_, route) => route);
    expect(steps.toArray()).toEqual([[[0, 0]], [[1, 0]]]);
  });

  test('takes __proto__ for a name', () => {
    const copy = Collection.of(hostile())
      .mapLeaves((n) => n + 1)
      .first();
    expect([JSON.stringify(copy), copy.admin]).toEqual(['{"__proto__":{"admin":2}}', undefined]);
  });

  test('stops at the limit, and checks its argument', () => {
    expect(
      Collection.init(chain(1000))
        .mapLeaves(() => 2)
        .flattenPaths()
        .toArray(),
    ).toEqual([2]);
    for (const deep of [chain(1001), cyclic()])
      tooDeep(() => Collection.init(deep).mapLeaves(joined));
    expectError(
      () => Collection.of().mapLeaves(),
      TypeError,
      'INVALID_TYPE',
      /^mapLeaves: transform/,
    );
  });
});

describe("mergeDeep's resolver", () => {
  const told = (mine, theirs, steps) => [mine, theirs, steps];

  test('is asked only where a value would be overwritten', () => {
    const mine = Collection.init({ db: { ports: [80], host: undefined, own: 1 }, log: {} });
    const merged = mine.mergeDeep({ db: { ports: [443], host: 'h', user: 'u' }, log: 0 }, told);
    expect(merged.toObject()).toEqual({
      db: {
        ports: [[80], [443], ['db', 'ports']],
        host: [undefined, 'h', ['db', 'host']],
        own: 1,
        user: 'u',
      },
      log: [{}, 0, ['log']],
    });
    expect(mine.getPath('db.ports')).toEqual([80]);
  });

  test('is asked on each route to a shared part', () => {
    const [under, over] = [{ n: 1 }, { n: 2 }];
    const merged = Collection.init({ a: under, b: under }).mergeDeep({ a: over, b: over }, told);
    expect(merged.getPath('*.n.2')).toEqual([
      ['a', 'n'],
      ['b', 'n'],
    ]);
  });

  test('is not shown what an object inherits', () => {
    const merged = Collection.init({ a: {} }).mergeDeep({ a: { ...hostile(), toString: 1 } }, told);
    expect(JSON.stringify(merged)).toBe('{"a":{"__proto__":{"admin":1},"toString":1}}');
  });

  test('stops at the limit, and passes an error through', () => {
    const merge = (a, b, resolve = () => 2) => Collection.init(a).mergeDeep(b, resolve);
    expect(merge(chain(1000), chain(1000)).flattenPaths().toArray()).toEqual([2]);
    tooDeep(() => merge(cyclic(), cyclic()));
    const error = new Error('from resolve');
    expect(
      thrownBy(() =>
        merge({ a: 1 }, { a: 2 }, () => {
          throw error;
        }),
      ),
    ).toBe(error);
    expectError(() => merge({}, {}, {}), TypeError, 'INVALID_TYPE', /^mergeDeep: resolve/);
  });
});

describe("a private name in a class's text", () => {
  const write = (type) => Collection.of(new type()).setPath('0.name', 'new').first();

  test.each([
    [
      'a string',
      class {
        css() {
          return ['div.#fff', "it's a.#b", "a'.#b"];
        }
      },
    ],
    [
      'a comment',
      class {
        css() {
          /* this.#a */ return 1; // this.#b
        }
      },
    ],
    [
      'a template',
      class {
        css(a) {
          return `a.#b ${`${{ a }.a}.#c`}
      d.#e`;
        }
      },
    ],
    [
      'a pattern',
      class {
        css(a) {
          return /a.#b[/'].#c/.test(a) || a.split(/.#d/);
        }
      },
    ],
  ])('does not count in %s', (_, type) => {
    expect(write(type)).toStrictEqual(Object.assign(new type(), { name: 'new' }));
  });

  test.each([
    [
      'in a substitution',
      class {
        #a = 1;
        css() {
          return `'${this.#a}'`;
        }
      },
    ],
    [
      'between divisions',
      class {
        #a = 1;
        css(b) {
          return b / this.#a / 2;
        }
      },
    ],
    [
      'after a quote in a pattern',
      class {
        #a = 1;
        css(b) {
          return /'/.test(b) + this.#a + "'";
        }
      },
    ],
    [
      'after slashes in a string',
      class {
        #a = 1;
        css() {
          return 'a://' + this.#a;
        }
      },
    ],
  ])('counts %s', (_, type) => {
    expectError(() => write(type), TypeError, 'BAD_PATH', /private state/);
  });
});
