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
  addToGroups: 128,
  sumIntegers: 128,
  findLeaders: 128,
  findFirstFew: 128,
  refineGroups: 128,
  selectBetween: 128,
  selectCodes: 128,
  gather: 128,
};

/** The other sizes at which the library changes path. Tests lower them, to reach each on short lists. */
export const sizes = {
  /** A list of up to this many elements skips the view and the scratch memory. */
  tiny: 32,
  /** Up to this size, a copy on the next write is cheaper than a snapshot. At least `tiny`. */
  short: 128,
  /** V8 places an array of fewer elements in memory that it reuses. */
  minChunked: 16_000,
  /** More than this outgrows the reused memory. */
  maxChunked: 1_500_000,
  /** A chunk of 2 ** 13 values is small enough for the reused memory. */
  chunkBits: 13,
  /** The garbage collector never copies a job's chunk, as it would smaller ones all at once. */
  jobChunkBits: 15,
  /** From this many elements on, a sort waits to see whether only its first few are wanted. */
  minPending: 1024,
  /** An index keeps a column in order only if it has this many rows. */
  minOrdered: 2048,
  /** From this many rows on, an indexed collection spreads its upkeep over several writes. */
  minInSteps: 16_384,
  /** The most rows in one bucket of that order. At least 4. */
  bucket: 256,
  /** Up to this many elements go straight into an array for each group. */
  maxSplitDirectly: 32_768,
  /** From this many rows on, an aggregate looks whether it has many groups. */
  minKeysFirst: 32_768,
  /** With this many groups, short ones share arrays. */
  minBundledGroups: 4096,
  /** The most values that short groups hold together, and so the most that one keeps alive. */
  bundle: 1000,
  /** Fewer keys are done sooner than a pool thread can start. */
  minPooled: 1024,
  /** In bytes: the shortest chunk that starts the scanner of JSON lines, and the shortest that it scans on the pool. */
  minScannedBytes: 512,
  minPooledBytes: 2 ** 17,
  /** The most bytes that it scans at once. At most 2 ** 21. */
  scannedBlock: 2 ** 19,
};
