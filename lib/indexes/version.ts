import { kernels } from '../engine/engine.js';
import { scratch } from '../engine/scratch.js';
import type { Reader } from '../rules/selector-types.js';
import { pathOf } from '../rules/selectors.js';
import type { Snapshot } from '../storage/snapshot.js';
import { Field, type Moment } from './field.js';
import { narrowedTo, numbersIn, stretchOf, type Part } from './part.js';
import type { Table } from './table.js';

/** A table between two writes: a snapshot of each of its arrays. Every result of a query holds one. */
export class Version<V> implements Moment {
  isCurrent = true;
  readonly paths: readonly string[];
  readonly size: number;
  /** The live rows and the dead ones between them. */
  readonly stretch: Part;
  readonly elements: Snapshot<V>;
  readonly keys: Snapshot<unknown> | undefined;
  readonly fields: readonly Field[];
  /** Absent if `stretch` has no dead row. */
  readonly live: Snapshot<number> | undefined;

  constructor(table: Table<V>) {
    this.paths = table.paths;
    this.size = table.size;
    this.stretch = stretchOf(table.start, table.end - table.start);
    this.elements = table.elements.snapshot();
    this.keys = table.keys?.snapshot();
    this.fields = table.columns.map((column) => new Field(column, this));
    this.live = table.dead > 0 ? table.live?.snapshot() : undefined;
  }

  /** The field that `selector` reads, if it is an indexed path. */
  fieldOf(selector: Reader<never, never>): Field | undefined {
    const path = pathOf(selector);
    const place = path === undefined ? -1 : this.paths.indexOf(path);
    return place < 0 ? undefined : this.fields[place];
  }

  /** As `fieldOf`, for a query that relies on the field's keys. */
  keyedFieldOf(selector: Reader<never, never>): Field | undefined {
    const field = this.fieldOf(selector);
    return field?.isOutdated ? undefined : field;
  }

  /** The live rows among `part`, in scratch memory. */
  liveRows(part = this.stretch): Part {
    if (this.live === undefined) return part;
    const positions = scratch.uint32(part.size);
    return narrowedTo(
      part,
      positions,
      kernels.selectBetween(part.size, numbersIn(this.live, part), 1, 1, positions),
    );
  }
}
