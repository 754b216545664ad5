import { PairTable } from '../../support/pair-table.js';
import { WideMap } from '../../support/wide-map.js';
import { NO_GROUP, type Groups } from '../kernels.js';
import { scratch } from '../scratch.js';

interface Table<K> {
  get(key: K): number | undefined;
  set(key: K, id: number): void;
}

const number = new Float64Array(1);
const halves = new Int32Array(number.buffer);

/** Hashes a number's bits, where a Map would box each one. */
class NumberTable implements Table<number> {
  private readonly pairs = new PairTable();

  get(key: number): number | undefined {
    load(key);
    const id = this.pairs.get(halves[0], halves[1]) - 1;
    return id < 0 ? undefined : id;
  }

  set(key: number, id: number): void {
    load(key);
    this.pairs.add(halves[0], halves[1], id + 1);
  }
}

// Adding 0 turns -0 into 0, which frees the bits of -0 to stand for every NaN.
function load(key: number): void {
  number[0] = key === key ? key + 0 : -0;
}

export function groupNumbers(keys: Float64Array, count: number, founders: number): Groups {
  return group(new NumberTable(), keys, count, founders);
}

export function groupStrings(keys: readonly string[], count: number, founders: number): Groups {
  return group(new WideMap(), keys, count, founders);
}

function group<K>(idByKey: Table<K>, keys: ArrayLike<K>, count: number, founders: number): Groups {
  const ids = scratch.uint32(count);
  const firsts = scratch.uint32(founders);
  let groups = 0;
  for (let i = 0; i < count; i++) {
    let id = idByKey.get(keys[i]);
    if (id === undefined && i < founders) {
      firsts[groups] = i;
      idByKey.set(keys[i], (id = groups++));
    }
    ids[i] = id ?? NO_GROUP;
  }
  return { ids, firsts, count: groups };
}
