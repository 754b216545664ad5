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

  set(key: unknown, value: number): void {
    if (this.map.size < SPILL_SIZE || this.map.has(key)) this.map.set(key, value);
    else (this.rest ??= new WideMap()).set(key, value);
  }

  /** As `set`, and gives whether the key is new. */
  setNew(key: unknown, value: number): boolean {
    const { size } = this.map;
    if (size < SPILL_SIZE || this.map.has(key)) return this.map.set(key, value).size > size;
    return (this.rest ??= new WideMap()).setNew(key, value);
  }
}
