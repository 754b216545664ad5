// Random steps over several collections and their sources. After each, every collection, source,
// exported array and open iterator must hold what its own model says: no write may leak.
import fc from 'fast-check';
import { Collection } from 'kollect';
import { test } from 'vitest';
import { expectMatch } from '../support/match.mjs';
import { keyed, list, sortedBy, valueOf } from '../support/model.mjs';
import { times } from '../support/pools.mjs';
import { runs, seed, SHARING, timeout } from '../support/runs.mjs';

const SLOTS = 3;
const counting = (size) => times(size, (i) => (i * 7) % 100);
const SOURCES = {
  array: counting,
  Float64Array: (size) => new Float64Array(counting(size)),
  Int32Array: (size) => new Int32Array(counting(size)),
  Map: (size) => new Map(counting(size).map((value, i) => [`key ${i}`, value])),
};

class World {
  /** Each is `{ real, model, borrows }`, where `borrows` says that source writes show through. */
  slots = [];
  /** Replaced collections, which are still sharers. */
  dropped = [];
  views = [];
  iterators = [];

  constructor(kind, size) {
    this.source = SOURCES[kind](size);
    this.isKeyed = kind === 'Map';
    this.sourceModel = this.isKeyed ? keyed([...this.source]) : list(this.source);
    const first = this.open('from');
    this.slots = [first, copy(first, first.real.copyOf()), this.open('init')];
  }

  open(how) {
    const model = this.sourceModel.like(this.sourceModel.items);
    return { real: Collection[how](this.source), model, borrows: how === 'init' && !this.isKeyed };
  }

  place(index, slot) {
    if (!this.slots[index].borrows) this.dropped = [...this.dropped.slice(-1), this.slots[index]];
    this.slots[index] = slot;
  }

  check() {
    for (const { real, model } of [...this.slots, ...this.dropped])
      expectMatch(real, model, 'collection');
    for (const { view, values } of this.views) expectMatch(view, values, 'asArray');
    expectMatch([...this.source.values()], this.sourceModel.values, 'source');
  }
}

const copy = (slot, real) => ({ real, model: slot.model.like(slot.model.items), borrows: false });
const keyAt = (model, n) => (model.size > 0 ? model.items[n % model.size][1] : 0);
const put = (model, key, value) => model.become(keyed([...model.pairs, [key, value]]).items);

/** Whether a write that changes nothing ends a borrow is left open, so a real one follows it. */
const write = (change) => (world, slot, step) => {
  change(slot.real, slot.model, step, world);
  if (slot.borrows) {
    slot.real.add(step.value);
    slot.model.addAll([[step.value]]);
  }
  slot.borrows = false;
};

/** A write that takes two positions, of which an empty collection has none. */
const writeAt = (change) =>
  write((c, m, { n, value }) => m.size > 0 && change(c, m, n % m.size, (n >> 2) % m.size, value));

const share = (make) => (world, slot, step) => world.place(step.other, copy(slot, make(slot.real)));

function advance(iterator, count) {
  for (const value of iterator.rest.splice(0, count)) {
    expectMatch(iterator.real.next().value, value, 'iterator');
  }
  if (iterator.rest.length === 0) expectMatch(iterator.real.next().done, true, 'iterator done');
}

const STEPS = {
  copyOf: share((c) => c.copyOf()),
  init: share((c) => Collection.init(c)),
  from: share((c) => Collection.from(c)),
  validated: share((c) => c.validated(() => true)),
  takeAll: share((c) => c.take(c.size)),
  filterAll: share((c) => c.filter(() => true)),
  borrow: (world, _, step) => world.place(step.other, world.open('init')),
  snapshot: (world, _, step) => world.place(step.other, world.open('from')),

  set: write((c, m, { n, value }) => {
    c.set(keyAt(m, n), value);
    put(m, keyAt(m, n), value);
  }),
  append: write((c, m, { n, value }) => {
    const key = m.isKeyed ? `new ${n}` : m.size;
    if (m.isKeyed) c.set(key, value);
    else c.add(value);
    put(m, key, value);
  }),
  remove: write((c, m, { n }) => {
    const at = n % 2 === 0 ? 0 : n % Math.max(m.size, 1);
    c.remove(keyAt(m, at));
    m.become(m.items.toSpliced(at, 1));
  }),
  addAll: write((c, m, { other }, world) => {
    // Doubling at every step would outgrow the time allowed.
    const from = m.size < 2 * SHARING ? world.slots[other] : { real: [], model: list([]) };
    c.addAll(from.real);
    m.addAll(from.model.items);
  }),
  fill: write((c, m, { n, value }) => {
    c.fill(value, 0, n % 9);
    m.become(m.items.map((item, i) => (i < n % 9 ? [value, item[1]] : item)));
  }),
  removeWhile: write((c, m, { n }) => {
    c.removeWhile((value) => value === n % 100);
    m.become(m.items.filter(([value]) => value !== n % 100));
  }),
  prepend: write((c, m, { n, value }) => {
    const key = n % 2 === 0 ? `new ${n}` : keyAt(m, n);
    if (m.isKeyed) c.putFirst(key, value);
    else c.addFirst(value);
    m.become([[value, key], ...m.items.filter((item) => !m.isKeyed || item[1] !== key)]);
  }),
  getOrPut: write((c, m, { n, value }) => {
    const key = m.isKeyed ? `new ${n % 3}` : m.size;
    c.getOrPut(key, () => value);
    m.addAll([[value, key]]);
  }),
  removeFirst: write((c, m) => {
    expectMatch(c.removeFirst(), m.values[0], 'removeFirst');
    m.become(m.items.slice(1));
  }),
  removeLast: write((c, m) => {
    expectMatch(c.removeLast(), m.values.at(-1), 'removeLast');
    m.become(m.items.slice(0, -1));
  }),
  removeAt: writeAt((c, m, at) => {
    expectMatch(c.removeAt(at), m.values[at], 'removeAt');
    m.become(m.items.toSpliced(at, 1));
  }),
  insertAt: writeAt((c, m, at, _, value) => {
    if (m.isKeyed) return;
    c.insertAt(at, [value, value]);
    m.become(m.items.toSpliced(at, 0, [value], [value]));
  }),
  splice: writeAt((c, m, at, other, value) => {
    const values = m.isKeyed ? [] : [value];
    c.splice(at, other % 4, ...values);
    m.become(m.items.toSpliced(at, other % 4, ...list(values).items));
  }),
  swap: writeAt((c, m, a, b) => {
    c.swap(a, b);
    m.become(m.items.with(a, m.items[b]).with(b, m.items[a]));
  }),
  move: writeAt((c, m, from, to) => {
    c.move(from, to);
    m.become(m.items.toSpliced(from, 1).toSpliced(to, 0, m.items[from]));
  }),
  replaceAll: write((c, m, { n, value }) => {
    const transform = (own) => (own === n % 100 ? value : own);
    c.replaceAll(transform);
    m.become(m.items.map(([own, key]) => [transform(own), key]));
  }),
  reverse: write((c, m) => (c.reverse(), m.become(m.items.toReversed()))),
  sort: write((c, m) => (c.sort(), m.become(sortedBy(m.items, valueOf)))),
  clear: write((c, m) => (c.clear(), m.become([]))),
  writeWhileReading: write((c, m, { n, value }) => {
    const seen = [];
    c.forEach((own) => seen.push(own) === 1 && c.set(keyAt(m, n), value));
    expectMatch(seen, m.values, 'forEach');
    if (m.size > 0) put(m, keyAt(m, n), value);
  }),

  dispose(_, slot, { n }) {
    slot.real[n % 2 === 0 ? 'dispose' : Symbol.dispose]();
    slot.model.become([]);
    slot.borrows = false;
  },
  asArray(world, slot) {
    const view = slot.real.asArray();
    expectMatch(view, slot.model.values, 'asArray');
    // Over a borrowed array the view may be the source itself, which is checked anyway.
    if (view !== world.source) world.views.push({ view, values: slot.model.values });
  },
  writeSource(world, _, { n }) {
    const { source, sourceModel } = world;
    const [key, value] = [keyAt(sourceModel, n), 1000 + n];
    if (world.isKeyed) source.set(key, value);
    else source[key] = value;
    put(sourceModel, key, value);
    for (const slot of world.slots) if (slot.borrows) put(slot.model, key, value);
    // What an open iterator over the source sees of this write is left open.
    world.iterators = world.iterators.filter((iterator) => !iterator.borrows);
  },
  iterate(world, { real, model, borrows }, { n }) {
    const iterator =
      n % 2 === 0
        ? { real: real[Symbol.iterator](), rest: model.values, borrows }
        : { real: real.entries(), rest: model.pairs, borrows };
    advance(iterator, 1);
    world.iterators.push(iterator);
  },
  advance: (world, _, { n }) => world.iterators.forEach((iterator) => advance(iterator, n % 3)),
  abandon: (world) => world.iterators.shift()?.real.return?.(),
};

const slotIndex = fc.nat(SLOTS - 1);
const steps = fc.array(
  fc.record({
    name: fc.noBias(fc.constantFrom(...Object.keys(STEPS))),
    slot: slotIndex,
    other: slotIndex,
    n: fc.nat(999),
    value: fc.constantFrom(101, -5, 0.5, -0, NaN, 2 ** 40, 'text', undefined),
  }),
  { maxLength: 30, size: 'max' },
);

for (const kind of Object.keys(SOURCES)) {
  test.for([4, SHARING, SHARING + 40])(
    `no write leaks among sharers of a %i-element ${kind}`,
    { timeout },
    (size) => {
      const property = fc.property(steps, (script) => {
        const world = new World(kind, size);
        for (const step of script) {
          STEPS[step.name](world, world.slots[step.slot], step);
          world.check();
        }
        for (const iterator of world.iterators) advance(iterator, Infinity);
      });
      fc.assert(property, { seed: seed + size + 1000 * kind.length, numRuns: 60 * runs });
    },
  );
}
