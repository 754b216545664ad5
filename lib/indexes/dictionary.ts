import { KeyIds } from '../rules/key-ids.js';
import { METHOD } from './buffers.js';

/** Gives each distinct key a code. It only grows, so old results and other tables can share it. */
export class Dictionary extends KeyIds {
  /** A number for each code that orders as its key does, NaN for a missing one. A sort keeps it here. */
  ranks: Float64Array | 'unorderable' | undefined = undefined;

  constructor(expected: number) {
    super(METHOD, expected);
  }

  get count(): number {
    return this.keys.length;
  }

  /** Whether a table of `rows` that uses only `inUse` of the codes should get a new dictionary. */
  isWastefulFor(inUse: number, rows: number): boolean {
    return this.count - inUse > rows + 64;
  }
}
