// Runs random writes and queries on an indexed collection and on a model of it, and holds on to the results.
import { fail, throws } from 'node:assert';
import { setImmediate } from 'node:timers/promises';
import { inspect } from 'node:util';
import { Collection, compareBy, compareByDescending } from '../../dist/index.mjs';
import { areOfOneType, PASSES } from './conditions.mjs';
import {
  compare,
  distinctBy,
  equal,
  groups,
  isMissing,
  keyed,
  list,
  Model,
  shuffled,
} from './model.mjs';
import { seededRandom } from './random.mjs';

/** It is compared by `key`, once a process has called `defineKey` for it. */
export class Wrapped {
  constructor(key) {
    this.key = key;
  }
}

function unwrapped(value) {
  if (value instanceof Wrapped) return value.key;
  return Array.isArray(value) ? value.map(unwrapped) : value;
}

const PATHS = ['a', 'b', 'inner.c', 'tags'];
const ORDERS = [{}, {}, {}, { missing: 'first' }, { natural: true }, { ignoreCase: true }];
const NUMBERS = [NaN, -0, 0, 0.5, Infinity, -Infinity, 2 ** 31, 5e-324];
const FAULT = new Error('refused');

const fieldOf = (row, path) => (path === 'inner.c' ? row.inner?.c : row[path]);
const rawKeyOf = (row, by) =>
  Array.isArray(by) ? by.map((path) => fieldOf(row, path)) : fieldOf(row, by);
const keyOf = (row, by) => unwrapped(rawKeyOf(row, by));

/** `levels` are `[path or paths, order, descending]`. */
function sorted(model, levels) {
  const rows = model.items.map((item) => ({
    item,
    keys: levels.map(([by]) => keyOf(item[0], by)),
  }));
  rows.sort((x, y) =>
    levels.reduce(
      (sign, [, order, down], i) => sign || compare(x.keys[i], y.keys[i], order, down),
      0,
    ),
  );
  return model.like(rows.map(({ item }) => item));
}

const comparatorOf = ([[by, order, down], ...rest]) =>
  rest.reduce(
    (before, [next, options, isDown]) =>
      before[isDown ? 'thenByDescending' : 'thenBy'](next, options),
    (down ? compareByDescending : compareBy)(by, order),
  );

const sliced = (model, from, to) => model.like(model.items.slice(from, to));

const grouped = (model, by, summary) =>
  new Model(
    true,
    groups(model.items, ([row]) => keyOf(row, by)).map(([, items]) => [
      summary(items),
      rawKeyOf(items[0][0], by),
    ]),
  );

/** Says where two results differ. Rows are compared by identity. */
function differenceOf(real, model) {
  if (model instanceof Model) {
    if (real.size !== model.size) return `size ${real.size} is not ${model.size}`;
    return differenceOf([...real.entries()], model.pairs);
  }
  if (Object.is(real, model)) return undefined;
  if (!Array.isArray(real) || !Array.isArray(model) || real.length !== model.length)
    return `${inspect(real, { maxArrayLength: 5 })} is not ${inspect(model, { maxArrayLength: 5 })}`;
  for (let i = 0; i < model.length; i++) {
    const difference = differenceOf(real[i], model[i]);
    if (difference) return `[${i}] ${difference}`;
  }
  return undefined;
}

/** Draws rows and arguments. */
function drawsFrom(random, hasDefinedKeys) {
  const below = (limit) => Math.floor(random() * limit);
  const pick = (...choices) => choices[below(choices.length)];
  const times = (length, make) => Array.from({ length }, make);
  let made = 0;
  const item = () =>
    pick('a', 'b', 'ab', 'c', 1, 0, -0, NaN, null, new Date(1), [1], `t${below(200)}`);
  const pools = {
    integers: () => below(9) - 2,
    wide: () => below(1000),
    rising: () => made - below(5),
    doubles: () => (random() < 0.2 ? pick(...NUMBERS) : below(500) / 7),
    gaps: () => (random() < 0.2 ? pick(null, undefined, NaN, -0) : below(30)),
    absent: () => undefined,
    strings: () => pick('a', 'B', 'b', 'ab', 'a10', 'a9', '', undefined),
    names: () => `a${below(5000)}`,
    dates: () => new Date(below(200)),
    datesWithGaps: () => pick(null, new Date(NaN), new Date(below(9)), new Date(below(99))),
    bigints: () => pick(1n, 2n, 2n ** 70n, 1, 2.5, null),
    booleans: () => pick(true, false, undefined),
    arrays: () => times(below(4), item),
    mixed: () => pools[pick('integers', 'gaps', 'strings', 'dates', 'bigints', 'arrays')](),
    ...(hasDefinedKeys && {
      wrappedNumbers: () => new Wrapped(below(50)),
      wrappedText: () => pick(new Wrapped(pick('a', 'ab', 'b')), 'a', null),
      wrappedItems: () => times(below(3), () => new Wrapped(pick('a', 1))),
    }),
  };
  const anyPool = () => pick(...Object.values(pools));
  const tags = () =>
    pick(Array.from, Array.from, (items) => new Set(items))(times(pick(0, 1, 2, 3, 3, 20), item));
  const sources = { a: anyPool(), b: anyPool(), 'inner.c': anyPool(), plain: anyPool() };
  sources.tags = pick(tags, tags, () => (random() < 0.9 ? tags() : pick(null, 'abc', 7)));
  const drift = pick(0, 0, 0.002, 0.05);
  const row = () => {
    if (random() < drift) sources[pick('a', 'b', 'inner.c')] = anyPool();
    const [a, b, c, plain, tags] = Object.values(sources).map((source) => source());
    return { id: made++, a, b, inner: c === undefined ? null : { c }, plain, tags };
  };

  // One field gets most of the queries, since some of its structures are built only on repeated use.
  const path = () => pick('a', 'a', 'a', 'a', 'b', 'inner.c', 'plain');
  const by = () => (random() < 0.85 ? path() : times(2, path));
  const levels = () => times(pick(1, 1, 2, 3), () => [by(), pick(...ORDERS), random() < 0.5]);

  function condition() {
    const operator = pick(...Object.keys(PASSES), '=', '=', 'between', '>');
    const isContainment = operator.startsWith('contains');
    const name = isContainment && random() < 0.7 ? 'tags' : path();
    const value = () => (isContainment ? item() : random() < 0.9 ? sources[name]() : pools.mixed());
    if (operator === 'starts with') return [name, operator, pick('a', 'a1', '', 'B')];
    if (/^(not )?in$|any|all/.test(operator)) return [name, operator, times(below(4), value)];
    if (operator !== 'between') return [name, operator, value()];
    const ends = times(2, value);
    return [name, operator, areOfOneType(...unwrapped(ends)) ? ends : [ends[0], ends[0]]];
  }

  const criteria = () =>
    Object.fromEntries(times(pick(0, 1, 1, 1, 2), path).map((name) => [name, sources[name]()]));

  /** Changes a row and the objects in its fields. */
  function change(target) {
    const fresh = row();
    for (const name of ['a', 'b', 'tags']) {
      const held = target[name];
      if (random() < 0.3) target[name] = fresh[name];
      else if (held instanceof Date) held.setTime(below(200));
      else if (held instanceof Set) held.add(item()).delete(item());
      else if (Array.isArray(held)) held.splice(below(3), below(2), ...times(below(2), item));
      else if (held instanceof Wrapped) held.key = below(50);
    }
    if (target.inner) target.inner.c = fresh.inner?.c;
  }

  return { below, pick, times, row, path, by, levels, condition, criteria, change };
}

function meets(row, condition) {
  if (!Array.isArray(condition))
    return Object.entries(condition).every(([path, value]) => meets(row, [path, '=', value]));
  const [path, operator, value] = condition;
  return PASSES[operator](keyOf(row, path), unwrapped(value));
}

export async function runIndexSteps(seed, { size, isKeyed, turns, hasDefinedKeys = false }) {
  const random = seededRandom(seed);
  const { below, pick, times, row, path, by, levels, condition, criteria, change } = drawsFrom(
    random,
    hasDefinedKeys,
  );
  const log = [];
  const note = (...parts) => log.push(parts);
  const call = (real, name, ...args) => (note(name, ...args), real[name](...args));
  const lastSteps = () =>
    log
      .slice(-6)
      .map((parts) => inspect(parts, { depth: 3, breakLength: Infinity }).slice(0, 200))
      .join('\n');
  const check = (real, model) => {
    const difference = differenceOf(real, model);
    if (difference) fail(difference);
  };

  let keysMade = 0;
  const keyFrom = pick(
    (n) => `k${n}`,
    (n) => n + 1000,
    (n) => [`k${n}`, n, new Date(n), [n]][n % 4],
  );
  const newKey = () => keyFrom(keysMade++);
  // A key may be present, removed or new.
  const someKey = (model) =>
    model.isKeyed ? keyFrom(below(keysMade) + below(2) * keysMade) : below(model.size + 1);
  const count = () => pick(0, 1, 1, 2, 3, 5, 20);

  /** Each returns a collection and its model. */
  const selections = [
    ...Array(5).fill(({ real, model }, test = condition()) => [
      call(real, 'where', ...test),
      model.filter((one) => meets(one, test)),
    ]),
    ({ real, model }, test = criteria()) => [
      call(real, 'where', test),
      model.filter((one) => meets(one, test)),
    ],
    ({ real, model }, tests = times(below(4), () => pick(condition, criteria)())) => [
      call(real, 'whereAny', ...tests),
      model.filter((one) => tests.some((test) => meets(one, test))),
    ],
    ({ real, model }, order = levels()) => (
      note(order),
      [call(real, 'sortedWith', comparatorOf(order)), sorted(model, order)]
    ),
    ({ real, model }, order = levels(), [from, to] = [below(2), 1 + count()]) => (
      note(order),
      [
        call(real.sortedWith(comparatorOf(order)), 'slice', from, to),
        sliced(sorted(model, order), from, to),
      ]
    ),
    ...Array(2).fill(({ real, model }, [level] = levels(), n = count()) => [
      call(real, level[2] ? 'topBy' : 'bottomBy', n, level[0], level[1]),
      sliced(sorted(model, [level]), 0, n),
    ]),
    ({ real, model }, n = count()) => [call(real, 'take', n), sliced(model, 0, n)],
    ({ real, model }, n = count()) => [call(real, 'drop', n), sliced(model, n)],
    ({ real, model }) => [call(real, 'copyOf'), sliced(model, 0)],
    ({ real, model }) => [call(real, 'reversed'), model.like(model.items.toReversed())],
    ({ real, model }) => [call(real, 'indexedOn', pick(...PATHS)), sliced(model, 0)],
    ({ real, model }) =>
      model.isKeyed
        ? [call(real, 'values'), list(model.values)]
        : [call(real, 'copyOf'), sliced(model, 0)],
    ({ real, model }, key = by()) => [
      call(real, 'distinctBy', key),
      model.like(distinctBy(model.items, ([one]) => keyOf(one, key))),
    ],
  ];

  /** Gives a callback that also writes to `pair`, on one of its calls. */
  function meddling(pair, callback) {
    let left = pick(1, 2, 5, Infinity);
    return (value, key) => {
      if (--left === 0)
        times(3, () => (pick(...writes)(pair), check(...pick(...selections)(pair))));
      return callback(value, key);
    };
  }

  const isChosen = (one, key) => (one.id + String(key).length) % 3 > 0;
  const reports = [
    ({ real, model }) => check(real, model),
    ({ real, model }, key = someKey(model)) =>
      check(call(real, 'get', key), model.values[model.positionOfKey(key)]),
    ({ real, model }, name = path()) =>
      check(call(real, 'map', name), list(model.values.map((one) => fieldOf(one, name)))),
    ({ real, model }, key = by()) =>
      check(
        call(real, 'groupBy', key),
        grouped(model, key, (items) => model.like(items)),
      ),
    ({ real, model }, key = by()) =>
      check(
        call(real, 'groupingBy', key).eachCount(),
        grouped(model, key, (items) => items.length),
      ),
    ({ real, model }, name = path()) =>
      check(
        call(real, 'maxBy', name),
        sorted(model, [[name, {}, true]]).values.find((one) => !isMissing(keyOf(one, name))),
      ),
    (pair, key = by(), name = path()) => {
      const expected = grouped(pair.model, key, (items) => [
        items.filter((item) => isChosen(...item)).length,
        items.map((item) => item[1]),
        items.map(([one]) => fieldOf(one, name)),
      ]);
      const figures = call(pair.real, 'groupingBy', key).aggregate((of) => ({
        chosen: of.count(meddling(pair, isChosen)),
        keys: of.toArray((_, own) => own),
        fields: of.toArray(name),
      }));
      check(
        figures.mapValues(({ chosen, keys, fields }) => [chosen, keys, fields]),
        expected,
      );
    },
    (pair, expected = pair.model.filter(isChosen)) =>
      check(call(pair.real, 'filter', meddling(pair, isChosen)), expected),
    (pair, [level] = levels()) => {
      const expected = sorted(pair.model, [
        [level[0], level[1], false],
        ['id', {}, true],
      ]);
      const comparator = compareBy(level[0], level[1]).thenByDescending(
        meddling(pair, ({ id }) => id),
      );
      note(level);
      if (random() < 0.5) check(call(pair.real, 'sortedWith', comparator), expected);
      else check(call(pair.real, 'page', comparator, { size: 3 }).items, sliced(expected, 0, 3));
    },
    ...Array(2).fill(({ real, model }, order = levels(), size = 1 + count()) => {
      const expected = sorted(model, order);
      note(order);
      for (let from = 0, after; from < 4 * size && (from === 0 || after); from += size) {
        const { items, next } = call(real, 'page', comparatorOf(order), { size, after });
        check(
          [items, next === undefined],
          [sliced(expected, from, from + size), from + size >= model.size],
        );
        after = next;
      }
    }),
    (pair, name = path(), left = times(below(4), row), method = pick('innerJoin', 'leftJoin')) => {
      const expected = left.flatMap((one) => {
        const key = keyOf(one, name);
        const matches = pair.model.values.filter(
          (other) => !isMissing(key) && equal(key, keyOf(other, name)),
        );
        return (matches.length || method === 'innerJoin' ? matches : [undefined]).map((other) => [
          one,
          other,
        ]);
      });
      note(method, name, left);
      check(
        Collection.from(left)[method](
          pair.real,
          name,
          name,
          meddling(pair, (a, b) => [a, b]),
        ),
        list(expected),
      );
    },
  ];

  function put(model, key, value) {
    const at = model.isKeyed ? model.positionOfKey(key) : key;
    if (at < 0 || at === model.size) model.items.push([value, key]);
    else model.items[at] = [value, model.items[at][1]];
  }
  const spliced = (model, at, length, rows = []) =>
    model.become(model.items.toSpliced(at, length, ...rows.map((one) => [one])));
  const ifAny = (write) => (pair) =>
    pair.model.size > 0 && write(pair, below(pair.model.size), below(pair.model.size));
  const byKind = (onKeyed, onList) => (pair) => (pair.model.isKeyed ? onKeyed : onList)(pair);

  const set = ({ real, model }, key = someKey(model), value = row()) => (
    call(real, 'set', key, value),
    put(model, key, value)
  );
  const add = byKind(
    (pair) => set(pair, newKey()),
    ({ real, model }, rows = times(pick(1, 1, 2), row)) => (
      call(real, 'add', ...rows),
      spliced(model, model.size, 0, rows)
    ),
  );
  const pointWrites = [
    set,
    ifAny((pair, at) => set(pair, pair.model.items[at][1])),
    add,
    add,
    ifAny(
      ({ real, model }, at) => (call(real, 'remove', model.items[at][1]), spliced(model, at, 1)),
    ),
    ifAny(
      ({ real, model }) => (
        check(call(real, 'removeFirst'), model.items[0][0]),
        spliced(model, 0, 1)
      ),
    ),
    ifAny(
      ({ real, model }) => (
        check(call(real, 'removeLast'), model.items.at(-1)[0]),
        spliced(model, -1, 1)
      ),
    ),
  ];
  const otherWrites = [
    ifAny(
      ({ real, model }, at) => (
        check(call(real, 'removeAt', at), model.items[at][0]),
        spliced(model, at, 1)
      ),
    ),
    ({ real, model }, key = someKey(model), value = row()) => {
      if (model.positionOfKey(key) < 0) put(model, key, value);
      call(real, 'getOrPut', key, () => value);
    },
    byKind(
      (
        { real, model },
        added = keyed(times(count(), () => [someKey(model), row()])),
        name = pick('putAll', 'addAll'),
      ) => {
        call(real, name, Collection.fromPairs(added.pairs));
        for (const [key, value] of added.pairs)
          if (name === 'putAll' || model.positionOfKey(key) < 0) put(model, key, value);
      },
      ({ real, model }, rows = times(count(), row)) => (
        call(real, 'addAll', rows),
        spliced(model, model.size, 0, rows)
      ),
    ),
    byKind(
      ({ real, model }, key = someKey(model), value = row()) => {
        call(real, 'putFirst', key, value);
        put(model, key, value);
        model.items.unshift(...model.items.splice(model.positionOfKey(key), 1));
      },
      ({ real, model }, rows = times(below(3), row)) => (
        call(real, 'addFirst', ...rows),
        spliced(model, 0, 0, rows)
      ),
    ),
    byKind(
      add,
      ({ real, model }, at = below(model.size + 1), rows = times(count(), row)) => (
        call(real, 'insertAt', at, rows),
        spliced(model, at, 0, rows)
      ),
    ),
    (
      { real, model },
      at = below(model.size + 1),
      n = count(),
      rows = times(model.isKeyed ? 0 : count(), row),
    ) => (call(real, 'splice', at, n, ...rows), spliced(model, at, n, rows)),
    ifAny(
      ({ real, model }, i, j) => (
        call(real, 'swap', i, j),
        model.become(model.items.with(i, model.items[j]).with(j, model.items[i]))
      ),
    ),
    ifAny(
      ({ real, model }, i, j) => (
        call(real, 'move', i, j),
        model.become(model.items.toSpliced(i, 1).toSpliced(j, 0, model.items[i]))
      ),
    ),
    ifAny(({ real, model }, from, _, to = from + count(), value = row()) => {
      call(real, 'fill', value, from, to);
      model.become(model.items.map((item, i) => (i >= from && i < to ? [value, item[1]] : item)));
    }),
    ({ real, model }, [level] = levels()) => (
      call(real, level[2] ? 'sortByDescending' : 'sortBy', level[0], level[1]),
      model.become(sorted(model, [level]).items)
    ),
    ({ real, model }) => (
      call(real, 'sortWith', (x, y) => x.id - y.id),
      model.become(sorted(model, [['id']]).items)
    ),
    ({ real, model }) => (call(real, 'reverse'), model.become(model.items.toReversed())),
    ({ real, model }, key = random()) => (
      call(real, 'shuffle', seededRandom(key)),
      model.become(shuffled(model.items, seededRandom(key)))
    ),
    ({ real, model }, every = pick(2, 9, 1000), isGone = ({ id }) => id % every === 1) => {
      if (random() < 0.5) call(real, 'removeWhile', isGone);
      else call(real, 'retainWhile', (one) => !isGone(one));
      model.become(model.items.filter(([one]) => !isGone(one)));
    },
    ({ real, model }, gone = model.values.filter(() => random() < 0.1)) => {
      if (random() < 0.5) call(real, 'removeAll', gone);
      else
        call(
          real,
          'retainAll',
          model.values.filter((one) => !gone.includes(one)),
        );
      model.become(model.items.filter(([one]) => !gone.includes(one)));
    },
    ({ real, model }, other = row(), next = (one) => (one.id % 9 ? one : other)) => (
      call(real, 'replaceAll', next),
      model.become(model.items.map(([one, key]) => [next(one), key]))
    ),
    (pair) => (random() < 0.2 ? (call(pair.real, 'clear'), pair.model.become([])) : add(pair)),
  ];
  const writes = random() < 0.5 ? pointWrites : [...pointWrites, ...pointWrites, ...otherWrites];

  const isValidated = random() < 0.3;
  function refusedWrite({ real, model, isChecked }) {
    const bad = Object.defineProperty(row(), isChecked ? 'isValid' : pick('a', 'tags'), {
      get() {
        throw FAULT;
      },
    });
    const batch = model.isKeyed
      ? new Map([
          [someKey(model), row()],
          ['bad', bad],
        ])
      : [row(), bad];
    const calls = [
      ['set', someKey(model), bad],
      ['addAll', batch],
      ...(model.size > 0
        ? [
            ['fill', bad],
            ['replaceAll', () => bad],
          ]
        : []),
      ...(model.isKeyed
        ? [
            ['putAll', batch],
            ['putFirst', someKey(model), bad],
          ]
        : [
            ['splice', 0, 1, ...batch],
            ['addFirst', ...batch],
            ['insertAt', 0, batch],
          ]),
    ];
    throws(
      () => call(real, ...pick(...calls)),
      (error) => error === FAULT,
    );
    check(real, model);
  }

  const start = isKeyed ? keyed(times(size, () => [newKey(), row()])) : list(times(size, row));
  const source = isKeyed ? Collection.fromPairs(start.pairs) : Collection.init(start.values);
  const validated = isValidated ? source.validated((one) => one.isValid !== false) : source;
  const main = { real: validated.indexedOn(...PATHS), model: start, isChecked: isValidated };
  /** Those that may be queried and written to. */
  let open = [];
  /** Checks of results that were taken earlier. */
  const [later, jobs] = [[], []];
  const finishJobs = async () => {
    for (const [job, model] of jobs.splice(0)) check(await job, model);
  };

  const holds = [
    ({ real, model }) => {
      const [iterator, pairs] = [call(real, 'entries')[Symbol.iterator](), model.pairs];
      if (pairs.length > 0) check(iterator.next().value, pairs.shift());
      later.push(() => check([...iterator], pairs));
    },
    ({ real, model: { values } }, array = call(real, 'asArray')) =>
      later.push(() => check(array, values)),
    ({ real, model }, key = by()) =>
      jobs.push([call(real.inBackground(), 'sortedBy', key), sorted(model, [[key]])]),
    ({ real, model }, key = by()) =>
      jobs.push([
        call(real.inBackground(), 'groupBy', key),
        grouped(model, key, (items) => model.like(items)),
      ]),
  ];

  /** Other collections that have the row are stale from here on, and only their elements are checked. */
  async function changeInPlace() {
    await finishJobs();
    const target = main.model.values[below(main.model.size)];
    if (target === undefined) return;
    open = [];
    change(target);
    for (const [one, key] of main.model.items.slice()) if (one === target) set(main, key, target);
  }

  const changeRate = pick(0, 0.02, 0.15);
  try {
    for (let turn = 0; turn < turns; turn++) {
      const pair = open.length === 0 || random() < 0.65 ? main : pick(...open.slice(-4));
      const roll = random();
      note(pair === main ? 'main' : `result ${open.indexOf(pair)}`);
      if (random() < changeRate) await changeInPlace();
      else if (roll < 0.45) {
        const [real, model] = pick(...selections)(pair);
        const steps = log.slice(-3);
        open.push({ real, model });
        later.push(
          () => (
            note('held', ...steps),
            check([real, real.storageInfo().indexedOn], [model, PATHS])
          ),
        );
        if (random() < 0.4) check(real, model);
      } else if (roll < 0.6) pick(...reports)(pair);
      else if (roll < 0.92) pick(...writes)(pair);
      else if (roll < 0.93) times(Math.min(2 * size, 150), () => pick(...pointWrites)(pair));
      else if (roll < 0.95) refusedWrite(pair);
      else if (roll < 0.98) pick(...holds)(pair);
      else if (roll < 0.99) await setImmediate();
      else later.splice(below(later.length), 1)[0]?.();
    }
    await finishJobs();
    check(main.real, main.model);
    for (const checkLater of later) checkLater();
  } catch (cause) {
    throw new Error(`seed '${seed}': ${cause.message}, after\n${lastSteps()}`, { cause });
  }
}
