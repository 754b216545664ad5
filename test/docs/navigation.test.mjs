import { expect, test } from 'vitest';
import { navigation } from '../../scripts/lib/navigation.mjs';

test("the site's sidebar has the pages that exist, known or not, and no others", () => {
  const pages = new Map([
    ['docs/new.md', '<!-- note -->\n# A new topic\n'],
    ['README.md', '# kollect\n'],
  ]);
  expect(navigation(pages)).toEqual([
    { text: 'Start', items: [{ text: 'Overview', page: 'README.md' }] },
    { text: 'Guides', items: [{ text: 'A new topic', page: 'docs/new.md' }] },
  ]);
});
