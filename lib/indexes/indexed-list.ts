// The lazy list that an index's queries return.
import type { Narrowable, Narrowed } from '../algorithms/known-keys.js';
import type { KeyCondition } from '../algorithms/where.js';
import { scratch } from '../engine/scratch.js';
import type { Criterion } from '../rules/comparators.js';
import type { Reader } from '../rules/selector-types.js';
import { pathOf } from '../rules/selectors.js';
import { LazyList, type Index } from '../storage/contents.js';
import type { Storage } from '../storage/storage.js';
import { storageFor } from '../storage/view.js';
import { OBJECTS, UNORDERABLE } from './column.js';
import { anyOf, filtersFor, numberFor, type Filter } from './filters.js';
import { IndexedRows } from './indexed-rows.js';
import { partOf, stretchOf, valuesIn, type Part } from './part.js';
import { Query } from './query.js';
import type { Version } from './version.js';

/** Keeping more rows than this takes fresh memory, which costs more than finding them again a few times. */
const MAX_KEPT_AT_ONCE = 16_384;
const MAX_UNKEPT_USES = 3;

/** Makes the index of a storage that has the list's elements. It is passed in, since it imports this file. */
type IndexFor = <V>(list: IndexedList<V>) => Index<V>;

/** Some rows of a version. Their elements are gathered only when someone reads them. */
export class IndexedList<V> extends LazyList<V> implements Narrowable<V> {
  /** Its rows, once they are known and kept. */
  private part: Part | undefined;
  private count: number | undefined;
  private uses = 0;

  private constructor(
    readonly version: Version<V>,
    private readonly query: Query,
    override readonly isKeyed: boolean,
    private readonly indexFor: IndexFor,
  ) {
    super();
    const { given, filters } = query;
    this.part =
      filters.length > 0 ? undefined : (given ?? (version.live ? undefined : version.stretch));
    this.count = filters.length > 0 ? undefined : (given ?? version).size;
  }

  /** All the live rows. */
  static of<V>(version: Version<V>, indexFor: IndexFor): IndexedList<V> {
    return new IndexedList(version, new Query(version), version.keys !== undefined, indexFor);
  }

  get size(): number {
    if (this.count !== undefined) return this.count;
    return scratch.within(() => this.findRows(false, false).size);
  }

  override newIndex(): Index<V> {
    return this.indexFor(this);
  }

  /** Another list of the same version. Nothing may write to the rows of `part` any more. */
  withRows(part: Part): IndexedList<V> {
    return this.withQuery(new Query(this.version, part));
  }

  /** Runs `use` on its rows, which last only that long. */
  withPart<R>(use: (part: Part) => R): R {
    return scratch.within(() => use(this.part ?? this.findRows(true, false)));
  }

  unkeyed(): IndexedList<V> {
    return new IndexedList(this.version, this.shortestQuery(), false, this.indexFor);
  }

  narrowedBy(conditions: readonly KeyCondition[]): Narrowed<V> {
    let query = this.shortestQuery();
    const others: KeyCondition[] = [];
    let mayThrow = false;
    for (const condition of conditions) {
      const filters: Filter[] | undefined = mayThrow
        ? undefined
        : this.filtersFor(query, condition);
      if (filters !== undefined) query = query.and(filters);
      else others.push(condition);
      // A later condition must not hide a row on which this one throws.
      mayThrow ||= !filters && condition.watch.comparesArrays;
    }
    return [this.withQuery(query), others];
  }

  narrowedByAny(alternatives: readonly (readonly KeyCondition[])[]): IndexedList<V> | undefined {
    const query = this.shortestQuery();
    const found = alternatives.map((conditions) =>
      conditions.map((one) => this.filtersFor(query, one)),
    );
    if (found.some((lists) => lists.includes(undefined))) return undefined;
    return this.withQuery(query.and([anyOf(found.map((lists) => lists.flat() as Filter[]))]));
  }

  canLookUp(selector: Reader<never, never>): boolean {
    const { version, query } = this;
    return version.isCurrent && !query.given && version.keyedFieldOf(selector) !== undefined;
  }

  canSortLater(criteria: readonly Criterion<never, never>[]): boolean {
    return criteria.every(({ selector }) => {
      const field = this.version.keyedFieldOf(selector);
      // A Date among other keys may be changed before the sort.
      return field && !(field.held & UNORDERABLE) && (field.numbers || !(field.held & OBJECTS));
    });
  }

  shortlisted(
    criteria: readonly Criterion<never, never>[],
    wanted: number,
    after?: readonly unknown[],
  ): IndexedList<V> | undefined {
    // A callback gets the position of every element, and may throw for any.
    if (
      wanted === 0 ||
      criteria.length === 0 ||
      criteria.some(({ selector }) => pathOf(selector) === undefined)
    )
      return undefined;
    const field = this.version.keyedFieldOf(criteria[0].selector);
    const bound = field && after && numberFor(field, after[0]);
    if (field?.numbers === undefined || Number.isNaN(bound)) return undefined;
    const part = scratch.within(() =>
      this.query.shortlist(field, criteria[0].ordering, wanted, bound),
    );
    return part && this.withRows(part);
  }

  override rows(method: string, isKept: boolean): IndexedRows<V> {
    return new IndexedRows(this, this.part ?? this.findRows(true, isKept), method);
  }

  toArray(start: number, end: number): V[] {
    const { elements } = this.version;
    const front = this.front(end);
    return front
      ? valuesIn(elements, front, start, end)
      : this.withPart((part) => valuesIn(elements, part, start, end));
  }

  override cut(start: number, end: number): IndexedList<V> {
    if (start === 0 && end === this.size) return this.withQuery(this.shortestQuery());
    const cutOf = ({ rows, start: first }: Part): IndexedList<V> => {
      if (rows === undefined) return this.withRows(stretchOf(first + start, end - start));
      return this.withRows(
        partOf(rows === this.part?.rows ? rows.subarray(start, end) : rows.slice(start, end)),
      );
    };
    const front = this.front(end);
    return front ? cutOf(front) : this.withPart(cutOf);
  }

  override materialize(): Storage<V, number> {
    const rows = scratch.within(() => this.rows('indexedOn', true));
    const storage = storageFor(rows.toArray(), rows.keys);
    storage.index = this.newIndex();
    return storage;
  }

  private withQuery(query: Query): IndexedList<V> {
    return new IndexedList(this.version, query, this.isKeyed, this.indexFor);
  }

  /** Rows that have been found already beat finding them again. */
  private shortestQuery(): Query {
    const { query, part } = this;
    return part && query.filters.length > 0 ? new Query(this.version, part) : query;
  }

  private filtersFor(query: Query, condition: KeyCondition): Filter[] | undefined {
    const field = this.version.keyedFieldOf(condition.keyOf);
    return field && filtersFor(field, condition, query.candidates, query.given === undefined);
  }

  /** The first `count` rows of a whole collection with dead rows, without a pass over all of it. */
  private front(count: number): Part | undefined {
    const { live, stretch, size } = this.version;
    if (this.part || !live || this.query.filters.length > 0 || count > size >> 6) return undefined;
    const rows = new Uint32Array(count);
    for (let row = stretch.start, found = 0; found < count; row++)
      if (live.valueIn(row)) rows[found++] = row;
    return partOf(rows);
  }

  /** They are in scratch memory unless it keeps them, as it must if `isKept`. */
  private findRows(needsOrder: boolean, isKept: boolean): Part {
    const mark = scratch.mark();
    const [part, isInOrder] = this.query.run(needsOrder);
    const { rows, size } = part;
    this.count = size;
    if (!isInOrder || !(isKept || size <= MAX_KEPT_AT_ONCE || ++this.uses > MAX_UNKEPT_USES))
      return part;
    this.part = rows && rows !== this.query.candidates.rows ? partOf(rows.slice(0, size)) : part;
    scratch.release(mark);
    return this.part;
  }
}
