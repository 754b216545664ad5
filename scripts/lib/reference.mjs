// Lays the public API out as the pages of docs/reference/.
import { slug } from 'github-slugger';
import { format } from 'prettier';
import { FAMILIES, familyTitle } from './families.mjs';
import { publicEntries, publicTypes } from './public-api.mjs';

/** @typedef {import('./public-api.mjs').Entry} Entry */

/** For each class, the classes that hold its lazy forms. @type {Record<string, string[]>} */
const LAZY_OWNERS = {
  Collection: ['Sequence', 'AsyncSequence'],
  Grouping: ['LazyGrouping'],
  Background: [],
};

const INTRODUCTION = `Find a method by its [family](#families) or by its [name](#names). Each signature links to
[the types](types.md) that it uses. [The rules](../rules.md) for keys, equality, order and errors apply to every method.

- A name with no prefix, such as \`sortedBy\`, is a method of Collection or a function that the package exports.
- A method's **lazy form** is the method with the same name on Sequence and AsyncSequence. A lazy form _streams_ if it
  handles one element at a time, and _buffers_ if it has to keep data in memory. Its entry says what it keeps.
- \`V\` is the type of the values, and \`K\` is the type of the keys.
- \`M\` is \`'sync'\` on a Sequence and \`'async'\` on an AsyncSequence. An [\`Outcome\`](types.md#outcome) is a plain
  value on a Sequence and a promise on an AsyncSequence.
- In the examples, \`// =>\` shows a result and \`// throws\` shows an error code. The test suite runs every example and
  checks both.`;

/** @param {{ name: string }} a @param {{ name: string }} b */
const byName = (a, b) => a.name.localeCompare(b.name, 'en');

const entries = publicEntries();
const types = publicTypes().sort(byName);
const typeNames = new Set(types.map(({ name }) => name));

/** @param {Entry} entry */
const titleOf = ({ owner, name, isStatic }) =>
  owner === '' || (owner === 'Collection' && !isStatic)
    ? name
    : `${owner}.${name}`.replace('.[', '[');

/** @param {Entry} entry */
const linkTo = (entry, text = `\`${titleOf(entry)}\``) =>
  `[${text}](${entry.family}.md#${slug(titleOf(entry))})`;

/** @param {Entry} eager */
const lazyFormsOf = ({ owner, name, isStatic }) =>
  (LAZY_OWNERS[owner] ?? []).flatMap((lazyOwner) =>
    entries.filter((e) => e.owner === lazyOwner && e.name === name && e.isStatic === isStatic),
  );

/** Finds the sentence on memory use in a lazy method's comment. @param {Entry} entry */
function memoryOf(entry) {
  const sentence = /\b(Streams|Buffers)\b.*?\.(?= |$)/.exec(entry.description.replace(/\s+/g, ' '));
  if (sentence !== null) return sentence[0];
  throw new Error(`The comment of ${titleOf(entry)} needs a sentence "Streams…" or "Buffers…"`);
}

/** @param {Entry} entry */
function lazinessOf(entry) {
  if (Object.values(LAZY_OWNERS).flat().includes(entry.owner))
    return `**Lazy:** yes. ${memoryOf(entry)}`;
  if (!(entry.owner in LAZY_OWNERS)) return '';
  const [lazy] = lazyFormsOf(entry);
  return `**Lazy form:** ${lazy ? `${linkTo(lazy)}. ${memoryOf(lazy)}` : 'none.'}`;
}

/**
 * Declarations as HTML, since a Markdown code block can hold no links.
 * @param {import('./public-api.mjs').Documented} documented
 */
async function codeOf({ name, code }, isMember = false) {
  const source = isMember ? `declare class _ {${code.join('\n')}}` : code.join('\n');
  // The printer breaks every object type, and Prettier would keep the breaks.
  const text = await format(source.replace(/\s+/g, ' '), {
    parser: 'typescript',
    singleQuote: true,
    printWidth: 78,
  });
  const html = (isMember ? text.replace(/^(declare class _ \{\n|\}\n| {2})/gm, '') : text)
    .trim()
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replace(/'[^']*'|(?<!\.)\b[A-Z]\w+/g, (word) =>
      typeNames.has(word) && word !== name ? `<a href="types.md#${slug(word)}">${word}</a>` : word,
    );
  return `<pre>\n${html}\n</pre>`;
}

/** @param {string} example */
const exampleOf = (example) => example && `\`\`\`ts\n${example}\n\`\`\``;

/** @param {string[]} parts */
const paragraphs = (parts) => parts.filter((part) => part !== '').join('\n\n');

/** @param {Entry} entry @returns {Promise<string>} */
async function methodSection(entry, isLazyForm = false) {
  return paragraphs([
    `${isLazyForm ? '###' : '##'} \`${titleOf(entry)}\``,
    entry.description,
    isLazyForm ? '' : lazinessOf(entry),
    await codeOf(entry, entry.owner !== ''),
    exampleOf(entry.example),
    ...(await Promise.all(lazyFormsOf(entry).map((lazy) => methodSection(lazy, true)))),
  ]);
}

/** A family's entries, except the lazy forms listed under another entry. @param {string} family */
function membersOf(family) {
  const members = entries.filter((entry) => entry.family === family);
  const lazyForms = members.flatMap(lazyFormsOf);
  const rank = (/** @type {Entry} */ { owner }) => ({ Collection: 0, '': 2 })[owner] ?? 1;
  return members.filter((entry) => !lazyForms.includes(entry)).sort((a, b) => rank(a) - rank(b));
}

/** @param {Entry[]} members */
const linksTo = (members) => members.map((entry) => linkTo(entry)).join(', ');

/** @param {string} family @param {string} purpose */
async function familyPage(family, purpose) {
  const members = membersOf(family);
  return [
    // A bare "Sort" would take the anchor of the method `sort`.
    `# The ${family} family`,
    `${purpose} The [reference overview](README.md) explains the notation.`,
    members.length > 1 ? linksTo(members) : '',
    ...(await Promise.all(members.map((entry) => methodSection(entry)))),
  ];
}

/** @param {import('./public-api.mjs').Type} type */
async function typeSection(type) {
  const methods = entries.filter(({ owner }) => owner === type.name);
  const details = [];
  if (/^(Collection|(Async)?Sequence)$/.test(type.name)) {
    details.push('The [reference overview](README.md) lists its methods.');
  } else if (methods.length > 0) {
    details.push(`Methods: ${methods.map((m) => linkTo(m, `\`${m.name}\``)).join(', ')}`);
  } else {
    const notes = type.properties
      .filter(({ description }) => description !== '')
      .map(({ name, description }) => `- \`${name}\`: ${description.replace(/\s+/g, ' ')}`);
    details.push(await codeOf(type), notes.join('\n'));
  }
  return paragraphs([`## \`${type.name}\``, type.description, ...details, exampleOf(type.example)]);
}

async function typesPage() {
  return [
    '# Types',
    "This page lists every class and type that `'kollect'` exports. In a declaration, a type name with no link comes from TypeScript or Node.js, or is a helper type that kollect does not export.",
    ...(await Promise.all(types.map(typeSection))),
  ];
}

function indexPage() {
  const families = Object.entries(FAMILIES).map(
    ([family, purpose]) => `| [${familyTitle(family)}](${family}.md) | ${purpose} |`,
  );
  const members = Object.keys(FAMILIES)
    .flatMap(membersOf)
    .sort((a, b) => byName(a, b) || titleOf(a).length - titleOf(b).length);
  const initialOf = (/** @type {Entry} */ { name }) => name.replace('[', '')[0].toUpperCase();
  const initials = [...new Set(members.map(initialOf))].sort();
  return [
    '# Reference',
    INTRODUCTION,
    '## Families',
    ['| Family | Use it to |', '| --- | --- |', ...families].join('\n'),
    '## Names',
    ...initials.map(
      (initial) => `**${initial}** ${linksTo(members.filter((e) => initialOf(e) === initial))}`,
    ),
  ];
}

/** The text of each file of docs/reference/, by its name. */
export async function referencePages() {
  const stray = entries.find(({ family }) => !(family in FAMILIES));
  if (stray !== undefined) throw new Error(`Add the family "${stray.family}" to FAMILIES`);
  const pages = new Map([
    ['README', indexPage()],
    ['types', await typesPage()],
  ]);
  for (const [family, purpose] of Object.entries(FAMILIES))
    pages.set(family, await familyPage(family, purpose));
  const notice = '<!-- `npm run docs` generates this page from the doc comments in lib/. -->';
  return new Map(
    [...pages].map(([name, parts]) => [`${name}.md`, `${paragraphs([notice, ...parts])}\n`]),
  );
}
