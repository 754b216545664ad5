/** The method families, in the order of the reference, each with a one-line summary. */
export const FAMILIES = {
  create: 'Create a collection or a sequence.',
  convert: 'Convert the elements to an array, a Map, a string or another form.',
  read: 'Read the size, or a single value or key.',
  test: 'Check the contents and return a boolean.',
  search: 'Find the position or the key of a value.',
  filter: 'Select the elements that match a condition.',
  slice: 'Take, drop or copy a range of elements.',
  transform: 'Map the elements to new values or keys.',
  'chunk-and-zip': 'Split the elements into chunks or windows, or pair them by position.',
  group: 'Group the elements by a key, or build a lookup from them.',
  aggregate: 'Compute statistics in one pass, overall, per group or over a window.',
  into: 'Add results to an existing collection.',
  fold: 'Call a function for every element, or reduce the elements to one value.',
  statistics: 'Compute a single statistic, such as a sum, a median or a maximum.',
  sort: 'Sort or reverse the elements, into a new collection or in place.',
  'set-operations': 'Compute the union, intersection or difference of two collections.',
  join: 'Join or compare two collections by key.',
  edit: 'Change a collection in place.',
  paths: 'Read and write nested data.',
  random: 'Pick random elements, or shuffle them.',
  flow: 'Add your own functions and conditions to a method chain.',
  validated: 'Validate values with a predicate or a schema.',
  indexing: 'Index fields to speed up repeated queries.',
  sharing: 'Share storage between collections and between threads.',
  background: 'Sort and group without blocking the event loop.',
};

/** @param {string} family */
export const familyTitle = (family) =>
  family.replaceAll('-', ' ').replace(/^./, (first) => first.toUpperCase());
