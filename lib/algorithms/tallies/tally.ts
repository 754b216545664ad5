import { ownMemory, type Memory } from '../../engine/scratch.js';
import type { Reader } from '../../rules/selector-types.js';
import { blockFor, type Block, type Rows } from '../../storage/rows.js';
import { Template } from '../../support/template.js';
import type { KnownGroups } from '../known-keys.js';

/** The rows of a block are still in the CPU's cache when the last measure reads them. */
export const BLOCK = 1024;

const tallyLoop = new Template(
  <V, K>(block: Block<V, K>, selector: Reader<V, K>, tally: Tally, ids: Uint32Array) => {
    const { values, keys, start, end, offset } = block;
    for (let i = start | 0; i < end; i++) {
      const value = values[i];
      tally.add(ids[i - start], selector(value, keys.at(offset + i)), offset + i, value);
    }
  },
);

/** Adds the rows of `block` to their groups. `ids` starts at the block's first row. */
export type Take<V, K> = (block: Block<V, K>, ids: Uint32Array) => void;

const NO_NUMBERS = new Float64Array(0);

/** One measure's running statistic for every group. */
export abstract class Tally {
  /** Where its numbers are kept. Whoever runs it sets this first. */
  memory: Memory = ownMemory;
  /** `width` numbers for each group. */
  protected state: Float64Array = NO_NUMBERS;
  protected groups = 0;

  constructor(
    /** Returns what `add` takes of each element. */
    readonly selector: Reader<unknown, unknown>,
    private readonly width = 0,
    private readonly initial = 0,
  ) {}

  /** Absent if it looks at the elements in any other way, or keeps them. */
  get selectors(): Reader<unknown, unknown>[] | undefined {
    return [this.selector];
  }

  abstract add(id: number, result: unknown, position: number, element: unknown): void;

  abstract resultOf(id: number): unknown;

  /** Makes room for `count` groups in all. */
  open(count: number): void {
    const { groups, width } = this;
    if (count <= groups) return;
    this.state = this.widened(this.state, groups * width, count * width);
    this.state.fill(this.initial, groups * width, count * width);
    for (; this.groups < count; this.groups++) this.openGroup?.();
  }

  /** For what a group keeps outside `state`. */
  protected openGroup?(): void;

  /** What `add` takes of an element of the group `id`. It may be a promise. */
  inputFor(_id: number, element: unknown, key: unknown): unknown {
    const { selector } = this;
    return selector(element, key);
  }

  takerFor<V, K>(rows: Rows<V, K>): Take<V, K> {
    const selector = rows.readerOf(this.selector);
    const loop = rows.loopFor(tallyLoop, selector, this.constructor.name);
    return (block, ids) => loop(blockFor(selector, block), selector, this, ids);
  }

  /** Takes all the rows at once if its numbers are known, or returns false. The groups are open. */
  takeAll?(rows: Rows<unknown, unknown>, groups: KnownGroups): boolean;

  /** `numbers`, or a longer copy of the first `used` of them. */
  protected widened(numbers: Float64Array, used: number, length: number): Float64Array {
    if (length <= numbers.length) return numbers;
    const longer = this.memory.float64(2 * length);
    if (used > 0) longer.set(numbers.subarray(0, used));
    return longer;
  }
}
