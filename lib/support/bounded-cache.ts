/** Labels can come from a request, and an entry's size grows with its label's length. */
const MAX_CHARACTERS = 2 ** 18;

/** Keeps the `capacity` entries that were added last, or fewer if their labels are long. */
export class BoundedCache<T> {
  private readonly entries = new Map<string, T>();
  private characters = 0;

  constructor(private readonly capacity: number) {}

  get(label: string): T | undefined {
    return this.entries.get(label);
  }

  /** `label` must not be in the cache. */
  set(label: string, entry: T): T {
    if (label.length > MAX_CHARACTERS) return entry;
    this.characters += label.length;
    for (const oldest of this.entries.keys()) {
      if (this.entries.size < this.capacity && this.characters <= MAX_CHARACTERS) break;
      this.entries.delete(oldest);
      this.characters -= oldest.length;
    }
    this.entries.set(label, entry);
    return entry;
  }
}
