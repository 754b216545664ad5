import type { Ordering, SortKey } from './order.js';

/** Follows the first key that would come first under an ordering. Missing keys never lead. */
export class Leader {
  /** -1 until a key leads. */
  position = -1;
  /** The leading key, as it came. */
  value: unknown = undefined;
  private key: SortKey = undefined;

  constructor(
    private readonly ordering: Ordering,
    private readonly method: string,
  ) {}

  add(candidate: unknown, position: number): void {
    // Most candidates lose, and between plain strings one comparison shows that.
    if (
      this.ordering.isByCodeUnit &&
      typeof candidate === 'string' &&
      typeof this.key === 'string'
    ) {
      if (this.ordering.descending ? candidate <= this.key : candidate >= this.key) return;
    }
    const key = this.ordering.sortKey(candidate, this.method, position);
    if (this.ordering.leads(key, this.key)) {
      this.key = key;
      this.value = candidate;
      this.position = position;
    }
  }
}
