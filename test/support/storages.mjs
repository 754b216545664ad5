// Every way in which a collection can hold its elements, each built beside its model.
import { Collection } from 'kollect';
import { fingerprint, list, Model } from './model.mjs';
import { anyValue, below, column, pick, times } from './pools.mjs';
import { withSizes } from './sizes.mjs';

const withHoles = (values) => {
  const array = [...values];
  values.forEach((value, i) => value === undefined && i % 2 === 0 && delete array[i]);
  return array;
};

// `source` is what the collection borrows. `witness` reads elements that no write may change.
function borrowed(source) {
  return { real: Collection.init(source), source, witness: () => Array.from(source) };
}

const owned = (source) => ({ real: Collection.from(source), source });

function shared(source) {
  const first = Collection.from(source);
  return { real: first.copyOf(), witness: () => first.toArray() };
}

function exposed(source) {
  const real = Collection.from(source);
  const view = real.asArray();
  return { real, witness: () => Array.from(view) };
}

function afterRemovingFirst(values, random) {
  const extra = 1 + below(random, 40);
  const real = Collection.from(Array(extra).fill(0).concat(values));
  times(extra, () => real.remove(0));
  return { real };
}

/** A result that stays in chunks until a method needs one array. */
function unbuilt(source, random) {
  const chunkBits = source.length > 100 ? pick(random, [4, 7]) : below(random, 4);
  const sizes = { tiny: 0, minChunked: 1, maxChunked: Infinity, chunkBits };
  return { real: withSizes(sizes, () => Collection.init(source).map((value) => value)), source };
}

/** A group in one bundle with a neighbour on each side, which must never show. */
function bundled(values) {
  const rows = Collection.init(['before', ...values, 'after']);
  const keyOf = (_, i) => (i === 0 ? 'first' : i > values.length ? 'last' : 'middle');
  const sizes = { tiny: 0, maxSplitDirectly: 0, minBundledGroups: 1, bundle: rows.size };
  const groups = withSizes(sizes, () => rows.groupBy(keyOf));
  // No group is empty.
  return { real: groups.get('middle') ?? groups.get('last').drop(1) };
}

const plain = (build) => (random, size, pool, arrange) => {
  const values = arrange(column(random, size, pool));
  return { ...build(withHoles(values), random), model: list(values) };
};

const typed = (types) => (random, size, pool, arrange) => {
  const Type = pick(random, types);
  const drawn = column(random, size, Type.name.startsWith('Big') ? 'bigints' : 'numbers');
  const values = arrange(Array.from(new Type(drawn)));
  // A window on a larger buffer shows up any kernel that ignores the offset or the length.
  const offset = below(random, 3);
  const source = new Type(size + 4).fill('99');
  source.set(values, offset);
  const build = pick(random, [borrowed, borrowed, owned, shared]);
  return { ...build(source.subarray(offset, offset + size)), model: list(values) };
};

function distinctKeys(random, size) {
  const filler = pick(random, [(i) => `key ${i}`, (i) => size - i - 1, (i) => i + 0.5]);
  const oddShare = pick(random, [0, 0.5, 1]) * Math.min(1, 50 / size);
  const keys = new Map();
  for (let i = 0; keys.size < size; i++) {
    const key = random() < oddShare ? anyValue(random) : filler(i);
    keys.set(fingerprint(key), key);
  }
  return [...keys.values()];
}

const keyed = (build) => (random, size, pool, arrange) => {
  const keys = distinctKeys(random, size);
  const items = arrange(column(random, size, pool)).map((value, i) => [value, keys[i]]);
  const model = new Model(true, items);
  return { ...build(model.pairs, random), model };
};

function afterRemovals(pairs, random) {
  const share = pick(random, [0.05, 0.6]);
  const all = [['doomed', 0]];
  pairs.forEach((pair, i) => {
    all.push(pair);
    if (random() < share) all.push([`doomed ${i}`, 0]);
  });
  const real = Collection.fromPairs(all);
  for (const [key] of all) if (typeof key === 'string' && /^doomed/.test(key)) real.remove(key);
  return { real };
}

const storages = {
  'borrowed array': plain(borrowed),
  'owned array': plain(owned),
  'shared array': plain(shared),
  'exposed array': plain(exposed),
  'list after remove(0)': plain(afterRemovingFirst),
  'unbuilt result': plain(unbuilt),
  'bundled group': plain(bundled),
  keyed: keyed((pairs) => ({ real: Collection.fromPairs(pairs) })),
  'shared keyed': keyed((pairs) => shared(Collection.fromPairs(pairs))),
  'keyed after removals': keyed(afterRemovals),
  Float64Array: typed([Float64Array]),
  Float32Array: typed([Float32Array]),
  Int32Array: typed([Int32Array]),
  Uint8Array: typed([Uint8Array]),
  BigInt64Array: typed([BigInt64Array]),
  'another typed array': typed([
    ...[Int8Array, Uint8ClampedArray, Int16Array, Uint16Array, Uint32Array, BigUint64Array],
  ]),
};

export const storageNames = Object.keys(storages);

/** Gives `{ real, model, source?, witness? }`. A typed array ignores `pool`. */
export function build(storage, random, size, pool = 'any', arrange = (values) => values) {
  return storages[storage](random, size, pool, arrange);
}
