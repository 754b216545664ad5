import { blocking, run } from '../algorithms/driver.js';
import { groupRows } from '../algorithms/group.js';
import { keyListOf } from '../algorithms/keys.js';
import { matchKeys } from '../algorithms/matching.js';
import type { Collection } from '../collection/collection.js';
import { listOf, read } from '../core/access.js';
import type { CollectionBase } from '../core/base.js';
import { readSource } from '../core/sources.js';
import { NO_GROUP } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import { checkFirstResult } from '../rules/predicates.js';
import type { AnyKeySelector } from '../rules/selector-types.js';
import { identity, keySelectorOf } from '../rules/selectors.js';
import { viewOf, type View } from '../storage/view.js';
import { checkOptionalFunction } from '../support/checks.js';
import { describe, failure } from '../support/errors.js';
import { checkFits } from '../support/heap.js';
import { generated } from '../support/long-arrays.js';
import { Template } from '../support/template.js';
import { DeepComparison } from './nested/deep-equality.js';

/**
 * The result of `diffBy`. `V` is the element type of the collection (before), and `W` is the
 * element type of `other` (after).
 */
export interface Diff<V, W = V> {
  /** The elements of `other` whose key is not in the collection, in the order of `other`. */
  readonly added: Collection<W>;
  /** The elements of the collection whose key is not in `other`, in the collection's order. */
  readonly removed: Collection<V>;
  /** The `[before, after]` pairs that have the same key but differ, in the order of `other`. */
  readonly changed: Collection<[V, W]>;
  /** The elements of `other` that have not changed, in the order of `other`. */
  readonly unchanged: Collection<W>;
}

const METHOD = 'diffBy';

type Same = (before: unknown, after: unknown) => unknown;

const compareLoop = new Template(
  (
    before: ArrayLike<unknown>,
    after: ArrayLike<unknown>,
    ids: Uint32Array,
    start: number,
    end: number,
    same: Same,
    areSame: Uint32Array,
  ) => {
    for (let i = start | 0; i < end; i++) {
      const id = ids[i] | 0;
      areSame[i] = +(id >= 0 && !!same(before[id], after[i]));
    }
  },
);

function repeatedKey(side: string, key: unknown, first: number, second: number): Error {
  const problem = `${side} has the key ${describe(key)} twice, at positions ${first} and ${second}`;
  return failure('ERR_KOLLECT_OUT_OF_RANGE', METHOD, problem);
}

/** @internal */
export function diffOf(
  collection: CollectionBase<unknown, unknown>,
  other: unknown,
  selector: AnyKeySelector<unknown, unknown>,
  given: Same | undefined,
): Diff<unknown> {
  const keyOf = keySelectorOf(METHOD, 'selector', selector);
  checkOptionalFunction(METHOD, 'same', given);
  // What one comparison has proven must not outlast it, or memory would grow with the lists.
  const same: Same = given ?? ((a, b) => new DeepComparison(METHOD).values(a, b));
  return read(collection, METHOD, (before) =>
    readSource(METHOD, 'other', other, (after) => {
      const list = keyListOf(after, keyOf);
      const keys = viewOf<unknown, unknown>(
        Array.isArray(list) ? list : list.subarray(0, after.size),
        METHOD,
      );
      const { ids, groups, keyOfGroup } = matchKeys(keys, identity, before, keyOf);
      for (let i = 0; groups.count < before.size; i++)
        if (groups.ids[i] < i)
          throw repeatedKey('the collection', keyOfGroup(groups.ids[i]), groups.ids[i], i);
      const partners = partnersOf(ids, keys, before.size);

      const areSame = scratch.uint32(after.size);
      let first = 0;
      while (first < after.size && ids[first] === NO_GROUP) areSame[first++] = 0;
      if (first < after.size) {
        const old = before.valueAt(ids[first]);
        areSame[first] = +!!checkFirstResult(METHOD, same, old, same(old, after.valueAt(first)));
        before.loopBeside(after.values, compareLoop, same)(
          before.values,
          after.values,
          ids,
          first + 1,
          after.size,
          same,
          areSame,
        );
      }

      const those = (
        view: View<unknown, unknown>,
        test: (position: number) => boolean,
      ): Uint32Array => {
        const positions = scratch.uint32(view.size);
        let count = 0;
        for (let i = 0; i < view.size; i++) if (test(i)) positions[count++] = i;
        return positions.subarray(0, count);
      };
      const listAt = (view: View<unknown, unknown>, positions: Uint32Array): Collection<unknown> =>
        listOf(view.valuesAt(positions, 0, positions.length));
      const changed = those(after, (i) => areSame[i] === 0 && ids[i] !== NO_GROUP);
      checkFits(METHOD, changed.length, 'pairs');
      return {
        added: listAt(
          after,
          those(after, (i) => ids[i] === NO_GROUP),
        ),
        removed: listAt(
          before,
          those(before, (i) => partners[i] === NO_GROUP),
        ),
        changed: listOf(
          generated<[unknown, unknown]>(METHOD, changed.length, (i) => [
            before.valueAt(ids[changed[i]]),
            after.valueAt(changed[i]),
          ]),
        ),
        unchanged: listAt(
          after,
          those(after, (i) => areSame[i] === 1),
        ),
      };
    }),
  );
}

/** For each element before, the position of its key in `keys`. It throws if `keys` has one twice. */
function partnersOf(ids: Uint32Array, keys: View<unknown, unknown>, size: number): Uint32Array {
  const partners = scratch.uint32(size).fill(NO_GROUP, 0, size);
  const unmatched = scratch.uint32(keys.size);
  let count = 0;
  for (let i = 0; i < keys.size; i++) {
    if (ids[i] === NO_GROUP) unmatched[count++] = i;
    else if (partners[ids[i]] === NO_GROUP) partners[ids[i]] = i;
    else throw repeatedKey('other', keys.valueAt(i), partners[ids[i]], i);
  }
  const fresh = run(
    groupRows(blocking, viewOf(keys.valuesAt(unmatched, 0, count), METHOD), identity),
  );
  for (let i = 0; fresh.count < count; i++)
    if (fresh.ids[i] < i)
      throw repeatedKey('other', keys.valueAt(unmatched[i]), unmatched[fresh.ids[i]], unmatched[i]);
  return partners;
}
