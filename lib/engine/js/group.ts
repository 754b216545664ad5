import { NumberIndex } from '../../support/number-index.js';
import { WideMap } from '../../support/wide-map.js';
import { NO_GROUP, type Groups } from '../kernels.js';
import { scratch } from '../scratch.js';

interface Table<K> {
  get(key: K): number;
  add(key: K, id: number): void;
}

/** Groups the first `heldCount` of `keys`, and looks the rest up among those groups. */
export function groupNumbers(keys: Float64Array, count: number, heldCount: number): Groups {
  return group(new NumberIndex(count), keys, count, heldCount);
}

export function groupStrings(keys: readonly string[], count: number, heldCount: number): Groups {
  const ids = new WideMap();
  const table = { get: (key: string) => ids.get(key) ?? -1, add: ids.set.bind(ids) };
  return group(table, keys, count, heldCount);
}

function group<K>(idByKey: Table<K>, keys: ArrayLike<K>, count: number, heldCount: number): Groups {
  const ids = scratch.uint32(count);
  const firsts = scratch.uint32(heldCount);
  let groups = 0;
  for (let i = 0; i < count; i++) {
    let id = idByKey.get(keys[i]);
    if (id < 0 && i < heldCount) {
      firsts[groups] = i;
      idByKey.add(keys[i], (id = groups++));
    }
    ids[i] = id < 0 ? NO_GROUP : id;
  }
  return { ids, firsts, count: groups };
}
