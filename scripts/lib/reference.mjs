import { publicEntries } from './public-api.mjs';

/** The order of the page. */
const FAMILIES = [
  'Create',
  'Export',
  'Size',
  'Read',
  'Test',
  'Search',
  'Select',
  'Transform',
  'Group',
  'Into a destination',
  'Fold',
  'Order, as a new collection',
  'Order, in place',
  'Comparators',
  'Combine',
  'Edit in place',
  'Query',
  'Rank',
  'Aggregate',
  'Statistics',
  'Join',
  'Paths',
  'Keys',
  'Shape',
  'Random',
  'Flow',
  'Array-style access',
  'Typed collections',
  'Off the main thread',
  'Storage and engine',
  'Sequence sources',
  'Async sequence sources',
  'Sequence steps',
  'Sequence results',
  'Sequence aggregates',
];

/** @param {import('./public-api.mjs').Entry} entry */
function section({ name, description, signatures, example }) {
  const parts = [`### \`${name}\``, description, `\`\`\`text\n${signatures.join('\n')}\n\`\`\``];
  return [...parts, `\`\`\`ts\n${example}\n\`\`\``].join('\n\n');
}

/** The text of docs/reference.md. */
export function referenceText() {
  const entries = publicEntries();
  const stray = entries.find(({ family }) => !FAMILIES.includes(family));
  if (stray !== undefined) throw new Error(`Add the family "${stray.family}" to FAMILIES`);
  const families = FAMILIES.map((title) => ({
    title,
    members: entries.filter(({ family }) => family === title),
  }));
  const contents = families.map(({ title, members }) => {
    const anchor = title.toLowerCase().replaceAll(',', '').replaceAll(' ', '-');
    return `| [${title}](#${anchor}) | ${members.map(({ name }) => `\`${name}\``).join(', ')} |`;
  });
  const parts = [
    '# Reference',
    '`npm run docs` writes this page from the doc comments, and the test suite runs every example. ' +
      "`V` is the type of the values and `K` that of the keys. `M` is `'sync'` on a Sequence and `'async'` on an AsyncSequence, which share their steps and results. [The rules](rules.md) hold throughout.",
    ['| Family | Members |', '| --- | --- |', ...contents].join('\n'),
    ...families.flatMap(({ title, members }) => [`## ${title}`, ...members.map(section)]),
  ];
  return `${parts.join('\n\n')}\n`;
}
