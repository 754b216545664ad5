/** The element count from which the addon beats each twin. `npm run bench thresholds` measures it. */
export const thresholds = {
  orderNumbers: 32,
  orderStrings: 48,
  sortNumbers: 24,
  groupNumbers: 24,
  /** Counts distinct strings: for fewer, V8's Map wins, because it caches each string's hash. */
  groupStrings: 4096,
  sum: 128,
  find: 256,
  findExtreme: 256,
};
