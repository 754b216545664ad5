import { MAX_STRING_LENGTH } from '../support/builtins.js';
import { checkCount, checkOptions } from '../support/checks.js';
import { failure, wrongType } from '../support/errors.js';
import { checkFits, HeapGuard } from '../support/heap.js';
import { isObject } from '../support/kinds.js';
import type { AnySelector, Reader } from './selector-types.js';
import { identity, optionalSelectorOf } from './selectors.js';

/** The options of `joinToString`. `T` is the type of `transform`. */
export interface JoinOptions<T> {
  /** The string between elements. The default is `', '`. */
  readonly separator?: string | undefined;
  /** Replaces `separator` between the last two elements, unless `limit` omitted some elements. */
  readonly lastSeparator?: string | undefined;
  /** The string before the first element. The default is `''`. */
  readonly prefix?: string | undefined;
  /** The string at the end of the result. The default is `''`. */
  readonly postfix?: string | undefined;
  /** The maximum number of elements to include. The rest are replaced by `...`. */
  readonly limit?: number | undefined;
  /** A callback or path that selects what to show for each element. */
  readonly transform?: T | undefined;
}

const OPTIONS = ['separator', 'lastSeparator', 'prefix', 'postfix', 'limit', 'transform'];
const ELLIPSIS = '...';
/** Pieces are joined in batches, so that memory depends on their total length, not their count. */
const BATCH_SIZE = 1024;

/** Builds the string for one `joinToString` call. @internal */
export class Joiner<V, K> {
  readonly limit: number;
  readonly transform: Reader<V, K>;
  private readonly separator: string;
  private readonly lastSeparator: string;
  private readonly postfix: string;
  private text: string;
  private batch: string[] = [];
  /** Held back until it is known which separator goes before it. */
  private last: string | undefined = undefined;
  private count = 0;
  private readonly guard: HeapGuard;
  /** The length of the result so far, without the separator before `last`. */
  private length = 0;

  constructor(
    private readonly method: string,
    options: JoinOptions<AnySelector<V, K>> = {},
  ) {
    checkOptions(method, 'options', options, OPTIONS);
    const { separator = ', ', lastSeparator = separator, prefix = '', postfix = '' } = options;
    const { limit = Infinity, transform } = options;
    this.separator = checkedString(method, 'options.separator', separator);
    this.lastSeparator = checkedString(method, 'options.lastSeparator', lastSeparator);
    this.text = checkedString(method, 'options.prefix', prefix);
    this.postfix = checkedString(method, 'options.postfix', postfix);
    if (limit !== Infinity) checkCount(method, 'options.limit', limit);
    this.limit = limit;
    this.guard = new HeapGuard(method);
    this.transform = optionalSelectorOf(method, 'options.transform', transform) ?? identity;
    this.grow(prefix.length + postfix.length);
  }

  /** Adds a result of `transform`. Returns true once `limit` is reached. */
  add(result: unknown, position: number): boolean {
    this.append(typeof result === 'string' ? result : stringOf(this.method, result, position));
    return this.count >= this.limit;
  }

  /** `isCut` means that there were elements past the limit. */
  build(isCut: boolean): string {
    if (isCut) this.append(ELLIPSIS);
    const gap = this.count < 2 ? '' : isCut ? this.separator : this.lastSeparator;
    this.grow(gap.length);
    checkFits(this.method, this.length, 'characters');
    return this.text + this.batch.join(this.separator) + gap + (this.last ?? '') + this.postfix;
  }

  private append(piece: string): void {
    this.grow(piece.length + (this.count < 2 ? 0 : this.separator.length));
    if (this.batch.length === BATCH_SIZE) {
      // The guard counts array slots, and one holds four characters.
      const slots = (this.length - this.text.length) / 4;
      this.guard.keep(undefined, slots, slots);
      this.text += this.batch.join(this.separator) + this.separator;
      this.batch = [];
    }
    if (this.last !== undefined) this.batch.push(this.last);
    this.last = piece;
    this.count++;
  }

  private grow(length: number): void {
    this.length += length;
    if (this.length <= MAX_STRING_LENGTH) return;
    const message = `a string holds at most ${MAX_STRING_LENGTH} characters, received ${this.length} or more`;
    throw failure('ERR_KOLLECT_TOO_LARGE', this.method, message);
  }
}

function checkedString(method: string, argument: string, value: unknown): string {
  if (typeof value !== 'string') throw wrongType(method, argument, 'a string', value);
  return value;
}

function stringOf(method: string, value: unknown, position: number): string {
  if (isObject(value) && typeof value.toString !== 'function' && !(Symbol.toPrimitive in value)) {
    throw wrongType(method, `the value at position ${position}`, 'convertible to a string', value);
  }
  return String(value);
}
