import type { HeapGuard } from './heap.js';

/** Half of the most that V8 lets one Map hold. */
const SPILL_SIZE = 2 ** 23;

/** A Map to numbers that goes on in a second Map where V8's would throw. */
export class WideMap {
  /** All the entries, unless there are millions. */
  readonly map = new Map<unknown, number>();
  private rest: WideMap | undefined = undefined;

  get(key: unknown): number | undefined {
    return this.map.get(key) ?? this.rest?.get(key);
  }

  /** Returns whether the key is new. */
  set(key: unknown, value: number, guard?: HeapGuard): boolean {
    const { map } = this;
    const { size } = map;
    if (size >= SPILL_SIZE && !map.has(key))
      return (this.rest ??= new WideMap()).set(key, value, guard);
    if (map.set(key, value).size === size) return false;
    guard?.keepKey(key, size + 1);
    return true;
  }
}
