import type { HeapGuard } from './heap.js';

/** Half of the most entries that V8 allows in one Map. */
const SPILL_SIZE = 2 ** 23;

/** V8 hashes only a bigint's low 64 bits, so longer bigints can all collide in a Map or a Set. */
export function isLongBigInt(key: unknown): key is bigint {
  return (
    typeof key === 'bigint' && BigInt.asIntN(64, key) !== key && BigInt.asUintN(64, key) !== key
  );
}

/** A Map to numbers, without V8's size limit or its collisions between long bigints. */
export class WideMap {
  /** Every entry except long bigints, unless there are millions. */
  readonly map = new Map<unknown, number>();
  private rest: WideMap | undefined = undefined;
  /** Keyed by their digits, in a separate map so that they never match a string key. */
  private longBigInts: WideMap | undefined = undefined;

  get size(): number {
    return this.map.size + (this.rest?.size ?? 0) + (this.longBigInts?.size ?? 0);
  }

  get(key: unknown): number | undefined {
    if (this.longBigInts !== undefined && isLongBigInt(key))
      return this.longBigInts.get(key.toString(32));
    return this.map.get(key) ?? this.rest?.get(key);
  }

  /** Returns whether the key is new. */
  set(key: unknown, value: number, guard?: HeapGuard): boolean {
    if (isLongBigInt(key))
      return (this.longBigInts ??= new WideMap()).set(key.toString(32), value, guard);
    const { map } = this;
    const { size } = map;
    if (size >= SPILL_SIZE && !map.has(key))
      return (this.rest ??= new WideMap()).set(key, value, guard);
    if (map.set(key, value).size === size) return false;
    guard?.keepKey(key, size + 1);
    return true;
  }
}
