import type { ShareHandle } from '../kernels.js';

/** The twin of the C++ ArrayHandle. It leaves every copy to its caller. */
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

  separate(pinned: boolean): boolean {
    if (this.count === 1 && !pinned) return false;
    this.count--;
    return true;
  }
}
