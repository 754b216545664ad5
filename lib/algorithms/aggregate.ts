// Takes several statistics for each group in one pass, with no group built.
import type { Groups } from '../engine/kernels.js';
import { scratch } from '../engine/scratch.js';
import { sizes } from '../engine/thresholds.js';
import { KeyIds, type Distinct } from '../rules/key-ids.js';
import type { Reader } from '../rules/selector-types.js';
import { bucketOf } from '../rules/time/time-bucket.js';
import { blockFor, type Block, type Rows } from '../storage/rows.js';
import { guess } from '../support/guesser.js';
import { checkFits } from '../support/heap.js';
import { checkKeyedSize } from '../support/limits.js';
import { filled, generated } from '../support/long-arrays.js';
import { putProperty } from '../support/object-copy.js';
import { MIN_TUNED_SIZE, Template } from '../support/template.js';
import { blocking, Done, run } from './driver.js';
import { distinctKeysOf, groupKeys, withReader, type Grouped } from './group.js';
import { Grouper, idLoop } from './grouper.js';
import { distinctFor, Keys } from './keys.js';
import { knownKeysOf, type KnownGroups } from './known-keys.js';
import { groupsByPeriod } from './periods.js';
import { BLOCK, type Tally } from './tallies/tally.js';

export type GroupKeys = Pick<Distinct, 'keys' | 'index'>;

/** Runs the rows through `tallies`, by the keys that `keyOf` returns, and returns those keys. */
export function tallyGroups<V, K>(
  rows: Rows<V, K>,
  keyOf: Reader<V, K>,
  tallies: readonly Tally[],
): GroupKeys {
  const bucket = bucketOf(keyOf);
  const byPeriod = bucket && groupsByPeriod(rows, bucket);
  const known = byPeriod ? new Done(byPeriod) : knownKeysOf(rows)?.groups(blocking, keyOf);
  if (known !== undefined) {
    const groups = run(known);
    tallyKnown(rows, groups, tallies);
    const keys = distinctKeysOf(
      blocking,
      byPeriod ?? withReader(groups, rows.readerOf(keyOf)),
      rows.method,
    );
    return { keys: run(keys), index: undefined };
  }
  const [distinct, reader] = distinctFor(rows, keyOf);
  let grouper: Grouper | undefined;
  if (rows.size >= sizes.minKeysFirst) {
    const keys = new Keys(blocking, rows, reader);
    const groups = groupsIfMany(keys, (grouper = new Grouper(rows.size, distinct)));
    if (groups !== undefined) {
      tallyKnown(rows, groups, tallies);
      return groups instanceof Grouper
        ? groups.distinct
        : { keys: run(distinctKeysOf(blocking, groups, rows.method)), index: undefined };
    }
  }
  const loop = rows.loopFor(idLoop, reader);
  tallyBlocks(rows, tallies, (block, ids) => {
    const start = block.offset + block.start;
    if (grouper !== undefined && start < grouper.reached) copyIds(grouper, block, ids);
    else loop(blockFor(reader, block), reader, distinct, ids, start, guess);
    checkKeyedSize(rows.method, distinct.keys.length);
    return distinct.keys.length;
  });
  return distinct;
}

/**
 * Groups the first few blocks, and then all the rows if new keys still come often. With many groups that is
 * faster, and the tallies can take exactly the memory that they need.
 */
function groupsIfMany<V, K>(keys: Keys<V, K>, grouper: Grouper): Grouped | undefined {
  const { size } = keys.rows;
  const sampled = Math.min(4 * BLOCK, size);
  keys.readNumbers(0, sampled);
  const counts = [1, 3, 4].map(
    (blocks) => (keys.group(grouper, Math.min(blocks * BLOCK, size)), grouper.count),
  );
  // New keys come less and less often, unless most are still to come.
  const isMany = counts[2] - counts[1] > Math.max(0.9 * counts[0], BLOCK / 64);
  if (!isMany && sampled < size) return undefined;
  if (keys.count === sampled) keys.readNumbers(sampled, size);
  if (grouper.distinct instanceof KeyIds) return run(groupKeys(keys, grouper));
  keys.group(grouper, size);
  return grouper;
}

/** Runs the rows through `tallies` as one group. */
export function tallyAll<V, K>(rows: Rows<V, K>, tallies: readonly Tally[]): void {
  const { size } = rows;
  if (knownKeysOf(rows) !== undefined) {
    const ids = scratch.uint32(size).fill(0, 0, size);
    tallyKnown(rows, { ids, firsts: ids, count: 1, sizes: Uint32Array.of(size) }, tallies);
  } else {
    tallyBlocks(rows, tallies, ({ start, end }, ids) => (ids.fill(0, 0, end - start), 1));
  }
  for (const tally of tallies) tally.open(1);
}

/** Tallies whose numbers are known take all the rows at once, and the others block by block. */
function tallyKnown<V, K>(rows: Rows<V, K>, groups: KnownGroups, tallies: readonly Tally[]): void {
  checkKeyedSize(rows.method, groups.count);
  // Each group has a key and a result.
  checkFits(rows.method, groups.count, 'elements', groups.count);
  const others = tallies.filter((tally) => {
    tally.memory = scratch;
    tally.open(groups.count);
    return !tally.takeAll?.(rows, groups);
  });
  if (others.length > 0) tallyBlocks(rows, others, (block, ids) => copyIds(groups, block, ids));
}

/** Returns the number of groups. */
function copyIds<V, K>(
  groups: Groups,
  { offset, start, end }: Block<V, K>,
  ids: Uint32Array,
): number {
  ids.set(groups.ids.subarray(offset + start, offset + end));
  return groups.count;
}

/** `group` writes a block's group ids to `ids`, and returns how many groups there are so far. */
function tallyBlocks<V, K>(
  rows: Rows<V, K>,
  tallies: readonly Tally[],
  group: (block: Block<V, K>, ids: Uint32Array) => number,
): void {
  const ids = scratch.uint32(BLOCK);
  for (const tally of tallies) tally.memory = scratch;
  const takers = tallies.map((tally) => tally.takerFor(rows));
  for (let start = 0, block; start < rows.size; start = block.offset + block.end) {
    // A block ends at a multiple of BLOCK, so that it is either all grouped already or not at all.
    block = rows.block(start, Math.min(start - (start % BLOCK) + BLOCK, rows.size));
    const count = group(block, ids);
    for (let i = 0; i < takers.length; i++) {
      tallies[i].open(count);
      takers[i](block, ids);
    }
  }
}

type Figures = Record<string, unknown>;

const copyLoop = new Template((model: Figures, start: number, end: number, into?: Figures[]) => {
  const copies = into ?? new Array<Figures>(end);
  for (let id = start | 0; id < end; id++) copies[id] = { ...model };
  return copies;
});

const fillLoop = new Template(
  (figures: Figures[], name: string, tally: Tally, start: number, end: number) => {
    for (let id = start | 0; id < end; id++) figures[id][name] = tally.resultOf(id);
  },
);

/** For each of `count` groups, an object of each tally's result under its name. */
export function figuresOf(tallies: ReadonlyMap<string, Tally>, count: number): Figures[] {
  const model: Figures = {};
  // Own properties, so that no assignment reaches a setter such as `__proto__`.
  for (const name of tallies.keys()) putProperty(model, name, undefined);
  if (count < MIN_TUNED_SIZE) {
    const figures = copyLoop.plain(model, 0, count);
    tallies.forEach((tally, name) => fillLoop.plain(figures, name, tally, 0, count));
    return figures;
  }
  const label = [...tallies.keys()].join();
  return filled<Figures>('aggregate', count, (start, end, into) => {
    const figures = copyLoop.copyFor(label, 0, count)(model, start, end, into);
    let place = 0;
    tallies.forEach((tally, name) =>
      fillLoop.copyFor(label, place++, count)(figures, name, tally, start, end),
    );
    return figures;
  });
}

/** One tally's result for each of `count` groups. */
export function resultsOf(method: string, tally: Tally, count: number): unknown[] {
  return generated(method, count, (id) => tally.resultOf(id));
}
