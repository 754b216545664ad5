import { ListStorage } from '../storage/list-storage.js';
import type { Contents } from '../storage/rows.js';
import type { Ownership } from '../storage/storage.js';
import type { Values } from '../storage/typed-arrays.js';
import { IndexedList } from './indexed-list.js';
import { Table } from './table.js';

/**
 * An indexed list whose elements have been gathered. An addition leaves its index valid for the rows
 * before it. Any other write drops the index, and the next query reads the fields that it needs again.
 */
export class IndexedStorage<V> extends ListStorage<V> {
  constructor(
    values: V[],
    override readonly paths: readonly string[],
    /** The first of the values, or all of them. */
    private list?: IndexedList<V>,
    ownership?: Ownership,
  ) {
    super(values, ownership);
  }

  override indexed(): IndexedList<V> {
    const { list, size } = this;
    if (list?.sizeOf() === size) return list;
    this.settle();
    const table = list?.isWhole ? list.table : new Table(this.values as V[]);
    if (table === list?.table) table.append(this.values, list.sizeOf(), size);
    else this.ownership = 'exposed';
    return (this.list = new IndexedList(table, this.paths, undefined, size));
  }

  override exposeIfTiny(): undefined {
    return undefined;
  }

  override range(start: number, end: number): IndexedStorage<V> {
    const list = start === 0 && end === this.size ? this.list : undefined;
    return new IndexedStorage(super.cut(start, end) as V[], this.paths, list);
  }

  override cut(start: number, end: number): Contents<V, number> {
    const isIndexed = this.list !== undefined && (end <= this.list.sizeOf() || this.list.isWhole);
    if (!isIndexed) return this.range(start, end);
    return (this.list?.isWhole ? this.indexed() : (this.list as IndexedList<V>)).cut(0, start, end);
  }

  override pick(positions: Uint32Array, start: number, end: number): IndexedStorage<V> {
    return this.indexed().open('slice', true).pick(positions, start, end).finish();
  }

  override set(position: number, value: V, method: string): void {
    if (position < this.size) this.list = undefined;
    super.set(position, value, method);
  }

  override insert(position: number, values: Values<V>, method: string): void {
    if (position < this.size) this.list = undefined;
    super.insert(position, values, method);
  }

  override removeSlot(slot: number, method: string): void {
    this.list = undefined;
    super.removeSlot(slot, method);
  }

  override removeRange(start: number, end: number, method: string): void {
    this.list = undefined;
    super.removeRange(start, end, method);
  }

  override swap(first: number, second: number): void {
    this.list = undefined;
    super.swap(first, second);
  }

  override move(from: number, to: number): void {
    this.list = undefined;
    super.move(from, to);
  }

  override fill(value: V, start: number, end: number): void {
    this.list = undefined;
    super.fill(value, start, end);
  }
}
