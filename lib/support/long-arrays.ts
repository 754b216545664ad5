// How an array of any length is made, filled and grown, within the heap and past V8's own traps.
import { BYTES, checkArrayRoom, checkProgress, GROWTH_STEP } from './heap.js';
import { checkListSize } from './limits.js';

/** `new Array(n)` or a new `length` above this gives a hash table, which is ten times as slow to fill. */
const MAX_PRESIZED = 2 ** 25;
const PIECE = 2 ** 14;
/** It has no holes, so that an array which has none stays of the kind that its loops know. */
let zeros: number[] | undefined;

/** A copy of `array` with zeros up to `length`. `concat` allocates once, and never makes a hash table. */
function withZeros<T>(array: readonly T[], length: number): T[] {
  const missing = length - array.length;
  const piece = (zeros ??= Array.from(new Uint8Array(PIECE))) as T[];
  const pieces = new Array<T[]>(Math.floor(missing / PIECE)).fill(piece);
  return array.concat(...pieces, piece.slice(0, missing % PIECE));
}

/** An array to fill, if it is too long for `new Array`. A loop that makes its own learns what it holds. */
export function arrayIfLong<T>(length: number): T[] | undefined {
  return length > MAX_PRESIZED ? withZeros<T>([], length) : undefined;
}

/** An array to fill, unless it cannot fit. */
export function newArray<T>(method: string, length: number): T[] {
  checkArrayRoom(method, length);
  return arrayIfLong(length) ?? new Array<T>(length);
}

/** Fills the places `start…end` of `into`. Without that, `start` is 0 and it makes an array of `end`. */
export type Fill<T> = (start: number, end: number, into?: T[]) => T[];

/** A long result is filled this many at a time, with a look at the heap in between. */
export const STRETCH = 2 ** 13;

/** The array that `fill` makes, unless that or what goes into it cannot fit. */
export function filled<T>(method: string, length: number, fill: Fill<T>): T[] {
  if (length <= STRETCH) return fill(0, length);
  checkArrayRoom(method, length);
  // The first stretch shows whether it holds fractions, for which V8 would copy the whole of it.
  let array = fill(0, STRETCH);
  checkArrayRoom(method, length);
  if (length > MAX_PRESIZED) array = withZeros(array, length);
  else array.length = length;
  for (let start = STRETCH; start < length; start += STRETCH) {
    checkProgress(method, start);
    fill(start, Math.min(start + STRETCH, length), array);
  }
  return array;
}

/** Up to this length, V8 is left to grow an array. */
const MAX_UNTENDED = 2 ** 17;
/** A little under what V8 lets an array hold. */
export const MAX_CAPACITY = 125_000_000;

/**
 * Looks after one array that is pushed onto. V8 does not tell when it will move a full array, and if
 * the new one is too long, or does not fit, the process ends. So a long one is moved here instead.
 */
export class Growth {
  private capacity = MAX_UNTENDED;
  /** How many more can be pushed before anything needs a look. */
  private allowance: number;
  private unasked = 0;

  constructor(length = 0) {
    this.allowance = Math.min(GROWTH_STEP, MAX_UNTENDED - length);
  }

  /** Whether `count` more can be pushed as things are. If not, `renewed` comes first. */
  allows(count: number): boolean {
    return (this.allowance -= count) >= 0;
  }

  /** `array`, or a copy to use from now on, with room for `count` more: a few, or at most as many again. */
  renewed<T>(method: string, array: T[], count: number): T[] {
    const length = array.length + count;
    this.allowance = 0;
    if (length > this.capacity) array = this.moved(method, array, count);
    else checkProgress(method, array.length);
    this.allowance = Math.min(GROWTH_STEP, this.capacity - length);
    return array;
  }

  /** Counts elements that join `held` others with no push. */
  note(method: string, held: number, count: number): void {
    if ((this.unasked += count) <= GROWTH_STEP) return;
    checkProgress(method, held);
    this.unasked = 0;
  }

  /** V8 takes back the spare room of an array that is under half full. */
  shrunkTo(length: number): void {
    if (this.capacity === MAX_UNTENDED || 2 * length >= this.capacity) return;
    this.capacity = MAX_UNTENDED;
    this.allowance = 0;
  }

  private moved<T>(method: string, array: T[], count: number): T[] {
    const { length } = array;
    const capacity = Math.min(length + Math.max(count, length >>> 1), MAX_CAPACITY);
    checkProgress(method, length, BYTES.elements * capacity);
    const roomy = withZeros(array, capacity);
    roomy.length = length;
    this.capacity = capacity;
    return roomy;
  }
}

/** A list that grows to a size that is not known, within the limit and the heap. */
export class Pile<T> extends Growth {
  values: T[] = [];

  constructor(protected readonly method: string) {
    super();
  }

  /** Gives the new length. */
  push(value: T): number {
    if (!this.allows(1)) this.values = this.renewed(this.method, this.values, 1);
    const length = this.values.push(value);
    checkListSize(this.method, length);
    return length;
  }

  /** Adds the first `count` of `items`. Unboxed numbers get a loop that meets no boxed array. */
  pushAll(items: ArrayLike<T>, count: number, isUnboxed = false): void {
    checkListSize(this.method, this.values.length + count);
    for (let i = 0; i < count;) {
      const end = Math.min(i + GROWTH_STEP, count);
      if (!this.allows(end - i)) this.values = this.renewed(this.method, this.values, end - i);
      const { values } = this;
      if (isUnboxed) for (; i < end; i++) values.push(items[i]);
      else for (; i < end; i++) values.push(items[i]);
    }
  }
}
