// What an indexed storage holds. It keeps a table in step with the storage's writes.
import { sizes } from '../engine/thresholds.js';
import { keyGeneration } from '../rules/defined-keys.js';
import type { Reader } from '../rules/selector-types.js';
import { selectorOf } from '../rules/selectors.js';
import { copyToArray } from '../storage/arrays.js';
import { LazyList, type Contents, type Entries, type Index } from '../storage/contents.js';
import type { KeyedStorage } from '../storage/keyed-storage.js';
import { ListStorage } from '../storage/list-storage.js';
import type { Storage } from '../storage/storage.js';
import type { Values } from '../storage/typed-arrays.js';
import { storageFor } from '../storage/view.js';
import { filled, newArray } from '../support/long-arrays.js';
import { METHOD } from './buffers.js';
import { copyOfTable, tableOf } from './build.js';
import { IndexedList } from './indexed-list.js';
import { partOf } from './part.js';
import { readingOf } from './reading.js';
import type { Table } from './table.js';

/** In `rows`, a gap of keyed storage. */
const NO_ROW = -1;

type Change<V> = (table: Table<V>, rows: ListStorage<number>) => void;

/** A copy of the table that is under way, and the writes that it has missed. */
interface Compaction<V> {
  readonly steps: Generator<void, Table<V>>;
  readonly rows: ListStorage<number>;
  readonly missed: Change<V>[];
}

/**
 * It has a `list`, a `table`, or both. A query's result has only a list, over its parent's table, and gets a
 * table of its own at its first write.
 */
export class LiveIndex<V> implements Index<V> {
  /** The row of each place. It is made at the first write: until then, the two are the same. */
  private rows: ListStorage<number> | undefined = undefined;
  /** False once the rows' order is not the collection's. The next query then copies the table. */
  private isInOrder = true;
  private compaction: Compaction<V> | undefined = undefined;
  private selectors: Reader<unknown, never>[] | undefined = undefined;

  constructor(
    readonly paths: readonly string[],
    private list: IndexedList<V> | undefined,
    private table?: Table<V>,
  ) {}

  listOf(storage: Storage<V, unknown>): IndexedList<V> {
    if (this.table === undefined && this.list === undefined) this.readAgain(storage);
    const { table } = this;
    if (table && (!this.isInOrder || table.generation !== keyGeneration())) this.replaceTable();
    return this.presentList();
  }

  copy(storage: Storage<V, unknown>): LiveIndex<V> {
    return new LiveIndex(this.paths, this.listOf(storage));
  }

  handOver(storage: Storage<V, unknown>): LiveIndex<V> {
    const heir = new LiveIndex(this.paths, this.listOf(storage), this.table);
    [heir.rows, heir.compaction] = [this.rows, this.compaction];
    this.table = this.rows = this.compaction = undefined;
    return heir;
  }

  adopt(contents: Contents<V, unknown>): Storage<V, unknown> {
    const held = contents instanceof LazyList ? contents.materialize() : contents;
    const storage = (Array.isArray(held) ? new ListStorage(held) : held) as Storage<V, unknown>;
    if (storage.index === undefined) return withIndex(storage, this.paths);
    // A table of its own lets go of the rows that it no longer has.
    (storage.index as LiveIndex<V>).replaceTable();
    return storage;
  }

  read(values: Readonly<Values<V>>, count: number, method: string): Entries {
    const selectors = (this.selectors ??= this.paths.map((path) =>
      selectorOf(method, 'paths', path),
    ));
    const entries = newArray<unknown>(method, count * (1 + selectors.length));
    for (let i = 0, at = 0; i < count; i++) {
      const value = (entries[at++] = values[i]);
      for (const selector of selectors)
        entries[at++] = readingOf(selector(value, undefined as never));
    }
    return entries;
  }

  put(place: number, key: unknown, entries: Entries, entry: number): void {
    this.edit((table, rows) => {
      const held = place < rows.size ? rowIn(rows, place) : NO_ROW;
      const row = held === NO_ROW ? table.end : held;
      table.put(row, key, entries, entry * (1 + this.paths.length));
      if (held === NO_ROW) rows.set(place, row, METHOD);
    });
  }

  insert(position: number, entries: Entries, count: number): void {
    this.edit((table, rows) => {
      const added = newArray<number>(METHOD, count);
      for (let i = 0; i < count; i++)
        table.put((added[i] = table.end), undefined, entries, i * (1 + this.paths.length));
      if (position < rows.size && count > 0) this.isInOrder = false;
      rows.insert(position, added, METHOD);
    });
  }

  remove(start: number, end: number): void {
    this.edit((table, rows) => {
      for (let place = start; place < end; place++) table.remove(rowIn(rows, place));
      if (table.keys === undefined) rows.removeBetween(start, end, METHOD);
      else rows.fill(NO_ROW, start, end);
    });
  }

  reorder(how: 'swap' | 'move', from: number, to: number): void {
    if (from === to) return;
    this.edit((_, rows) => {
      rows[how](from, to);
      this.isInOrder = false;
    });
  }

  closeGaps(): void {
    if (this.rows !== undefined) withoutGaps(this.rows);
    this.compaction?.missed.push((_, rows) => withoutGaps(rows));
  }

  /** Does now what the first write would have to do. */
  prepareForWrites(): void {
    this.edit(() => undefined);
  }

  private edit(change: Change<V>): void {
    if (this.table === undefined && this.list === undefined) return;
    try {
      if (this.table?.generation !== keyGeneration()) this.replaceTable();
      const table = this.table as Table<V>;
      change(table, (this.rows ??= firstRows(table.size)));
      this.list = undefined;
      this.compaction?.missed.push(change);
      if (this.compaction !== undefined) this.compactFurther(this.compaction);
      else if (table.isWasteful) this.startCompaction(table);
    } catch {
      // Memory ran out part of the way. The storage has the write, so the next query reads the elements again.
      this.table?.retire();
      this.table = this.list = this.rows = this.compaction = undefined;
    }
  }

  private presentList(): IndexedList<V> {
    if (this.list !== undefined) return this.list;
    const version = (this.table as Table<V>).now();
    if (this.isInOrder) return (this.list = IndexedList.of(version, indexFor));
    const rows = this.rows as ListStorage<number>;
    const ordered = new Uint32Array(version.size);
    for (let place = 0, size = 0; size < ordered.length; place++)
      if (rowIn(rows, place) !== NO_ROW) ordered[size++] = rowIn(rows, place);
    return IndexedList.of(version, indexFor).withRows(partOf(ordered));
  }

  /** Moves to a new table that has only the live rows, in the collection's order. Old results keep the old one. */
  private replaceTable(): void {
    const steps = copyOfTable(this.presentList());
    let step;
    while (!(step = steps.next()).done);
    this.moveTo(step.value, this.rows && renumbered(this.rows));
    this.isInOrder = true;
  }

  /** A long table is copied a column for each write, so that no write takes long. */
  private startCompaction(table: Table<V>): void {
    if (table.size < sizes.minInSteps || !this.isInOrder) return this.replaceTable();
    const rows = this.rows as ListStorage<number>;
    const steps = copyOfTable(this.presentList());
    this.compaction = { steps, rows: renumbered(rows.slice(0, rows.size)), missed: [] };
  }

  private compactFurther({ steps, rows, missed }: Compaction<V>): void {
    // A write that has removed much of the table frees its memory now.
    if ((this.table as Table<V>).size < sizes.minInSteps) return this.replaceTable();
    const { done, value: table } = steps.next();
    if (!done) return;
    for (const change of missed) change(table, rows);
    this.moveTo(table, rows);
  }

  private moveTo(table: Table<V>, rows: ListStorage<number> | undefined): void {
    this.table?.retire();
    [this.table, this.rows] = [table, rows];
    this.list = this.compaction = undefined;
  }

  private readAgain(storage: Storage<V, unknown>): void {
    storage.closeGaps();
    // A getter's write then goes to a copy.
    storage.pinForever();
    [this.table, this.isInOrder] = [tableOf(storage, this.paths), true];
  }
}

const rowIn = (rows: ListStorage<number>, place: number): number => rows.values[rows.slotAt(place)];

function withoutGaps(rows: ListStorage<number>): void {
  const values = rows.values as number[];
  let size = 0;
  for (let slot = 0; slot < values.length; slot++)
    if (values[slot] !== NO_ROW) values[size++] = values[slot];
  values.length = size;
}

/** Numbers the rows from 0, as a copy of their table does. */
function renumbered(rows: ListStorage<number>): ListStorage<number> {
  const { values } = rows;
  for (let slot = rows.slotAt(0), row = 0; slot < values.length; slot++)
    if (values[slot] !== NO_ROW) values[slot] = row++;
  return rows;
}

const indexFor = <V>(list: IndexedList<V>): Index<V> => new LiveIndex(list.version.paths, list);

function firstRows(count: number): ListStorage<number> {
  return new ListStorage(
    filled<number>(METHOD, count, (start, end, into = new Array<number>(end)) => {
      for (let row = start; row < end; row++) into[row] = row;
      return into;
    }),
  );
}

/** A copy. Arrays that grow side by side get different room, so that V8 moves them in different writes. */
function withSpareRoom<T>(array: readonly T[], room: number): T[] {
  const copy = array.concat(array.slice(0, room));
  copy.length = array.length;
  return copy;
}

/** New storage for the elements of `source`, with an index on the paths that it had and on `added`. */
export function withIndex<V, K>(source: Storage<V, K>, added: readonly string[]): Storage<V, K> {
  const size = source.open(METHOD);
  const before = (source.index as LiveIndex<V> | undefined)?.listOf(source);
  const kept = before?.version.paths.filter((path) => !added.includes(path));
  const paths = [...new Set([...(before?.version.paths ?? []), ...added])];
  const { values, keys, isBorrowed } = source;
  let storage: Storage<V, K>;
  if (keys === undefined && !isBorrowed && Array.isArray(values)) {
    // Each of the two copies the array before its first write.
    source.pinForever();
    storage = storageFor(values as V[], undefined);
  } else if (keys === undefined) {
    storage = storageFor(copyToArray(values, 0, size, METHOD), undefined);
  } else {
    storage = storageFor(withSpareRoom(values as V[], 8), withSpareRoom(keys, 16));
  }
  const index = new LiveIndex(paths, undefined, tableOf(storage, paths, before, kept));
  storage.index = index;
  if (keys === undefined) return storage;
  // Keyed collections are indexed to be written to, and the first write should take no longer than the rest.
  (storage as KeyedStorage<V, K>).hashKeys(METHOD);
  index.prepareForWrites();
  return storage;
}
