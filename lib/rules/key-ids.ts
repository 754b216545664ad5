import { Guesser } from '../support/guesser.js';
import { HeapGuard } from '../support/heap.js';
import { NO_INTEGERS, NumberIndex } from '../support/number-index.js';
import { PairTable } from '../support/pair-table.js';
import { keepShapes } from '../support/shapes.js';
import { keyOfValue } from './defined-keys.js';
import { KeyIndex } from './key-index.js';

/** For fewer keys, a table of numbers takes longer to make than it saves. */
const MIN_NUMBER_INDEX = 256;

/** The `expected` value to use when the number of keys is unknown. */
export const UNKNOWN_SIZE = 2 ** 16;

/** Numbers the distinct keys in order of first appearance. */
export interface Distinct {
  /** The first key with each id. */
  readonly keys: unknown[];
  /** Maps each key to its id, if a single table holds all the keys. */
  readonly index: KeyIndex | undefined;
  /** Each small integer's id plus one, or 0, so that a loop can look it up without a call. */
  readonly integers: Int32Array;
  /** Each string's id, likewise. If it is undefined, a loop tries `guess`. */
  readonly strings: ReadonlyMap<unknown, number> | undefined;
  idOf(key: unknown, position: number): number;
}

export class KeyIds implements Distinct {
  readonly keys: unknown[] = [];
  private readonly others: KeyIndex;
  private readonly guesser: Guesser;
  private numbers: NumberIndex | undefined = undefined;

  /** `expected` estimates the number of keys, including repeats. */
  constructor(
    private readonly method: string,
    private readonly expected: number,
  ) {
    this.others = new KeyIndex(new HeapGuard(method));
    this.guesser = new Guesser(this.keys, expected);
  }

  get index(): KeyIndex | undefined {
    return this.numbers === undefined ? this.others : undefined;
  }

  get strings(): ReadonlyMap<unknown, number> | undefined {
    return this.guesser.isOn ? undefined : this.others.simple.map;
  }

  get integers(): Int32Array {
    return this.numbers?.direct ?? NO_INTEGERS;
  }

  /** For a table that outlasts the call that made it. Its later growth is not that call's. */
  dropGuard(): void {
    this.others.guard = undefined;
  }

  idOf(key: unknown): number {
    if (typeof key !== 'string') return this.claim(key);
    let id = this.guesser.find(key);
    if (id < 0) this.guesser.learn(key, (id = this.claim(key)));
    return id;
  }

  /** The id of `key`, or -1. */
  find(key: unknown): number {
    key = keyOfValue(key, this.method);
    if (typeof key === 'number' && this.numbers !== undefined) return this.numbers.get(key);
    const guess = typeof key === 'string' ? this.guesser.find(key) : -1;
    return guess >= 0 ? guess : this.others.get(key, this.method);
  }

  private claim(value: unknown): number {
    const key = keyOfValue(value, this.method);
    const next = this.keys.length;
    if (typeof key === 'number' && this.expected >= MIN_NUMBER_INDEX) {
      const numbers = (this.numbers ??= new NumberIndex(this.expected));
      const id = numbers.get(key);
      if (id >= 0) return id;
      this.others.guard?.keep(value, next);
      numbers.add(key, next);
    } else {
      const id = this.others.claim(key, next, this.method);
      if (id < next) return id;
    }
    this.keys.push(value);
    return next;
  }
}

keepShapes(new KeyIds('', 0), new NumberIndex(0), new PairTable());
