import { checkNewKey, GROWTH_STEP } from './heap.js';

/** Half of the most that V8 lets one Map hold. */
const SPILL_SIZE = 2 ** 23;

/** A Map to numbers that goes on in a second Map where V8's would throw. */
export class WideMap {
  /** All the entries, unless there are millions. */
  readonly map = new Map<unknown, number>();
  private rest: WideMap | undefined = undefined;

  /** `before` counts the entries in the Maps that it goes on from. */
  constructor(private readonly before = 0) {}

  get(key: unknown): number | undefined {
    return this.map.get(key) ?? this.rest?.get(key);
  }

  /** It refuses a new key that cannot fit, and is then unchanged. */
  set(key: unknown, value: number, method: string): void {
    this.setNew(key, value, method);
  }

  /** As `set`, and gives whether the key is new. */
  setNew(key: unknown, value: number, method: string): boolean {
    const { map, before } = this;
    const { size } = map;
    if (size >= SPILL_SIZE && !map.has(key))
      return (this.rest ??= new WideMap(before + size)).setNew(key, value, method);
    if (size >= GROWTH_STEP) checkNewKey(method, map, key, before + size);
    return map.set(key, value).size > size;
  }
}
