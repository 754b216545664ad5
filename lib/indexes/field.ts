import type { DenseNumbers } from '../engine/kernels.js';
import { gathered } from './buffers.js';
import type { Column } from './column.js';
import type { Dictionary } from './dictionary.js';

/** One column at the rows of one list. */
export class Field {
  constructor(
    readonly column: Column,
    /** `undefined` for the table's first `size` rows, in order. */
    readonly rows: Uint32Array | undefined,
    readonly size: number,
  ) {}

  /** The values, if they are all numbers. They may be in scratch memory. */
  numbers(): DenseNumbers | undefined {
    const { numbers } = this.column;
    return numbers && gathered(numbers, this.rows, this.size);
  }

  /** The dictionary, unless a key cannot be hashed or there is no room. */
  dictionary(): Dictionary | undefined {
    try {
      return this.column.coded();
    } catch {
      return undefined;
    }
  }
}
