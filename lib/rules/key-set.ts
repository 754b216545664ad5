import { Guesser } from '../support/guesser.js';
import { HeapGuard } from '../support/heap.js';
import { keepShapes } from '../support/shapes.js';
import { isLongBigInt } from '../support/wide-map.js';
import { keyOfValue } from './defined-keys.js';
import { isComposite } from './equality.js';
import { KeyIds } from './key-ids.js';
import { lookAtKey } from './key-warnings.js';

/** A set of keys. Where no ids are needed, one Set look-up per key is enough. */
export class KeySet {
  private readonly simple = new Set<unknown>();
  private composites: KeyIds | undefined = undefined;
  private readonly strings: string[] = [];
  private readonly guesser: Guesser;
  private readonly guard: HeapGuard;
  private hasCheckedKey = false;

  /** `expected` estimates the number of keys, including repeats. */
  constructor(
    private readonly method: string,
    expected: number,
  ) {
    this.guard = new HeapGuard(method);
    this.guesser = new Guesser(this.strings, expected);
  }

  /** Returns whether `key` is new. The size limit is that of a keyed collection. */
  add(key: unknown): boolean {
    if (typeof key === 'object') key = keyOfValue(key, this.method);
    this.hasCheckedKey ||= typeof key === 'string' || lookAtKey(key, this.method);
    if (typeof key === 'string' && this.guesser.isOn) {
      if (this.guesser.find(key) >= 0) return false;
      const isNew = this.addSimple(key);
      this.guesser.learn(key, isNew ? this.strings.push(key) - 1 : -1);
      return isNew;
    }
    if (!isComposite(key) && !isLongBigInt(key)) return this.addSimple(key);
    const composites = (this.composites ??= new KeyIds(this.method, 0));
    return composites.keys.length === composites.idOf(key);
  }

  private addSimple(key: unknown): boolean {
    const { size } = this.simple;
    if (this.simple.add(key).size === size) return false;
    this.guard.keepKey(key, size + 1);
    return true;
  }
}

keepShapes(new KeySet('', 0));
