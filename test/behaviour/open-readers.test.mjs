// Readers that stay open across edits, against plain arrays. Nothing here reads a whole collection
// between edits, since that would close the gaps that the readers have to cross.
import { Collection } from 'kollect';
import { expect, test } from 'vitest';
import { expectError, expectSame } from '../support/expect.mjs';
import { times } from '../support/pools.mjs';
import { seededRandom } from '../support/random.mjs';
import { runs, seed } from '../support/runs.mjs';

/** Each gives a function that checks the reader a little further, to the end if it is given Infinity. */
function stepping(iterator, expected, text = (value) => value) {
  let at = 0;
  return (count) => {
    for (; count > 0 && at <= expected.length; count--, at++) {
      const { done, value } = iterator.next();
      if (done !== (at === expected.length) || (!done && text(value) !== text(expected[at])))
        expect.fail(`at ${at}: expected ${expected[at]}, got ${value}`);
    }
  };
}

function listing(list, expected, below) {
  return (count) => {
    const from = count === Infinity ? 0 : below(2) * Math.max(expected.length - count, 0);
    expectSame(list.slice(from, from + count).toArray(), expected.slice(from, from + count));
  };
}

const READERS = [
  (c, keys, values) => stepping(c[Symbol.iterator](), values),
  (c, keys, values) =>
    stepping(
      c.entries(),
      values.map((value, i) => [keys[i], value]),
      String,
    ),
  (c, keys) => stepping(c.keys()[Symbol.iterator](), keys),
  (c, keys, values) => stepping(c.values()[Symbol.iterator](), values),
  (c, keys, values, below) => listing(c.keys(), keys, below),
  (c, keys, values, below) => listing(c.values(), values, below),
  (c, keys, values, below) => {
    let at = below(values.length + 1);
    const iterator = c.listIterator(at);
    return (count) => {
      const seen = [];
      for (let i = 0; i < count && iterator.hasPrevious(); i++) seen.unshift(iterator.previous());
      expectSame(seen, values.slice(Math.max(at - count, 0), at));
      at -= seen.length;
      const ahead = values.slice(at, at + 2 * count);
      expectSame(
        ahead.map(() => iterator.next()),
        ahead,
      );
      at += ahead.length;
    };
  },
];

/** Each edits the collection and its entries alike, at the positions `a` and `b`. */
const EDITS = {
  set: (c, m, a, b, key, value) => (c.set(key, value), (m[a] = [m[a][0], value])),
  remove: (c, m, a, b, key) => (c.remove(key), m.splice(a, 1)),
  removeAt: (c, m, a) => (c.removeAt(a), m.splice(a, 1)),
  append: (c, m, a, b, key, value) => (
    c.set(c.isPacked() ? c.size : value, value),
    m.push([value, value])
  ),
  prepend(c, m, a, b, key, value) {
    if (c.isPacked()) c.addFirst(value);
    else c.putFirst(b % 2 ? key : value, value);
    m.unshift([!c.isPacked() && b % 2 ? m.splice(a, 1)[0][0] : value, value]);
  },
  swap: (c, m, a, b) => (c.swap(a, b), ([m[a], m[b]] = [m[b], m[a]])),
};
const RARE_EDITS = {
  move: (c, m, a, b) => (c.move(a, b), m.splice(b, 0, ...m.splice(a, 1))),
  splice: (c, m, a, b) => (c.splice(a, b % 4), m.splice(a, b % 4)),
  fill(c, m, a, b, key, value) {
    c.fill(value, a, Math.min(a + 3, m.length));
    m.slice(a, a + 3).forEach(([own], i) => (m[a + i] = [own, value]));
  },
  insert: (c, m, a, b, key, value) =>
    c.isPacked() && (c.insertAt(a, [value]), m.splice(a, 0, [value, value])),
};

test.each([
  ['list', 20],
  ['list', 700],
  ['column', 700],
  ['keyed collection', 20],
  ['keyed collection', 150],
  ['keyed collection', 700],
])('readers of a %s of %i see no later edit', (kind, size) => {
  const random = seededRandom(`${seed} ${kind} ${size}`);
  const below = (count) => Math.floor(random() * count);
  const pick = (choices) => choices[below(choices.length)];
  const isKeyed = kind === 'keyed collection';
  for (let run = 0; run < 2 * runs; run++) {
    const entries = times(size, (i) => [-1 - i, i + 0.5]);
    const values = entries.map(([, value]) => value);
    const c = isKeyed
      ? Collection.fromPairs(entries)
      : Collection.from(kind === 'list' ? values : Float64Array.from(values));
    // Edits that crowd at a few places make long runs of gaps.
    const somewhere = () => {
      const { length } = entries;
      const near = pick([0, length - 4, length >> 1, below(length)]);
      return Math.min(Math.max(near + below(4), 0), length - 1);
    };
    const readers = [];
    for (let step = 0; step < 400 && entries.length > 0; step++) {
      const [a, b] = [somewhere(), somewhere()];
      const edit = pick(Object.values(below(30) === 0 ? RARE_EDITS : EDITS));
      edit(c, entries, a, b, isKeyed ? entries[a][0] : a, 1000 + step);
      const keys = entries.map(([key], i) => (isKeyed ? key : i));
      const held = entries.map(([, value]) => value);
      expectSame(
        [c.size, c.keyAt(b), c.at(b), c.get(keys[b])],
        [keys.length, keys[b], held[b], held[b]],
      );
      expectSame(c.slice(a, a + 5).toArray(), held.slice(a, a + 5));
      if (below(8) === 0) readers.push(pick(READERS)(c, keys, held, below));
      if (below(3) === 0) pick(readers)?.(below(5));
    }
    for (const reader of readers) reader(Infinity);
    expectSame(
      c.toArray(),
      entries.map(([, value]) => value),
    );
  }
});

test.each([
  ['list', (numbers) => numbers],
  ['keyed collection', (numbers) => numbers.flip()],
])('long groups of a %s that were read, or shown to a check, stay as they were', (_, make) => {
  const shown = [];
  const groups = Collection.fromPairs([]).validated((group) => {
    shown.push([group, group.size]);
    return group.size <= 600;
  });
  const all = make(Collection.range(0, 1300));
  const extend = (from, to) => all.slice(from, to).groupByTo(groups, (n) => n % 2);
  for (let from = 0; from < 1200; from += 100) extend(from, from + 100);
  expectError(() => extend(1200, 1202), TypeError, 'VALIDATION', 'groupByTo');
  const taken = groups.values().map((group) => [group, 600]);
  expect(taken.size).toBe(2);
  for (const [group, size] of [...shown, ...taken]) {
    const expected = times(size, (i) => 2 * i + group.first());
    expect([group.isPacked(), group.size, group.last()]).toEqual([
      all.isPacked(),
      size,
      expected.at(-1),
    ]);
    expectSame(group.takeLast(2).keys().toArray(), all.isPacked() ? [0, 1] : expected.slice(-2));
    expectSame(group.toArray(), expected);
    group.set(all.isPacked() ? 0 : expected[0], expected[0]).removeLast();
    group.set(all.isPacked() ? size - 1 : expected.at(-1), expected.at(-1));
  }
});
