import type { ShareHandle } from '../kernels.js';

/** The twin of the C++ ArrayHandle. */
export class CountingHandle implements ShareHandle {
  private count = 1;

  refCount(): number {
    return this.count;
  }

  retain(): void {
    this.count++;
  }

  release(): void {
    this.count--;
  }

  mustSeparate(pinned: boolean): boolean {
    return pinned || this.count > 1;
  }

  separate<C extends { set(source: C): void }>(column: C, target: C): void {
    target.set(column);
    this.count--;
  }
}
