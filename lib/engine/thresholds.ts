/** The element count from which the addon beats each twin. `npm run bench thresholds` measures it. */
export const thresholds = {
  orderNumbers: 16,
  orderStrings: 32,
  sortNumbers: 16,
  selectNumbers: 16,
  groupNumbers: 8,
  /** Counts distinct strings: for fewer, V8's Map wins, because it caches each string's hash. */
  groupStrings: 8192,
  sum: 64,
  find: 64,
  findExtreme: 128,
};
