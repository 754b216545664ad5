import type { Ordering, SortKey } from './order.js';

/** Tracks the key that sorts first, or the earliest of a tie. Missing keys are ignored. */
export class Leader {
  /** -1 until a key leads. */
  position = -1;
  /** The leading key, before conversion to a SortKey. */
  value: unknown = undefined;
  private key: SortKey = undefined;

  constructor(
    private readonly ordering: Ordering,
    private readonly method: string,
  ) {}

  add(candidate: unknown, position: number): void {
    const { key: held, ordering } = this;
    // Most candidates lose, and between numbers or plain strings one comparison shows that.
    if (typeof candidate === 'number' && typeof held === 'number') {
      if (ordering.descending ? candidate <= held : candidate >= held) return;
    } else if (typeof candidate === 'string' && typeof held === 'string' && ordering.isByCodeUnit) {
      if (ordering.descending ? candidate <= held : candidate >= held) return;
    }
    const key = this.ordering.sortKey(candidate, this.method, position);
    if (this.ordering.leads(key, this.key)) {
      this.key = key;
      this.value = candidate;
      this.position = position;
    }
  }
}
