import { AsyncSequence, Collection, Sequence } from 'kollect';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { CALLBACK_ERROR } from '../../support/arguments.mjs';
import { expectError, thrownBy } from '../../support/expect.mjs';
import { Refusal } from '../../support/model.mjs';
import { method } from '../../support/property.mjs';

const isNumber = (value) => typeof value === 'number';
const expectInvalid = (action, message = /must pass/) =>
  expectError(action, TypeError, 'VALIDATION', message);
const pairsOf = (c) => c.toPairs().toArray();
const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });

method(
  'validated',
  (draw) => [draw.predicate()],
  (m, holds) => {
    const failed = m.items.findIndex(([value, key]) => !holds(value, key));
    if (failed >= 0) throw new Refusal('VALIDATION', m.isKeyed ? 'key' : `position ${failed}`);
    return m.like(m.items);
  },
);

// Each writes `x`, after a good value where it can write several. The list is [1, 2].
const listWrites = (from) => ({
  toCollection: [(c, x) => from([3, x]).toCollection(c), 3],
  filterTo: [(c, x) => from([3, x]).filterTo(c, () => true), 3],
  filterNotTo: [(c, x) => from([3, x]).filterNotTo(c, () => false), 3],
  mapTo: [(c, x) => from([3, x]).mapTo(c, (n) => n), 3],
  flatMapTo: [(c, x) => from([[3, x]]).flatMapTo(c, (n) => n), 3],
});
const LIST_EDITS = {
  set: [(c, x) => c.set(1, x), 1],
  add: [(c, x) => c.add(3, x), 3],
  addAll: [(c, x) => c.addAll([3, x]), 3],
  fill: [(c, x) => c.fill(x, 1), 1],
  addFirst: [(c, x) => c.addFirst(3, x), 1],
  insertAt: [(c, x) => c.insertAt(1, [3, x]), 2],
  splice: [(c, x) => c.splice(1, 1, 3, x), 2],
  replaceAll: [(c, x) => c.replaceAll((_, i) => [3, x][i]), 1],
  getOrPut: [(c, x) => c.getOrPut(2, () => x), 2],
};
// The keyed collection is { a: 1, b: 2 }.
const keyedWrites = (from) => ({
  toCollection: [(c, x) => from([3, x]).toCollection(c), 1],
  filterTo: [(c, x) => from([3, x]).filterTo(c, () => true), 1],
  mapTo: [(c, x) => from([3, x]).mapTo(c, (n) => n), 1],
  associateTo: [(c, x) => from([3, x]).associateTo(c, (n, i) => ['yz'[i], n]), "'z'"],
  associateByTo: [(c, x) => from([3, x]).associateByTo(c, (_, i) => 'yz'[i]), "'z'"],
});
const KEYED_EDITS = {
  set: [(c, x) => c.set('z', x), "'z'"],
  addAll: [(c, x) => c.addAll({ y: 3, z: x }), "'z'"],
  putAll: [(c, x) => c.putAll({ y: 3, a: x }), "'a'"],
  fill: [(c, x) => c.fill(x, 1), "'b'"],
  replaceAll: [(c, x) => c.replaceAll((_, key) => (key === 'a' ? 3 : x)), "'b'"],
  getOrPut: [(c, x) => c.getOrPut('z', () => x), "'z'"],
  putFirst: [(c, x) => c.putFirst('b', x), "'b'"],
};

describe.each([
  ['a list', [1, 2], 'at position', LIST_EDITS, listWrites],
  ['a keyed collection', { a: 1, b: 2 }, 'with key', KEYED_EDITS, keyedWrites],
])('every write to %s is checked', (_, source, place, edits, writes) => {
  const routes = [
    ['in place', edits],
    ['from a Collection', writes(Collection.init)],
    ['from a Sequence', writes((values) => Sequence.from(values))],
    ['from an AsyncSequence', writes((values) => AsyncSequence.from(values))],
  ].flatMap(([how, table]) => Object.entries(table).map(([name, row]) => [name, how, ...row]));

  test.each(routes)('%s %s', async (name, _, write, key) => {
    const [plain, checked] = [Collection.init(source), Collection.init(source).validated(isNumber)];
    await expect(async () => write(checked, 'bad')).rejects.toMatchObject({
      code: 'ERR_KOLLECT_VALIDATION',
      message: `${name}: the value ${place} ${key} must pass the check, received 'bad'`,
    });
    expect(pairsOf(checked)).toEqual(pairsOf(plain));
    await Promise.all([write(plain, 9), write(checked, 9)]);
    expect(pairsOf(checked)).toEqual(pairsOf(plain));
    expect(checked.containsValue(9)).toBe(true);
  });

  test.each(Object.keys(edits))('%s survives a check that empties the collection', (name) => {
    const c = Collection.init(source).validated((value) => (value === 9 && c.clear(), true));
    try {
      edits[name][0](c, 9);
    } catch (error) {
      expect([c.isPacked(), error.code]).toEqual([true, 'ERR_KOLLECT_OUT_OF_RANGE']);
    }
    expect(c.toArray().filter((value) => ![1, 3, 9].includes(value))).toEqual([]);
    expect(
      c
        .keys()
        .map((key) => c.get(key))
        .toArray(),
    ).toEqual(c.toArray());
  });
});

describe('a check that writes', () => {
  test('has its own writes come first, and leaks none to a sharer', () => {
    let sharer;
    const c = Collection.range(0, 300).validated((value) => {
      if (value === 'outer') sharer = c.add('inner').copyOf();
      return true;
    });
    expect(c.add('outer').drop(300).toArray()).toEqual(['inner', 'outer']);
    expect(sharer.drop(300).toArray()).toEqual(['inner']);
  });

  test('cannot swap a checked value for a bad one', () => {
    const source = [1, 2];
    const spoil = (value) => (value === 2 && (source[0] = 'bad'), isNumber(value));
    expect(Collection.init(source).validated(spoil).toArray()).toEqual([1, 2]);
    source[0] = 1;
    expect(Collection.of().validated(spoil).addAll(source).toArray()).toEqual([1, 2]);
  });

  test('cannot let in an entry that was skipped unchecked', () => {
    const c = Collection.init({ a: 1 }).validated((n) => (n === 2 && c.remove('a'), isNumber(n)));
    expect(c.addAll({ a: 'bad', b: 2 }).toObject()).toEqual({ b: 2 });
  });
});

describe('groupByTo', () => {
  const contents = (groups) => groups.mapValues((group) => group.toArray()).toObject();

  test.each([Collection.init, (values) => Sequence.from(values)])(
    'checks each group as it would be (%#)',
    (from) => {
      const groups = Collection.fromPairs([]).validated((group) => group.size < 3);
      from(['a', 'bb', 'cc']).groupByTo(groups, 'length');
      expectInvalid(() => from(['d', 'ee']).groupByTo(groups, 'length'), /^groupByTo: .* key 2 /);
      expect(contents(groups)).toEqual({ 1: ['a'], 2: ['bb', 'cc'] });
    },
  );

  test('changes no group when a validated one refuses', () => {
    const groups = Collection.of('a').groupByTo(Collection.fromPairs([]), 'length');
    groups.set(
      2,
      Collection.of('bb').validated((word) => word !== 'no'),
    );
    expectInvalid(() => Collection.of('c', 'no').groupByTo(groups, 'length'));
    expect(contents(groups)).toEqual({ 1: ['a'], 2: ['bb'] });
  });
});

describe('which collections have the check', () => {
  test('not the original, nor a new collection of its values', () => {
    const original = Collection.range(0, 300);
    const checked = original.validated(isNumber);
    const others = [original, Collection.from(checked), checked.plus([]), checked.map((n) => n)];
    for (const other of others) expect(other.add('text').last()).toBe('text');
    expect(checked.size).toBe(300);
  });

  test('it outlasts the edits that replace the storage, and a deferred result', () => {
    const checked = Collection.range(0, 20_000).validated(isNumber);
    expectInvalid(() => checked.filter(() => true).add('bad'));
    for (const name of ['sort', 'reverse', 'clear', 'dispose']) {
      checked[name]();
      expectInvalid(() => checked.add('bad'));
    }
  });

  test('a second check adds to the first, in the copy alone', () => {
    const numbers = Collection.of(1).validated(isNumber);
    const positive = numbers.validated((n) => n > 0);
    expectInvalid(() => positive.add('5'));
    expectInvalid(() => positive.add(-1));
    expect(numbers.add(-1).toArray()).toEqual([1, -1]);
  });

  test('a failure gives back its share', () => {
    const c = Collection.range(0, 300);
    expectInvalid(() => c.validated((n) => n < 299), /position 299 /);
    expect(c.storageInfo().refCount).toBe(1);
  });
});

describe.each([
  {
    vendor: 'zod',
    user: z.object({ name: z.string(), tags: z.array(z.string()) }),
    parsed: z.string().transform(Number),
    async: z.string().refine(async (text) => text !== 'bad'),
  },
  {
    vendor: 'valibot',
    user: v.object({ name: v.string(), tags: v.array(v.string()) }),
    parsed: v.pipe(v.string(), v.transform(Number)),
    async: v.pipeAsync(
      v.string(),
      v.checkAsync(async (text) => text !== 'bad'),
    ),
  },
])('$vendor', ({ user, parsed, async }) => {
  test('a failure has the position, and each issue with its path', () => {
    const bad = { name: 1, tags: ['a', 2] };
    const { issues } = user['~standard'].validate(bad);
    const rows = [{ name: 'Ada', tags: [] }, bad];
    for (const source of [Collection.init(rows), Sequence.from(rows)]) {
      const error = thrownBy(() => source.validated(user).toArray());
      expect([error.code, error.cause]).toEqual(['ERR_KOLLECT_VALIDATION', issues]);
      expect(error.message).toMatch(/^validated: the value at position 1 /);
      expect(error.message).toContain(`(name: ${issues[0].message}; tags.1: ${issues[1].message})`);
    }
  });

  test('a message lists only the first issues', () => {
    const c = Collection.of({ name: '', tags: Array(50).fill(0) });
    expectInvalid(() => c.validated(user), /tags\.4: [^;]*; and 45 more\)$/);
  });

  test('values are stored as they came', () => {
    const row = { name: 'Ada', tags: [], extra: true };
    expect(Collection.of().validated(user).add(row).first()).toBe(row);
    expect(Collection.of('1').validated(parsed).add('2').toArray()).toEqual(['1', '2']);
    expect(Sequence.from(['1']).validated(parsed).toArray()).toEqual(['1']);
  });

  test('only an AsyncSequence takes an async schema', async () => {
    const message = /^validated: check must be synchronous.* position 0: the schema is async/;
    for (const source of [Collection.of('a'), Sequence.from(['a'])]) {
      expectError(() => source.validated(async).toArray(), TypeError, 'INVALID_TYPE', message);
    }
    const checked = AsyncSequence.from(['a', 'bad']).validated(async);
    expect(await checked.take(1).toArray()).toEqual(['a']);
    await expect(checked.toArray()).rejects.toMatchObject({ code: 'ERR_KOLLECT_VALIDATION' });
  });
});

describe('unusual checks', () => {
  test('a schema that is a function is used as a schema', () => {
    const validate = (value) => (isNumber(value) ? { value } : { issues: [{ message: 'no' }] });
    const schema = Object.assign(() => true, schemaOf(validate));
    expectInvalid(() => Collection.of(1, 'a').validated(schema), /position 1 .* \(no\)$/);
  });

  test('an empty list of issues is a failure, and a path can hold a symbol', () => {
    const failing = (issues) => () => Collection.of(1).validated(schemaOf(() => ({ issues })));
    expectInvalid(failing([]));
    expectInvalid(failing([{ message: 'no', path: [Symbol('s')] }]), /Symbol\(s\): no/);
  });

  test('a promise is refused, and its rejection is handled', async () => {
    const unhandled = [];
    const note = (reason) => unhandled.push(reason);
    process.on('unhandledRejection', note);
    const reject = () => Promise.reject(new Error('late'));
    for (const check of [reject, schemaOf(reject)]) {
      const c = Collection.of().validated(check);
      expectError(() => c.add(1), TypeError, 'INVALID_TYPE', /^add: check must be synchronous/);
      expect(c.size).toBe(0);
    }
    await new Promise(setImmediate);
    process.off('unhandledRejection', note);
    expect(unhandled).toEqual([]);
  });

  test('an error from the check passes through', () => {
    const c = Collection.of().validated(() => {
      throw CALLBACK_ERROR;
    });
    expect([thrownBy(() => c.add(1)), c.size]).toEqual([CALLBACK_ERROR, 0]);
  });

  test.each([undefined, null, 'name', {}, { '~standard': { version: 2, validate() {} } }])(
    '%j is no check',
    (check) => {
      for (const source of [Collection.of(), Sequence.from([])]) {
        expectError(() => source.validated(check), TypeError, 'INVALID_TYPE', /^validated: check /);
      }
    },
  );

  test.each([true, undefined, { issues: 'no' }])('%j is no result of a schema', (result) => {
    const action = () => Collection.of(1).validated(schemaOf(() => result));
    expectError(action, TypeError, 'INVALID_TYPE', /the result of check must be/);
  });
});
