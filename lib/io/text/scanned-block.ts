// A block of bytes with what the scanner has found in it, and the small objects that are made from that.
import { startOnPool } from '../../background/pool.js';
import type { Addon, ScanArguments } from '../../engine/native/addon.js';
import { addon } from '../../engine/native/choose.js';
import { sizes } from '../../engine/thresholds.js';
import { objectBuilder, type FieldReader } from '../../operations/object-builder.js';
import type { FieldNode, FieldTree } from './field-tree.js';

// native/kernels/json_lines.h has the same numbers.
const [ABSENT, NULL, FALSE, TRUE, NUMBER, OBJECT, ASCII, UTF8] = [0, 1, 2, 3, 4, 5, 6, 7];
const SLOT_BITS = 10;
const MAX_SCANNED_BYTES = 2 ** 21;

export const LINE_FEED = 0x0a;
/** A block has cells for lines of this average length. With shorter ones it is scanned in several goes. */
const BYTES_PER_LINE = 64;
const MAX_CELLS = 2 ** 17;

/** What a run's blocks are scanned for. */
export interface ScanSettings {
  readonly tree: FieldTree;
  readonly maxLineLength: number;
  /** Parses a valid value, by the run's options. */
  readonly parse: (json: string) => unknown;
}

export class ScannedBlock {
  readonly bytes: Buffer;
  size = 0;
  /** The offset of the first byte that has not been taken. */
  offset = 0;
  /** Settles when the pool is done with the block. */
  scanning: Promise<void> | undefined = undefined;
  /** Where the next scanned line starts. */
  private lineStart = 0;
  private line = 0;
  private lineCount = 0;
  /** The first cell of the line that was taken last, and where that line starts. */
  private firstCell = 0;
  private takenFrom = 0;
  private readonly ends: Uint32Array;
  private readonly tags: Uint8Array;
  private readonly cells: Float64Array;
  private readonly words: Uint32Array;
  /** For each slot, the last string that was made and its offset. */
  private readonly strings = new Array<string>(1 << SLOT_BITS).fill('');
  private readonly stringOffsets = new Int32Array(1 << SLOT_BITS);

  constructor(
    capacity: number,
    private readonly settings: ScanSettings,
  ) {
    const { count } = settings.tree;
    const lines = Math.ceil(Math.min(capacity / BYTES_PER_LINE, MAX_CELLS / count));
    this.bytes = Buffer.allocUnsafeSlow(capacity);
    this.ends = new Uint32Array(lines);
    this.tags = new Uint8Array(lines * count);
    this.cells = new Float64Array(lines * count);
    this.words = new Uint32Array(this.cells.buffer);
  }

  /** Copies `chunk`, since its source may reuse it, and starts to scan the lines that begin in it. */
  load(chunk: Uint8Array, startsInLine: boolean): void {
    this.bytes.set(chunk);
    [this.size, this.offset, this.line, this.lineCount] = [chunk.length, 0, 0, 0];
    this.lineStart = startsInLine
      ? this.bytes.subarray(0, this.size).indexOf(LINE_FEED) + 1 || this.size
      : 0;
    this.stringOffsets.fill(-1);
    const args = this.scanArguments();
    const job =
      this.size < sizes.minPooledBytes
        ? undefined
        : startOnPool((native, ...rest) => native.startScanJsonLines(...args, ...rest));
    if (job === undefined) this.lineCount = (addon as Addon).scanJsonLines(...args);
    this.scanning = job?.then(
      (count) => void ([this.lineCount, this.scanning] = [count as number, undefined]),
    );
  }

  /** Moves on to the next line and returns true, if the scanner has vouched for it. */
  takeLine(): boolean {
    const { line, offset } = this;
    const firstCell = line * this.settings.tree.count;
    if (line >= this.lineCount || offset !== this.lineStart || this.tags[firstCell] === ABSENT)
      return false;
    this.firstCell = firstCell;
    this.takenFrom = offset;
    this.offset = this.lineStart = this.ends[this.line++];
    return true;
  }

  /** The bytes up to the next line that the scanner has vouched for. They may be none. */
  takeBytes(): Uint8Array {
    const { ends, tags, offset } = this;
    if (this.line === ends.length) {
      this.lineCount = (addon as Addon).scanJsonLines(...this.scanArguments());
      this.line = 0;
    }
    const { count } = this.settings.tree;
    while (this.line < this.lineCount && tags[this.line * count] === ABSENT)
      this.lineStart = ends[this.line++];
    const isLast = this.line === this.lineCount && this.line < ends.length;
    this.offset = isLast ? this.size : this.lineStart;
    return this.bytes.subarray(offset, this.offset);
  }

  /** The text of the line that was taken last. */
  lineText(): string {
    return this.bytes.toString('utf8', this.takenFrom, this.offset);
  }

  hasFieldsIn(field: number): boolean {
    return this.tags[this.firstCell + field] === OBJECT;
  }

  /** The value of a field in the line that was taken last. */
  fieldValue(field: number): unknown {
    const cell = this.firstCell + field;
    const tag = this.tags[cell];
    if (tag === NUMBER) {
      const number = this.cells[cell];
      // V8 keeps a small integer unboxed only if it knows that it is one.
      return (number | 0) === number && number !== 0 ? number | 0 : number;
    }
    if (tag < NUMBER)
      return tag === NULL ? null : tag === TRUE ? true : tag === FALSE ? false : undefined;
    const start = this.words[2 * cell] | 0;
    const word = this.words[2 * cell + 1];
    const slot = word & ((1 << SLOT_BITS) - 1);
    if (tag <= UTF8 && this.stringOffsets[slot] === start) return this.strings[slot];
    return this.madeFrom(tag, start, start + (word >>> SLOT_BITS), slot);
  }

  private madeFrom(tag: number, start: number, end: number, slot: number): unknown {
    const { bytes } = this;
    if (tag > UTF8) return this.settings.parse(bytes.toString('utf8', start, end));
    this.stringOffsets[slot] = start;
    return (this.strings[slot] = bytes.toString(tag === ASCII ? 'latin1' : 'utf8', start, end));
  }

  private scanArguments(): ScanArguments {
    const { size, bytes, lineStart, ends, tags, cells } = this;
    const { tree, maxLineLength } = this.settings;
    const { count, fields, names } = tree;
    const maxLineBytes = Math.min(maxLineLength, MAX_SCANNED_BYTES);
    return [
      size,
      bytes,
      lineStart,
      maxLineBytes,
      count,
      fields,
      names.length,
      names,
      ends.length,
      ends,
      tags,
      cells,
    ];
  }
}

/** Makes an object on which the tree's paths read as they would on the whole line. */
export function rowBuilderOf({ root, label }: FieldTree): (block: ScannedBlock) => object {
  const builderOf = ({ id, children }: FieldNode): FieldReader<ScannedBlock> =>
    objectBuilder(
      `field ${id} of ${label}`,
      Array.from(children ?? [], ([name, child]) => [name, readerOf(child)]),
    );
  const readerOf = (node: FieldNode): FieldReader<ScannedBlock> => {
    const { id } = node;
    if (node.children === undefined) return (block) => block.fieldValue(id);
    const build = builderOf(node);
    return (block) => (block.hasFieldsIn(id) ? build(block) : block.fieldValue(id));
  };
  const build = builderOf(root);
  return (block) => build(block) ?? {};
}
