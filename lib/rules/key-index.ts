import type { HeapGuard } from '../support/heap.js';
import { isArray, isDate, timeOf } from '../support/kinds.js';
import { checkKeyArray, checkListSize } from '../support/limits.js';
import { PairTable } from '../support/pair-table.js';
import { WideMap } from '../support/wide-map.js';
import { keyGeneration, keyOfValue } from './defined-keys.js';
import { isComposite } from './equality.js';
import { lookAtKey } from './key-warnings.js';

const UNSEEN = 0;
const EMPTY_ARRAY = 1;

/**
 * Assigns equal values the same integer token. An array's token is derived from the tokens of its
 * prefix and its last element, so any array is hashed exactly, without building a string.
 */
class Tokens {
  private readonly leaves = new WideMap();
  private readonly times = new WideMap();
  private readonly extensions = new PairTable();
  private next = EMPTY_ARRAY + 1;
  /** The index's position for each token. */
  readonly positions: number[] = [];

  constructor(private readonly index: KeyIndex) {}

  of(value: unknown, create: boolean, method: string, depth: number): number {
    value = keyOfValue(value, method);
    if (isDate(value)) return this.ofLeaf(this.times, timeOf(value), create);
    if (!isArray(value)) {
      // Check the first array key's parts here, so that each is accessed only once.
      if (this.positions.length === 0) lookAtKey(value, method);
      return this.ofLeaf(this.leaves, value, create);
    }
    const { length } = value;
    checkKeyArray(method, depth, length);
    let token = EMPTY_ARRAY;
    for (let i = 0; i < length; i++) {
      const element = this.of(value[i], create, method, depth + 1);
      let extended = this.extensions.get(token, element);
      if (extended === UNSEEN && create) {
        extended = this.next++;
        this.extensions.add(token, element, extended);
      }
      token = extended;
    }
    return token;
  }

  /** Returns the token of `key`, and extends `positions` to include it. */
  make(key: unknown, method: string): number {
    const token = this.of(key, true, method, 1);
    checkListSize(method, token);
    const { positions } = this;
    for (; positions.length <= token; positions.push(-1)) this.index.guard?.keep(key, token);
    return token;
  }

  private ofLeaf(tokens: WideMap, leaf: unknown, create: boolean): number {
    const token = tokens.get(leaf) ?? UNSEEN;
    if (token !== UNSEEN || !create) return token;
    tokens.set(leaf, this.next, this.index.guard);
    return this.next++;
  }
}

/** A hash table from any value to a position, under the library's equality. -1 means absent. */
export class KeyIndex {
  /** The keys that are not Dates or arrays. */
  readonly simple = new WideMap();
  private tokens: Tokens | undefined = undefined;
  private hasCheckedKey = false;
  readonly generation = keyGeneration();

  /** A temporary index has a guard. An index that a collection keeps has none. */
  constructor(public guard?: HeapGuard) {}

  get(key: unknown, method: string): number {
    if (typeof key !== 'object') return this.simple.get(key) ?? -1;
    key = keyOfValue(key, method);
    if (!isComposite(key)) return this.simple.get(key) ?? -1;
    const tokens = (this.tokens ??= new Tokens(this));
    return tokens.positions[tokens.of(key, false, method, 1)] ?? -1;
  }

  set(key: unknown, position: number, method: string): void {
    if (typeof key !== 'object' || !isComposite((key = this.checkedKey(key, method))))
      return void this.simple.set(key, position, this.guard);
    const tokens = (this.tokens ??= new Tokens(this));
    tokens.positions[tokens.make(key, method)] = position;
  }

  /** Like `set`, but returns whether `key` is new. An existing position may be overwritten. */
  setNew(key: unknown, position: number, method: string): boolean {
    if (typeof key !== 'object' || !isComposite((key = this.checkedKey(key, method))))
      return this.simple.set(key, position, this.guard);
    return this.claim(key, position, method) === position;
  }

  /** Returns the position of `key`, after setting it to `position` if it had none. */
  claim(key: unknown, position: number, method: string): number {
    if (typeof key === 'object' && isComposite((key = this.checkedKey(key, method)))) {
      const tokens = (this.tokens ??= new Tokens(this));
      const token = tokens.make(key, method);
      if (tokens.positions[token] < 0) tokens.positions[token] = position;
      return tokens.positions[token];
    }
    const held = this.simple.get(key) ?? -1;
    if (held >= 0) return held;
    this.simple.set(key, position, this.guard);
    return position;
  }

  private hasPresentKey(): boolean {
    const { simple } = this;
    return (
      simple.size > [undefined, null, NaN].filter((key) => simple.get(key) !== undefined).length
    );
  }

  private checkedKey(value: unknown, method: string): unknown {
    const key = keyOfValue(value, method);
    this.hasCheckedKey ||= isArray(key) || this.hasPresentKey() || lookAtKey(key, method);
    return key;
  }
}
