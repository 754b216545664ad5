import { WideMap } from '../../values/wide-map.js';
import { NO_GROUP, type Groups } from '../kernels.js';
import { scratch } from '../scratch.js';

/** A Map serves numbers and strings alike. */
export function groupByMap(keys: ArrayLike<unknown>, count: number, founders: number): Groups {
  const ids = scratch.uint32(count);
  const firsts = scratch.uint32(founders);
  const idByKey = new WideMap();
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
