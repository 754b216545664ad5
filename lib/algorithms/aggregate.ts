// Takes several figures for each group in one pass, with no group built.
import { scratch } from '../engine/scratch.js';
import type { Distinct } from '../rules/key-ids.js';
import type { Reader } from '../rules/selector-types.js';
import type { Block, Rows } from '../storage/rows.js';
import { guess } from '../support/guesser.js';
import { checkKeyedSize } from '../support/limits.js';
import { filled } from '../support/long-arrays.js';
import { putProperty } from '../support/object-copy.js';
import { MIN_TUNED_SIZE, Template } from '../support/template.js';
import { blocking, run } from './driver.js';
import { distinctKeysOf, withReader } from './group.js';
import { idLoop } from './grouper.js';
import { distinctFor } from './keys.js';
import { knownKeysOf, type KnownGroups } from './known-keys.js';
import { BLOCK, type Tally } from './tallies/tally.js';

export type GroupKeys = Pick<Distinct, 'keys' | 'index'>;

/** Runs the rows through `tallies`, by the keys that `keyOf` gives, and gives those keys. */
export function tallyGroups<V, K>(
  rows: Rows<V, K>,
  keyOf: Reader<V, K>,
  tallies: readonly Tally[],
): GroupKeys {
  const known = knownKeysOf(rows)?.groups(blocking, keyOf);
  if (known !== undefined) {
    const groups = run(known);
    checkKeyedSize(rows.method, groups.count);
    tallyKnown(rows, groups, tallies);
    const keys = distinctKeysOf(blocking, withReader(groups, rows.readerOf(keyOf)), rows.method);
    return { keys: run(keys), index: undefined };
  }
  const [distinct, reader] = distinctFor(rows, keyOf);
  const ids = scratch.uint32(BLOCK);
  const loop = rows.loopFor(idLoop, reader);
  tallyBlocks(rows, tallies, ids, (block) => {
    loop(block, reader, distinct, ids, block.offset + block.start, guess);
    checkKeyedSize(rows.method, distinct.keys.length);
    return distinct.keys.length;
  });
  return distinct;
}

/** Runs the rows through `tallies` as one group. */
export function tallyAll<V, K>(rows: Rows<V, K>, tallies: readonly Tally[]): void {
  const { size } = rows;
  const isKnown = knownKeysOf(rows) !== undefined;
  const length = isKnown ? size : Math.min(size, BLOCK);
  const ids = scratch.uint32(length).fill(0, 0, length);
  if (isKnown)
    tallyKnown(rows, { ids, firsts: ids, count: 1, sizes: Uint32Array.of(size) }, tallies);
  else tallyBlocks(rows, tallies, ids, () => 1);
  for (const tally of tallies) tally.open(1);
}

/** Tallies whose numbers are known take all the rows at once, and the others block by block. */
function tallyKnown<V, K>(rows: Rows<V, K>, groups: KnownGroups, tallies: readonly Tally[]): void {
  const others = tallies.filter((tally) => {
    tally.memory = scratch;
    tally.open(groups.count);
    return !tally.takeAll?.(rows, groups);
  });
  if (others.length === 0) return;
  const ids = scratch.uint32(BLOCK);
  tallyBlocks(rows, others, ids, ({ offset, start, end }) => {
    ids.set(groups.ids.subarray(offset + start, offset + end));
    return groups.count;
  });
}

/** `group` writes a block's group ids to `ids`, and gives how many groups there are so far. */
function tallyBlocks<V, K>(
  rows: Rows<V, K>,
  tallies: readonly Tally[],
  ids: Uint32Array,
  group: (block: Block<V, K>) => number,
): void {
  for (const tally of tallies) tally.memory = scratch;
  const takers = tallies.map((tally) => tally.takerFor(rows));
  for (let start = 0, block; start < rows.size; start = block.offset + block.end) {
    block = rows.block(start, Math.min(start + BLOCK, rows.size));
    const count = group(block);
    for (let i = 0; i < takers.length; i++) {
      tallies[i].open(count);
      takers[i](block, ids, start);
    }
  }
}

type Figures = Record<string, unknown>;

const copyLoop = new Template((model: Figures, start: number, end: number, into?: Figures[]) => {
  const copies = into ?? new Array<Figures>(end);
  for (let id = start | 0; id < end; id++) copies[id] = { ...model };
  return copies;
});

const figureLoop = new Template(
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
    tallies.forEach((tally, name) => figureLoop.plain(figures, name, tally, 0, count));
    return figures;
  }
  const label = [...tallies.keys()].join();
  return filled<Figures>('aggregate', count, (start, end, into) => {
    const figures = copyLoop.copyFor(label, 0, count)(model, start, end, into);
    let place = 0;
    tallies.forEach((tally, name) =>
      figureLoop.copyFor(label, place++, count)(figures, name, tally, start, end),
    );
    return figures;
  });
}

/** One tally's result for each of `count` groups. */
export function resultsOf(method: string, tally: Tally, count: number): unknown[] {
  return filled(method, count, (start, end, results = new Array<unknown>(end)) => {
    for (let id = start; id < end; id++) results[id] = tally.resultOf(id);
    return results;
  });
}
