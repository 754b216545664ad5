import { NumberIndex } from '../../support/number-index.js';
import { WideMap } from '../../support/wide-map.js';
import { NO_GROUP, type Groups } from '../kernels.js';
import { scratch } from '../scratch.js';

interface Table<K> {
  get(key: K): number;
  add(key: K, id: number): void;
}

class StringIndex implements Table<string> {
  private readonly ids = new WideMap();

  get(key: string): number {
    return this.ids.get(key) ?? -1;
  }

  add(key: string, id: number): void {
    this.ids.set(key, id);
  }
}

export function groupNumbers(keys: Float64Array, count: number, heldCount: number): Groups {
  return group(new NumberIndex(count), keys, count, heldCount);
}

export function groupStrings(keys: readonly string[], count: number, heldCount: number): Groups {
  return group(new StringIndex(), keys, count, heldCount);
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
