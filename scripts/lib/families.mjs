/** Each family in the order of the reference, and what belongs in it. */
export const FAMILIES = {
  create: 'Makes a collection or a sequence.',
  convert: 'Gives the same elements in another form.',
  read: 'Gives the size, or one value or key.',
  test: 'Answers with a boolean.',
  search: 'Finds where a value is.',
  filter: 'Keeps the elements that meet a condition.',
  slice: 'Keeps a stretch of positions.',
  transform: 'Makes new values or keys.',
  'chunk-and-zip': 'Cuts into pieces, or pairs by position.',
  group: 'Files elements under keys.',
  aggregate: 'Takes figures for each key, with no groups built.',
  into: 'Adds a result to a collection that you give.',
  fold: 'Runs your function over every element.',
  statistics: 'Takes one figure, or one extreme, from all the elements.',
  sort: 'Orders, as a new collection or in place.',
  'set-operations': 'Adds, removes or keeps what another collection has.',
  join: 'Pairs by key.',
  edit: 'Changes a collection in place.',
  paths: 'Reads and writes nested data.',
  random: 'Draws and shuffles.',
  flow: 'Puts your own steps and conditions into a chain.',
  validated: 'Checks every element.',
  indexing: 'Reads fields once, for many fast queries.',
  sharing: 'Shares storage, between collections and between threads.',
  background: 'Sorts and groups while the event loop stays free.',
};

/** @param {string} family */
export const familyTitle = (family) =>
  family.replaceAll('-', ' ').replace(/^./, (first) => first.toUpperCase());
