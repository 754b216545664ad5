// How an array of any length is made, filled and grown, within the heap and around V8's slow and fatal cases.
import { checkFits, HeapGuard } from './heap.js';
import { checkListSize } from './limits.js';
import { labelOf, MIN_TUNED_SIZE, Template } from './template.js';

/** `new Array(n)` or a new `length` above this makes a hash table, which is ten times as slow to fill. */
const MAX_PRESIZED = 2 ** 25;
/** A long array is filled or collected this many elements at a time, with a look at the heap in between. */
export const STRETCH = 2 ** 13;
/** It has no holes, so that an array which has none stays of the kind that its loops know. */
let zeros: number[] | undefined;

/** A copy of `array` with zeros up to `length`. `concat` allocates once, and never makes a hash table. */
function withZeros<T>(array: readonly T[], length: number): T[] {
  const missing = length - array.length;
  const piece = (zeros ??= Array.from(new Uint8Array(STRETCH))) as T[];
  const pieces = new Array<T[]>(Math.floor(missing / STRETCH)).fill(piece);
  return array.concat(...pieces, piece.slice(0, missing % STRETCH));
}

/** An array to fill, if it is too long for `new Array`. A loop that makes its own learns what it holds. */
export function arrayIfLong<T>(length: number, method = 'Collection'): T[] | undefined {
  if (length <= STRETCH) return undefined;
  checkFits(method, length, 'elements');
  return length > MAX_PRESIZED ? withZeros<T>([], length) : undefined;
}

export function newArray<T>(method: string, length: number): T[] {
  return arrayIfLong(length, method) ?? new Array<T>(length);
}

/** Fills the places `start…end` of `into`. Without that, `start` is 0 and it makes an array of `end`. */
export type Fill<T> = (start: number, end: number, into?: T[]) => T[];

/** The array that `fill` makes, unless that or what goes into it cannot fit. */
export function filled<T>(method: string, length: number, fill: Fill<T>): T[] {
  if (length <= STRETCH) return fill(0, length);
  checkFits(method, length, 'elements');
  // The first stretch shows whether it holds fractions, for which V8 would copy the whole of it.
  let array = fill(0, STRETCH);
  if (length > MAX_PRESIZED) array = withZeros(array, length);
  else array.length = length;
  const guard = new HeapGuard(method, length);
  for (let start = STRETCH; start < length; start += STRETCH) {
    guard.keep(sampleOf(array, start), 0, STRETCH);
    fill(start, Math.min(start + STRETCH, length), array);
  }
  return array;
}

const generateLoop = new Template(
  <T>(valueAt: (position: number) => T, start: number, end: number, into?: T[]) => {
    const values = into ?? new Array<T>(end);
    for (let i = start; i < end; i++) values[i] = valueAt(i);
    return values;
  },
);

/** As `filled`, from a function of the position. */
export function generated<T>(
  method: string,
  length: number,
  valueAt: (position: number) => T,
): T[] {
  if (length < MIN_TUNED_SIZE) return generateLoop.plain(valueAt, 0, length);
  const loop = generateLoop.copyFor(labelOf(valueAt), 0, length, method);
  return filled(method, length, (start, end, into) => loop(valueAt, start, end, into));
}

/** One of the last values before `end`, for a guard. A number is left out, since V8 may not box it. */
export function sampleOf(array: readonly unknown[], end: number): unknown {
  return array
    .slice(Math.max(end - 7, 0), end)
    .findLast((value) => value && typeof value !== 'number');
}

/** V8 moves a full array to one that is half as long again. It ends the process if that is too long. */
const MAX_PUSHED = 80_000_000;
/** A little under what V8 lets an array hold. */
export const MAX_CAPACITY = 125_000_000;
const atMaxCapacity = new WeakSet<unknown[]>();

/** `array`, or a copy to use from now on, onto which `count` more can be pushed. */
export function withRoomToPush<T>(array: T[], count: number): T[] {
  const { length } = array;
  if (2 * (length + count) < MAX_CAPACITY) return array;
  // V8 may have taken back the spare room of an array that was under half full.
  if (2 * length < MAX_CAPACITY + 32) atMaxCapacity.delete(array);
  if (length + count <= MAX_PUSHED || atMaxCapacity.has(array)) return array;
  const roomy = withZeros(array, MAX_CAPACITY);
  roomy.length = length;
  atMaxCapacity.add(roomy);
  return roomy;
}

/** Collects a list of unknown size, within the limit and the heap. It grows in chunks, so nothing moves. */
export class Pile<T> {
  private chunks: T[][] | undefined = undefined;
  /** The first chunk grows by itself. Later ones are made at their full length, which leaves no garbage. */
  private last: T[] = [];
  private inLast = 0;
  size = 0;
  private readonly guard: HeapGuard;

  constructor(protected readonly method: string) {
    this.guard = new HeapGuard(method);
  }

  /** All the values, in one array. Read it after the last push. */
  get values(): T[] {
    if (this.chunks === undefined) return this.last;
    this.last = ([] as T[]).concat(...this.chunks, this.last.slice(0, this.inLast));
    this.chunks = undefined;
    return this.last;
  }

  /** Returns the new size. */
  push(value: T): number {
    checkListSize(this.method, this.size + 1);
    if (this.inLast === STRETCH) this.startChunk();
    this.last[this.inLast++] = value;
    this.keep(value, 1);
    return this.size;
  }

  /** Adds the first `count` of `items`. Unboxed numbers get a loop that meets no boxed array. */
  pushAll(items: ArrayLike<T>, count: number, isUnboxed = false): void {
    checkListSize(this.method, this.size + count);
    for (let i = 0; i < count;) {
      if (this.inLast === STRETCH) this.startChunk();
      const { last } = this;
      let at = this.inLast;
      const end = Math.min(i + STRETCH - at, count);
      if (isUnboxed) while (i < end) last[at++] = items[i++];
      else while (i < end) last[at++] = items[i++];
      this.keep(last[at - 1], at - this.inLast);
      this.inLast = at;
    }
  }

  private keep(sample: T, count: number): void {
    // Joining the chunks takes another array of the same size, where a move takes half as much again.
    this.guard.keep(sample, (this.size += count) / 1.5, count);
  }

  private startChunk(): void {
    (this.chunks ??= []).push(this.last);
    this.last = new Array<T>(STRETCH);
    this.inLast = 0;
  }
}
