import { Guesser } from '../support/guesser.js';
import { HeapGuard } from '../support/heap.js';
import { keepShapes } from '../support/shapes.js';
import { isLongBigInt } from '../support/wide-map.js';
import { keyOfValue } from './defined-keys.js';
import { isComposite } from './equality.js';
import { KeyIds } from './key-ids.js';
import { lookAtKey } from './key-warnings.js';

/** The keys that have been seen. One Set look-up does where no ids are needed. */
export class KeySet {
  private readonly simple = new Set<unknown>();
  private composites: KeyIds | undefined = undefined;
  private readonly strings: string[] = [];
  private readonly guesser: Guesser;
  private readonly guard: HeapGuard;
  private hasLooked = false;

  /** It is for about `expected` keys, repeats included. */
  constructor(
    private readonly method: string,
    expected: number,
  ) {
    this.guard = new HeapGuard(method);
    this.guesser = new Guesser(this.strings, expected);
  }

  /** Gives whether `key` is new. It takes as many keys as a keyed collection does. */
  add(key: unknown): boolean {
    if (typeof key === 'object') key = keyOfValue(key, this.method);
    this.hasLooked ||= typeof key === 'string' || lookAtKey(key, this.method);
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
