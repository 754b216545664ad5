// The rule for memory. A full heap ends the process, so a call throws first, but only for what it would
// hold itself: a known size above the heap's limit, or a growing result that has taken a large share of
// a nearly full heap. In any other case it tries, as Array would.
import { util, v8 } from './builtins.js';
import { failure } from './errors.js';
import { heapLimit } from './heap-limit.js';
import { isArray, isDate, isPlainObject } from './kinds.js';

/** The least bytes that V8 takes for each, including its slot in the result. */
const BYTES = { characters: 1, elements: 8, entries: 28, pairs: 72, dates: 104, collections: 128 };
/** Any heap that Node.js starts in holds this many bytes. */
const ALWAYS_FITS = 2 ** 22;

/**
 * Shares of the heap's limit: a call throws once it has `taken` that much and the heap is that `full`. The
 * first applies in a heap that was at most 60% full. In a fuller one, only the second does, which counts
 * just what has survived a collection: V8 will have freed any old garbage by then.
 */
const ROOMY = { taken: 0.35, full: 0.82, before: 0.6 };
const CROWDED = { taken: 0.15, full: 0.9 };
/** A look at the heap takes a microsecond. These count the elements between looks. */
const [FIRST_LOOK, MIN_STEP, MAX_STEP] = [1024, 32, 4096];

function tooLarge(method: string, what: string): Error {
  const message = `${what} cannot fit in the heap. Use a Sequence, or raise --max-old-space-size`;
  const error = failure('ERR_KOLLECT_TOO_LARGE', method, message);
  // Until its stack is read, an error holds each frame's `this`, and so whatever filled the heap.
  void error.stack;
  return error;
}

/** Throws if a result of this size, with `inner` elements inside it, is larger than the whole heap. */
export function checkFits(
  method: string,
  count: number,
  kind: keyof typeof BYTES,
  inner = 0,
): void {
  const bytes = count * BYTES[kind] + inner * BYTES.elements;
  if (bytes > ALWAYS_FITS && bytes > heapLimit()) throw tooLarge(method, `${count} ${kind}`);
}

/**
 * The bytes in use before the last call that threw, until a call starts in a roomy heap again. What that
 * call collected is garbage, but it can outlast a collection and make the heap look crowded.
 */
let usedBeforeFailure = Infinity;

/** Watches one call's growing result. */
export class HeapGuard {
  private count = 0;
  private nextLook = FIRST_LOOK;
  private lastLook = 0;
  private lastUsed = Infinity;
  private lowestUsed = Infinity;
  private usedAtStart = 0;
  private largestSample = 0;
  /** The bytes that each value takes in the container. */
  private slotBytes: number;

  constructor(
    readonly method: string,
    /** The length of an array that the call has allocated already. */
    private readonly allocated = 0,
  ) {
    this.slotBytes = allocated > 0 ? 0 : BYTES.elements;
  }

  /** Counts `count` more values like `sample`. `length` is that of an array which V8 may soon move. */
  keep(sample: unknown, length = 0, count = 1): void {
    if ((this.count += count) >= this.nextLook) this.look(sample, 1.5 * BYTES.elements * length);
  }

  /** Counts a new key of a Map or a Set that now has `size`. V8 doubles a table at each power of two. */
  keepKey(key: unknown, size: number): void {
    this.slotBytes = 2 * BYTES.entries;
    if (size >= FIRST_LOOK && (size & (size - 1)) === 0) this.look(key, 2 * BYTES.entries * size);
    this.keep(key, size);
  }

  /** `needed` is the bytes of the largest allocation that may come next. */
  private look(sample: unknown, needed: number): void {
    const { count } = this;
    const limit = heapLimit();
    const used = v8().getHeapStatistics().used_heap_size;
    // The next look comes before another hundredth of the heap is taken.
    const step = ((count - this.lastLook) * limit) / 100 / Math.max(used - this.lastUsed, 1);
    this.nextLook =
      count + (this.lastLook ? Math.min(Math.max(step, MIN_STEP), MAX_STEP) | 0 : 128);
    if (this.lastLook === 0 && used <= ROOMY.before * limit) usedBeforeFailure = Infinity;
    // Young garbage can make a roomy heap look crowded. Once V8 has collected, that garbage is gone.
    const start = (this.usedAtStart ||= used > ROOMY.before * limit ? used - youngBytes() : used);
    if (this.lastLook > 0 && used < this.lastUsed)
      this.lowestUsed = Math.min(this.lowestUsed, start);
    [this.lastLook, this.lastUsed] = [count, used];
    const lowest = (this.lowestUsed = Math.min(this.lowestUsed, used));
    const own = BYTES.elements * this.allocated + needed;
    if (used < ROOMY.full * limit - needed || used - lowest + own < CROWDED.taken * limit) return;

    // Garbage and the rest of the program grow the heap too, so the kept values must be large enough to
    // explain the growth. An uneven step keeps the samples from following a pattern in the data.
    this.nextLook = Math.min(this.nextLook, count + FIRST_LOOK / 2 + (count % 61));
    this.largestSample = Math.max(this.largestSample, mostBytesOf([sample]));
    const explained = count * (this.largestSample + this.slotBytes);
    const isPast = ({ taken, full }: typeof CROWDED, bytes: number): boolean =>
      bytes + needed >= full * limit && Math.min(bytes - lowest, explained) + own >= taken * limit;
    if (explained === 0) return;
    const before = Math.min(
      Math.min(lowest, start) - BYTES.elements * this.allocated,
      usedBeforeFailure,
    );
    if (
      (before <= ROOMY.before * limit && isPast(ROOMY, used)) ||
      isPast(CROWDED, used - youngBytes())
    ) {
      usedBeforeFailure = before;
      throw tooLarge(this.method, 'the result');
    }
  }
}

function youngBytes(): number {
  const spaces = v8().getHeapSpaceStatistics();
  return spaces.find(({ space_name: name }) => name === 'new_space')?.space_used_size ?? 0;
}

/** What a value is taken to hold if it cannot be looked into, or has too many parts to count. */
const UNKNOWN_BYTES = 2 ** 14;

/** A generous estimate of the bytes that `values` keep alive. It runs no getter or Proxy trap. */
function mostBytesOf(values: unknown[]): number {
  let bytes = 0;
  for (const value of values) {
    // A string of 13 characters or more can be a slice that keeps a longer one alive.
    if (typeof value === 'string') bytes += (value.length < 13 ? 24 : 512) + 2 * value.length;
    else if (typeof value === 'number') bytes += value === (value | 0) ? 0 : 16;
    else if (Object(value) !== value) bytes += typeof value === 'bigint' ? 64 : 0;
    else if (util.types.isProxy(value) || values.length > 256) return bytes + UNKNOWN_BYTES;
    else if (isDate(value)) bytes += 128;
    else if (isArray(value) && value.length > 256) bytes += UNKNOWN_BYTES + 64 * value.length;
    else if (!isArray(value) && !isPlainObject(value)) bytes += UNKNOWN_BYTES;
    else
      for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
        bytes += 48 + name.length;
        values.push(property.value);
      }
  }
  return bytes;
}
