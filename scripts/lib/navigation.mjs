import { FAMILIES, familyTitle } from './families.mjs';

/** Where each known page goes, and its label. */
const SECTIONS = {
  Start: {
    'README.md': 'Overview',
    'docs/installation.md': 'Installation',
    'docs/recipes.md': 'Recipes',
    'docs/lodash.md': 'Coming from lodash',
    'docs/migrating.md': 'Migrating',
  },
  Guides: {
    'docs/rules.md': 'Rules',
    'docs/records.md': 'Records',
    'docs/reports.md': 'Reports over time',
    'docs/indexes.md': 'Indexes',
    'docs/sequences.md': 'Sequences',
    'docs/json-lines.md': 'JSON lines',
    'docs/concurrency.md': 'Concurrency',
    'docs/integrations.md': 'Integrations',
    'docs/large-data.md': 'Large data',
    'docs/performance.md': 'Performance',
    'docs/benchmarks.md': 'Benchmarks',
  },
  Reference: {
    'docs/reference/README.md': 'Index',
    ...Object.fromEntries(
      Object.keys(FAMILIES).map((family) => [`docs/reference/${family}.md`, familyTitle(family)]),
    ),
    'docs/reference/types.md': 'Types',
  },
  Project: {
    'docs/versioning.md': 'Versioning',
    'CHANGELOG.md': 'Changelog',
    'CONTRIBUTING.md': 'Contributing',
    'docs/architecture.md': 'Architecture',
    'SECURITY.md': 'Security',
  },
};

/**
 * The site's sidebar, of the pages that exist. One that is not known goes with the guides.
 * @param {Map<string, string>} pages The text of each page, by its path.
 */
export function navigation(pages) {
  const unknown = [...pages]
    .filter(([page]) => !Object.values(SECTIONS).some((labels) => page in labels))
    .map(([page, text]) => [page, /^# (.*)/m.exec(text)?.[1] ?? page]);
  return Object.entries(SECTIONS)
    .map(([section, labels]) => ({
      text: section,
      items: [...Object.entries(labels), ...(section === 'Guides' ? unknown : [])]
        .filter(([page]) => pages.has(page))
        .map(([page, text]) => ({ text, page })),
    }))
    .filter(({ items }) => items.length > 0);
}
