/** One number for each row, in memory that nothing else writes to. */
export type DenseNumbers = Float64Array | Int32Array | Uint32Array;

/** The rows' group ids, which are all below `groups`. */
type Grouped = [count: number, groups: number, ids: Uint32Array];

/**
 * The kernels over dense arrays and group ids. They write their results to the arrays that they are given,
 * so the addon and the twins have the same signatures. No two arrays of a call may overlap.
 */
export interface DenseKernels {
  /**
   * Adds each group's nth number to its lane n % 16. `marks` holds each group's count, and where its
   * lanes start: four from its first number on, and sixteen from its fifth. Returns the new `used`.
   */
  addToGroups(
    ...args: [
      ...Grouped,
      values: DenseNumbers,
      marks: Uint32Array,
      room: number,
      lanes: Float64Array,
      used: number,
    ]
  ): number;
  /** Writes each group's sum and count, or returns false if some order of adding would round. */
  sumIntegers(...args: [...Grouped, values: Int32Array, totals: Float64Array]): boolean;
  /** Writes the first position of each group's least or greatest value other than NaN, or NO_GROUP. */
  findLeaders(
    ...args: [
      ...Grouped,
      values: DenseNumbers,
      greatest: boolean,
      leaders: Uint32Array,
      cutoffs: Float64Array,
    ]
  ): void;
  /** Splits groups by a code below `codeCount`, and returns the number of pieces. `table` holds `groups * codeCount`. */
  refineGroups(
    ...args: [
      ...Grouped,
      codeCount: number,
      codes: Uint32Array,
      refined: Uint32Array,
      firsts: Uint32Array,
      table: Uint32Array,
    ]
  ): number;
  /** Writes the positions of the values from `low` to `high`, and returns their number. */
  selectBetween(
    count: number,
    values: DenseNumbers,
    low: number,
    high: number,
    positions: Uint32Array,
  ): number;
  /** The same for the codes, all below `codeCount`, whose place in `passes` is not 0. */
  selectCodes(
    count: number,
    codeCount: number,
    codes: Uint32Array,
    passes: Uint32Array,
    positions: Uint32Array,
  ): number;
  /** Copies the values at `positions`, which are below `size`. */
  gather<C extends DenseNumbers>(
    count: number,
    size: number,
    positions: Uint32Array,
    values: C,
    gathered: C,
  ): void;
}
