import { publicEntries } from './public-api.mjs';

/** Each family in the order of the page, and what belongs in it. */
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

/** @param {import('./public-api.mjs').Entry} entry */
const titleOf = ({ owner, name }) =>
  owner === '' || owner === 'Collection' ? name : `${owner}.${name}`.replace('.[', '[');

/** @param {import('./public-api.mjs').Entry} entry */
function section(entry) {
  const { description, signatures, example } = entry;
  return [
    `### \`${titleOf(entry)}\``,
    description,
    `\`\`\`text\n${signatures.join('\n')}\n\`\`\``,
    `\`\`\`ts\n${example}\n\`\`\``,
  ].join('\n\n');
}

/** The text of docs/reference.md. */
export function referenceText() {
  const entries = publicEntries();
  const stray = entries.find(({ family }) => !(family in FAMILIES));
  if (stray !== undefined) throw new Error(`Add the family "${stray.family}" to FAMILIES`);
  const families = Object.entries(FAMILIES).map(([title, purpose]) => ({
    title,
    purpose,
    members: entries.filter(({ family }) => family === title),
  }));
  const contents = families.map(({ title, members }) => {
    const names = new Set(members.map(({ name }) => `\`${name}\``));
    return `| [${title}](#${title}) | ${[...names].join(', ')} |`;
  });
  const parts = [
    '# Reference',
    '`npm run docs` writes this page from the doc comments, and the test suite runs every example. ' +
      "`V` is the type of the values and `K` that of the keys. `M` is `'sync'` on a Sequence and `'async'` on an AsyncSequence, which has the same methods. [The rules](rules.md) hold throughout.",
    ['| Family | Members |', '| --- | --- |', ...contents].join('\n'),
    ...families.flatMap(({ title, purpose, members }) => [
      `## ${title}`,
      purpose,
      ...members.map(section),
    ]),
  ];
  return `${parts.join('\n\n')}\n`;
}
