// The tallies that count elements or keep some.
import { KeyIds, UNKNOWN_SIZE } from '../../rules/key-ids.js';
import { checkFirstResult } from '../../rules/predicates.js';
import type { Operation, Reader } from '../../rules/selector-types.js';
import type { Block, Rows } from '../../storage/rows.js';
import { HeapGuard } from '../../support/heap.js';
import { checkListSize } from '../../support/limits.js';
import { PairTable } from '../../support/pair-table.js';
import { keepShapes } from '../../support/shapes.js';
import { Template } from '../../support/template.js';
import { sizesOf, type KnownGroups } from '../known-keys.js';
import { Tally, type Take } from './tally.js';

/** Counts the elements for which the selector returns anything truthy. */
export class CountTally extends Tally {
  constructor(
    protected readonly method: string,
    predicate: Reader<unknown, unknown> = always,
  ) {
    super(predicate, 1);
  }

  override get selectors(): Reader<unknown, unknown>[] {
    return this.selector === always ? [] : [this.selector];
  }

  add(id: number, passes: unknown, position: number, element: unknown): void {
    if (position === 0) checkFirstResult(this.method, this.selector, element, passes);
    this.state[id] += +!!passes;
  }

  override takeAll({ size }: Rows<unknown, unknown>, groups: KnownGroups): boolean {
    if (this.selector !== always) return false;
    this.state.set(sizesOf(groups, size).subarray(0, groups.count));
    return true;
  }

  resultOf(id: number): number {
    return this.state[id];
  }
}

const always = (): boolean => true;

export class DistinctTally extends CountTally {
  private readonly values: KeyIds;
  /** Each pair of a group and a value that has been counted. */
  private readonly counted = new PairTable();

  constructor(selector: Reader<unknown, unknown>, method: string) {
    super(method, selector);
    this.values = new KeyIds(method, UNKNOWN_SIZE);
  }

  override add(id: number, value: unknown): void {
    if (value === undefined || value === null) return;
    const valueId = this.values.idOf(value);
    if (this.counted.get(id, valueId) !== 0) return;
    checkListSize(this.method, this.counted.size + 1);
    this.counted.add(id, valueId, 1);
    this.state[id]++;
  }
}

/** Keeps one value for each group. */
abstract class ValueTally<T> extends Tally {
  protected readonly values: T[] = [];

  protected readonly guard: HeapGuard;

  constructor(
    method: string,
    selector: Reader<unknown, unknown>,
    private readonly first: () => T,
    width?: number,
  ) {
    super(selector, width);
    this.guard = new HeapGuard(method);
  }

  resultOf(id: number): T {
    return this.values[id];
  }

  protected override openGroup(): void {
    const value = this.first();
    this.guard.keep(value, this.values.push(value));
  }
}

/** The first or the last element. */
export class EndTally extends ValueTally<unknown> {
  constructor(
    method: string,
    private readonly isLast: boolean,
  ) {
    super(method, always, () => undefined, 1);
  }

  add(id: number, _: unknown, __: number, element: unknown): void {
    const isFirst = this.state[id]++ === 0;
    if (isFirst) this.guard.keep(element);
    if (isFirst || this.isLast) this.values[id] = element;
  }
}

export class ArrayTally extends ValueTally<unknown[]> {
  constructor(
    selector: Reader<unknown, unknown>,
    private readonly method: string,
  ) {
    super(method, selector, () => []);
  }

  add(id: number, value: unknown): void {
    this.guard.keep(value, this.values[id].length);
    checkListSize(this.method, this.values[id].push(value));
  }
}

const groupFoldLoop = new Template(
  <V, K, A>(block: Block<V, K>, op: Operation<V, K, A>, all: A[], ids: Uint32Array) => {
    const { values, keys, start, end, offset } = block;
    for (let i = start | 0; i < end; i++) {
      const id = ids[i - start];
      all[id] = op(all[id], values[i], keys.at(offset + i));
    }
  },
);

export class FoldTally extends ValueTally<unknown> {
  constructor(
    method: string,
    initial: () => unknown,
    private readonly op: Operation<unknown, unknown, unknown>,
  ) {
    super(method, always, () => initial());
  }

  add(id: number, accumulator: unknown): void {
    this.values[id] = accumulator;
  }

  override inputFor(id: number, element: unknown, key: unknown): unknown {
    const { op } = this;
    return op(this.values[id], element, key);
  }

  override takerFor<V, K>(rows: Rows<V, K>): Take<V, K> {
    const loop = rows.loopFor(groupFoldLoop, this.op);
    return (block, ids) => loop(block, this.op, this.values, ids);
  }
}

keepShapes(new CountTally(''));
