/** Keeps the `capacity` entries that were added last. */
export class BoundedCache<T> {
  private readonly entries = new Map<string | number, T>();

  constructor(private readonly capacity: number) {}

  get(label: string | number): T | undefined {
    return this.entries.get(label);
  }

  set(label: string | number, entry: T): T {
    if (this.entries.size >= this.capacity) {
      this.entries.delete(this.entries.keys().next().value as string);
    }
    this.entries.set(label, entry);
    return entry;
  }
}
