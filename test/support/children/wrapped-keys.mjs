// Prints where keys wrapped in instances give other results than bare ones, which are taken first,
// while no key is defined.
import { Collection, defineKey, Sequence } from 'kollect';
import { seededRandom } from '../random.mjs';
import { runs, seed } from '../runs.mjs';
import { setSizes, SMALL_SIZES } from '../sizes.mjs';
import { FORMS, IN_BACKGROUND, ON_KEYS, ON_ROWS, SELECTING } from './key-calls.mjs';

class Box {
  constructor(key) {
    this.key = key;
  }
}
class SubBox extends Box {}

const POOLS = {
  integers: (n) => n,
  strings: (n) => `key ${n}`,
  dates: (n) => new Date(n),
  arrays: (n) => [n % 3, `${n >> 2}`],
  gaps: (n) => [null, n, undefined, n + 0.5, NaN][n % 5],
  mixed: (n) => [n, `${n}`, BigInt(n), n > 4, null, new Date(n), [n]][n % 7],
};
const WRAPPERS = {
  all: (key, random) => (random() < 0.2 ? new SubBox(new Box(key)) : new Box(key)),
  some: (key, random) => (random() < 0.5 ? new Box(key) : key),
};

/** Text that is the same for a key and for its wrapper. */
function textOf(value) {
  if (value instanceof Box) return textOf(value.key);
  if (typeof value !== 'object' || value === null) return `${typeof value} ${value}`;
  if (value instanceof Date) return `date ${+value}`;
  if ('i' in value) return `row ${value.i}`;
  if (value instanceof Collection && !value.isPacked()) return textOf(value.entries());
  return `[${Array.from(Symbol.iterator in value ? value : Object.entries(value), textOf)}]`;
}

async function resultsOf(pool, size, round, wrapper) {
  const [random, chance] = [0, 1].map((n) => seededRandom(`${seed} ${round} ${pool} ${size} ${n}`));
  const draw = (length) =>
    Array.from({ length }, () => POOLS[pool]((random() * (5 + size / 3)) | 0));
  const wrap = (keys) => keys.map((key) => wrapper(key, chance));
  const rowsOf = (keys) => keys.map((k, i) => ({ i, g: i % 3, k }));
  const bare = draw(size);
  const [keys, others] = [wrap(bare), wrap([bare[1], ...draw(Math.min(size, 40))])];
  const given = { bare, keys, others, one: wrap(bare.slice(-1))[0], otherRows: rowsOf(others) };
  const rows = rowsOf(keys);
  const originals = new Set([...keys, ...others, undefined]);
  const results = [];
  const record = async (form, collection, calls) => {
    for (const [name, call] of calls) {
      let text;
      try {
        let result = await call(collection, given);
        if (result instanceof Sequence) result = Collection.from(result);
        text = textOf(result);
        const isMany = result instanceof Collection || result instanceof Set;
        if (
          calls === SELECTING &&
          ![...(isMany ? result : [result])].every((v) => originals.has(v))
        )
          text = 'not the original values';
      } catch (error) {
        if (error.code === undefined) throw error;
        text = error.code;
      }
      results.push([`${name}, ${form} of ${size} ${pool}`, text]);
    }
  };
  for (const [form, make] of Object.entries(FORMS)) {
    await record(form, make(keys), SELECTING);
    await record(form, make(keys), ON_KEYS);
    await record(form, make(rows), ON_ROWS);
  }
  await record('indexed list', Collection.from(rows).indexedOn('k', 'g'), ON_ROWS);
  await record('job', Collection.from(keys).inBackground(), IN_BACKGROUND.keys);
  await record('job', Collection.from(rows).inBackground(), IN_BACKGROUND.rows);
  return results;
}

async function allResults(wrapperFor) {
  const results = [];
  for (let round = 0; round < runs; round++) {
    for (const [n, pool] of Object.keys(POOLS).entries()) {
      results.push(await resultsOf(pool, 7, round, wrapperFor(n + round + 1)));
      if (n < 2) results.push(await resultsOf(pool, 300, round, wrapperFor(n + round)));
      // At these sizes, a short list takes the paths of a long one.
      const restore = setSizes(SMALL_SIZES);
      results.push(await resultsOf(pool, 41, round, wrapperFor(n + round)));
      restore();
    }
  }
  return results.flat();
}

const expected = await allResults(() => (key) => key);
defineKey(Box, (box) => box.key);
const actual = await allResults((turn) => (turn % 2 ? WRAPPERS.some : WRAPPERS.all));
const differing = expected.filter(([, text], i) => text !== actual[i][1]).map(([name]) => name);
const answered = expected.filter(([, text]) => !/^(ERR_|not the)/.test(text)).length;
console.log(JSON.stringify({ differing, answered: answered / expected.length }));
