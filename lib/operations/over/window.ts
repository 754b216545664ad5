// Puts a collection's rows in the order of a window: partition by partition, and in order within each.
import { blocking, run } from '../../algorithms/driver.js';
import type { Partitions } from '../../algorithms/frames.js';
import { groupRows, membersOf } from '../../algorithms/group.js';
import { keysOf } from '../../algorithms/keys.js';
import { levelOfKeys, type Level } from '../../algorithms/leading.js';
import { levelsOf, ranksAmong } from '../../algorithms/sort.js';
import { orderOf } from '../../algorithms/sorters.js';
import { kernels } from '../../engine/engine.js';
import type { Groups } from '../../engine/kernels.js';
import { scratch } from '../../engine/scratch.js';
import {
  criteriaOf,
  criterionOf,
  type Comparator,
  type Criterion,
} from '../../rules/comparators.js';
import type { Reader } from '../../rules/selector-types.js';
import { keySelectorOf } from '../../rules/selectors.js';
import type { Rows } from '../../storage/rows.js';
import { checkOptions } from '../../support/checks.js';
import { wrongType } from '../../support/errors.js';
import { generated } from '../../support/long-arrays.js';

export const METHOD = 'over';

type AnyRows = Rows<unknown, unknown>;

export interface WindowKeys {
  readonly partitionBy: Reader<unknown, unknown> | undefined;
  readonly criteria: readonly Criterion<unknown, unknown>[];
}

export function windowKeysOf(spec: unknown): WindowKeys {
  if (spec === undefined) throw wrongType(METHOD, 'window', 'an object', spec);
  checkOptions(METHOD, 'window', spec, ['partitionBy', 'orderBy']);
  const { partitionBy, orderBy } = spec as Partial<Record<string, string>>;
  const criteria =
    orderBy === undefined ? [] : criteriaOf(orderBy as unknown as Comparator<unknown, unknown>);
  if (criteria === undefined) keySelectorOf(METHOD, 'window.orderBy', orderBy as string);
  return {
    partitionBy:
      partitionBy === undefined
        ? undefined
        : keySelectorOf(METHOD, 'window.partitionBy', partitionBy),
    criteria: levelsOf(criteria ?? [criterionOf(METHOD, orderBy as string, undefined, false)]),
  };
}

/** A _position_ is a row's in the collection, and a _place_ its own in the window's order. Its arrays are in scratch memory. */
export class Window implements Partitions {
  readonly size: number;
  readonly count: number;
  readonly starts: Uint32Array;
  /** The position of each place. */
  readonly positions: Uint32Array;
  private readonly levels: readonly Level[];
  /** The place of each position. */
  readonly places: Uint32Array;

  constructor(
    readonly rows: AnyRows,
    { partitionBy, criteria }: WindowKeys,
  ) {
    const size = (this.size = rows.size);
    const groups = partitionBy && run(groupRows(blocking, rows, partitionBy));
    this.levels = criteria.map(({ selector, ordering }) =>
      levelOfKeys(keysOf(rows, selector), ordering),
    );
    const order =
      criteria.length > 0 ? orderOf(this.levels, size, METHOD, false) : scratch.positions(size);
    [this.count, this.starts, this.positions] = groups
      ? byPartition(order, groups, size)
      : [1, Uint32Array.of(0, size), order];
    const { positions } = this;
    const places = (this.places = scratch.uint32(size));
    for (let place = 0; place < size; place++) places[positions[place]] = place;
  }

  /** `numbers`, which go by position, by place. */
  inOrder(numbers: Float64Array): Float64Array {
    const ordered = scratch.float64(this.size);
    kernels.gather(this.size, this.size, this.positions, numbers, ordered);
    return ordered;
  }

  /** `numbers`, which go by place, by position. One such pass is far faster than a jump for each element later. */
  byPosition<C extends Float64Array | Int32Array>(numbers: C): C {
    const { size } = this;
    const moved = (
      numbers instanceof Int32Array ? scratch.int32(size) : scratch.float64(size)
    ) as C;
    kernels.gather(size, size, this.places, numbers, moved);
    return moved;
  }

  /** 1 for each place whose keys differ from those of the place before, and otherwise 0. */
  changes(): Uint32Array {
    const { size } = this;
    const changes = scratch.uint32(size).fill(0, 0, size);
    for (const level of this.levels) {
      const numbers = this.inOrder(numbersOrderedAs(level));
      for (let i = 1; i < size; i++) {
        const [key, before] = [numbers[i], numbers[i - 1]];
        changes[i] |= +(key !== before && (key === key || before === before));
      }
    }
    return changes;
  }
}

/** Splits `order` by group, stably. */
function byPartition(
  order: Uint32Array,
  groups: Groups,
  size: number,
): [count: number, starts: Uint32Array, positions: Uint32Array] {
  const ids = scratch.uint32(size);
  kernels.gather(size, size, order, groups.ids, ids);
  const { positions, starts } = run(
    membersOf(blocking, { ids, firsts: ids, count: groups.count }, size),
  );
  kernels.gather(size, size, positions, order, ids);
  return [groups.count, starts, ids];
}

/** A number for each key that is ordered as the key is when ascending, or NaN if it is missing. */
export function numbersOrderedAs({ numbers, list = [], ordering }: Level): Float64Array {
  if (numbers !== undefined) return numbers as Float64Array;
  const keys = generated(METHOD, list.length, (i) => ordering.sortKey(list[i], METHOD, i));
  const ranks = run(ranksAmong(blocking, keys, ordering, METHOD));
  const ranked = scratch.float64(keys.length);
  for (let i = 0; i < keys.length; i++)
    ranked[i] = keys[i] === undefined ? NaN : ordering.descending ? -ranks[i] : ranks[i];
  return ranked;
}
