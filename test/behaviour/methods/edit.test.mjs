import { Collection } from 'kollect';
import { expect, test } from 'vitest';
import { expectError } from '../../support/expect.mjs';
import { expectMatch } from '../../support/match.mjs';
import { among, equal, keyed, list, Refusal } from '../../support/model.mjs';
import { below, pick, times, twin } from '../../support/pools.mjs';
import {
  KERNEL,
  method,
  noArguments,
  SELECTS,
  withOther,
  withPredicate,
} from '../../support/property.mjs';
import { seededRandom } from '../../support/random.mjs';
import { runs, seed } from '../../support/runs.mjs';

const retain = (m, holds) => m.become(m.filter(holds).items);
const not = (holds) => (value, key) => !holds(value, key);
const putAll = (m, pairs) => m.become(keyed(m.pairs.concat(pairs)).items);

method(
  'set',
  (draw) => [draw.model.isKeyed ? draw.key() : draw.count(), draw.value()],
  (m, key, value) => {
    if (m.isKeyed) return putAll(m, [[key, value]]);
    if (key > m.size) throw new Refusal('OUT_OF_RANGE');
    return m.become(m.items.toSpliced(key, 1, [value]));
  },
);
method(
  'add',
  (draw) => times(draw.below(4), () => draw.value()),
  (m, ...values) => m.need('list').addAll(list(values).items),
);
method('addAll', withOther, (m, other) => m.addAll(other.items));
method('putAll', withOther, (m, other) => putAll(m.need('keyed'), other.pairs));
method(
  'fill',
  (draw) => [draw.value(), ...draw.optional(...draw.range())],
  (m, value, from, to) => {
    const [start, end] = m.range(from, to);
    return m.become(m.items.map((item, i) => (i >= start && i < end ? [value, item[1]] : item)));
  },
);
method(
  'remove',
  (draw) => {
    const key = draw.key();
    const held = draw.model.values[draw.model.positionOfKey(key)];
    return [key, ...draw.optional(draw.pick(twin(held), draw.value(), undefined))];
  },
  (m, key, ...onlyIf) => {
    const position = m.positionOfKey(key);
    if (position < 0 || onlyIf.some((value) => !equal(value, m.values[position]))) return false;
    m.become(m.items.toSpliced(position, 1));
    return true;
  },
);
method('removeAll', withOther, (m, other) => retain(m, not(among(other.values))), KERNEL);
method('retainAll', withOther, (m, other) => retain(m, among(other.values)), KERNEL);
method('removeWhile', withPredicate, (m, holds) => retain(m, not(holds)));
method('retainWhile', withPredicate, retain);
method('clear', noArguments, (m) => m.become([]));

const someValues = (draw) => times(draw.below(4), () => draw.value());
const twoPositions = (draw) => times(2, () => draw.pick(draw.count(), draw.below(draw.size)));

function within(limit, ...positions) {
  if (positions.some((position) => position >= limit)) throw new Refusal('OUT_OF_RANGE');
}

function takeOut(m, position) {
  const value = m.values.at(position);
  m.become(m.items.toSpliced(position, 1));
  return value;
}

const MODELS = {
  addFirst: (m, ...values) => m.need('list').become([...list(values).items, ...m.items]),
  insertAt(m, position, other) {
    within(m.need('list').size + 1, position);
    return m.become(m.items.toSpliced(position, 0, ...other.items));
  },
  removeAt: (m, position) => (within(m.size, position), takeOut(m, position)),
  removeFirst: (m) => takeOut(m, 0),
  removeLast: (m) => takeOut(m, -1),
  splice(m, start, count = Infinity, ...values) {
    if (values.length > 0) m.need('list');
    return m.become(m.items.toSpliced(start, count, ...list(values).items));
  },
  swap(m, a, b) {
    within(m.size, a, b);
    return m.become(m.items.with(a, m.items[b]).with(b, m.items[a]));
  },
  move(m, from, to) {
    within(m.size, from, to);
    return m.become(m.items.toSpliced(from, 1).toSpliced(to, 0, m.items[from]));
  },
};

method('addFirst', someValues, MODELS.addFirst);
method('insertAt', (draw) => [draw.count(), draw.other()], MODELS.insertAt);
method('removeAt', (draw) => [draw.count()], MODELS.removeAt);
method('removeFirst', noArguments, MODELS.removeFirst);
method('removeLast', noArguments, MODELS.removeLast);
method(
  'splice',
  (draw) => [draw.pick(1, -1) * draw.count(), ...draw.optional(draw.count(), ...someValues(draw))],
  MODELS.splice,
);
method('swap', twoPositions, MODELS.swap);
method('move', twoPositions, MODELS.move);
method(
  'replaceAll',
  (draw) => [draw.selector()],
  (m, transform) => m.become(m.items.map(([value, key]) => [transform(value, key), key])),
  SELECTS,
);

// Reading a whole collection closes its gaps, so only a run of edits alone can meet them.
test.each(['list', 'keyed'])('runs of edits to a %s, with no scan in between', (kind) => {
  const random = seededRandom(`${seed} ${kind}`);
  for (let run = 0; run < 150 * runs; run++) {
    const m = kind === 'list' ? list([]) : keyed([]);
    const c = kind === 'list' ? Collection.init(new Int8Array()) : Collection.fromPairs([]);
    const position = () => pick(random, [0, m.size - 1, below(random, m.size)]);
    const both = (name, ...args) => {
      const [actual, expected] = [c[name](...args), MODELS[name](m, ...args)];
      expectMatch(actual, expected === m ? c : expected, name);
    };
    const growths = {
      list: [
        (value) => both('addFirst', ...times(1 + below(random, 3), (i) => value + i / 4)),
        (value) => (c.add(value), m.addAll([[value]])),
        (value) => both('splice', Math.max(position(), 0), 1, value, -value),
      ],
      keyed: [
        (value, key) => {
          c.putFirst([key], value);
          m.become([[value, [key]], ...m.items.filter((item) => item[1][0] !== key)]);
        },
        (value, key) => (c.set([key], value), m.become(keyed([...m.pairs, [[key], value]]).items)),
      ],
    }[kind];
    const others = [
      () => both(pick(random, ['removeFirst', 'removeLast'])),
      () => both('removeAt', position()),
      () => both('splice', position(), below(random, 3)),
      () => both(pick(random, ['swap', 'move']), position(), position()),
    ];
    const growth = pick(random, [0.4, 0.7]);
    for (let step = 1; step < 100; step++) {
      pick(random, m.size === 0 || random() < growth ? growths : others)(step, below(random, 30));
      const at = position();
      const [value, key] = m.items[at] ?? [];
      expectMatch([c.size, c.get(key)], [m.size, value]);
      if (at === 0) expectMatch([c.first(), c.keyAt(0)], [value, key]);
    }
    expectMatch(c, m);
  }
});

test.each([
  ['removeAt', [-1], RangeError, 'position must be an index from 0 to 1, received -1'],
  ['removeAt', [], TypeError, 'position must be an index from 0 to 1, received undefined'],
  ['insertAt', [0.5, []], RangeError, 'position must be an index from 0 to 2, received 0.5'],
  ['insertAt', [0, 7], TypeError, 'values must be .*, received 7'],
  ['swap', [0, '1'], TypeError, "second must be .*, received '1'"],
  ['move', [NaN, 0], RangeError, 'from must be .*, received NaN'],
  ['splice', [], TypeError, 'start must be an integer, received undefined'],
  ['splice', [0, -1], RangeError, 'count must be .*, received -1'],
  ['splice', [0, undefined, 1], TypeError, 'count must be .*, received undefined'],
  ['replaceAll', [], TypeError, 'transform must be .*, received undefined'],
])('%s refuses %j', (name, args, errorClass, message) => {
  const c = Collection.of(1, 2);
  const code = errorClass === RangeError ? 'OUT_OF_RANGE' : 'INVALID_TYPE';
  expectError(() => c[name](...args), errorClass, code, new RegExp(`^${name}: ${message}$`));
  expect(c.toArray()).toEqual([1, 2]);
});

const valueOr = (m, key, absent) => {
  const position = m.positionOfKey(key);
  return position < 0 ? absent() : m.values[position];
};

method(
  'getOrPut',
  (draw) => {
    const value = draw.value();
    return [draw.model.isKeyed ? draw.key() : draw.count(), draw.callback(() => value)];
  },
  (m, key, create) =>
    valueOr(m, key, () => {
      if (!m.isKeyed && key > m.size) throw new Refusal('OUT_OF_RANGE');
      return m.addAll([[create(key), key]]).values.at(-1);
    }),
);
method(
  'putFirst',
  (draw) => [draw.key(), draw.value()],
  (m, key, value) => {
    const at = m.need('keyed').positionOfKey(key);
    return m.become([[value, at < 0 ? key : m.keys[at]], ...m.items.filter((_, i) => i !== at)]);
  },
);

test('getOrPut can call itself, as a memo does', () => {
  const memo = Collection.fromPairs([]);
  const fibonacci = (n) =>
    memo.getOrPut(n, () => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2)));
  expect([fibonacci(70), memo.size]).toEqual([190392490709135, 71]);
});

test('a group that was handed out is not extended in place', () => {
  const reads = [
    (c) => c.getOrDefault(1),
    (c) => c.getOrThrow(1),
    (c) => c.getOrPut(1, () => {}),
    (c) => c.removeFirst(),
  ];
  for (const read of reads) {
    const groups = Collection.of('a').groupByTo(Collection.fromPairs([]), 'length');
    const group = read(groups);
    Collection.of('b').groupByTo(groups.putFirst(1, group), 'length');
    expect([group.toArray(), groups.get(1).toArray()]).toEqual([['a'], ['a', 'b']]);
  }
});

test('getOrPut needs a function even where the key is present', () => {
  expectError(() => Collection.of(1).getOrPut(0, 5), TypeError, 'INVALID_TYPE', /create .* 5$/);
});
