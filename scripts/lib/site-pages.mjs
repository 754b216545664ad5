// Copies the manual to where VitePress reads it. The site has no repository to link to, so a source
// file or a folder that a page links to becomes a page too.
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, posix } from 'node:path';
import { linksOf, manualPages } from './links.mjs';
import { navigation } from './navigation.mjs';
import { root } from './project.mjs';

const IMAGE = /\.(svg|png|jpe?g|gif|webp)$/;
const UNLISTED = /^(\..*|node_modules|dist|build|package-lock\.json)$/;

/** @param {string} path */
const read = (path) => readFileSync(join(root, path), 'utf8');
/** @param {string} path */
const isFolder = (path) => statSync(join(root, path)).isDirectory();

/** A folder with a README shows that, as on GitHub. @param {string} path */
const shownFor = (path) =>
  isFolder(path) && readdirSync(join(root, path)).includes('README.md')
    ? posix.join(path, 'README.md')
    : path;

/** The file of the site that shows a path of the repository. @param {string} path */
function placeOf(path) {
  // VitePress passes over names that start with a dot.
  const place = path.replace(/(^|\/)\./g, '$1dot-');
  if (isFolder(path)) return `${place}/index.md`;
  if (IMAGE.test(path)) return place;
  return path.endsWith('.md') ? place.replace(/README\.md$/, 'index.md') : `${place}.txt.md`;
}

/** @param {string} path */
function markdownOf(path) {
  if (path.endsWith('.md')) return read(path);
  const head = `---\nsearch: false\n---\n\n# ${path}\n\n`;
  const fence = '`'.repeat(6);
  if (!isFolder(path))
    return `${head}${fence}${extname(path).slice(1)}\n${read(path).trimEnd()}\n${fence}\n`;
  const names = readdirSync(join(root, path)).filter((name) => !UNLISTED.test(name));
  return head + names.map((name) => `- [${name}](${name})\n`).join('');
}

/** @param {string} folder */
export function writeSitePages(folder) {
  const manual = manualPages();
  const paths = new Set(manual);
  for (const path of paths) {
    const place = placeOf(path);
    mkdirSync(dirname(join(folder, place)), { recursive: true });
    if (IMAGE.test(path)) {
      cpSync(join(root, path), join(folder, place));
      continue;
    }
    let text = markdownOf(path);
    for (const { href, target, anchor } of linksOf(isFolder(path) ? `${path}/.` : path, text)) {
      paths.add(shownFor(target));
      const file = posix.relative(`/${posix.dirname(place)}`, `/${placeOf(shownFor(target))}`);
      // VitePress leaves the links in raw HTML as they are, so name the built page.
      const url = `./${file.replace(/\.md$/, '.html')}${anchor && `#${anchor}`}`;
      for (const [before, after] of [
        ['](', ')'],
        [']: ', '\n'],
        ['="', '"'],
      ])
        text = text.replaceAll(before + href + after, before + url + after);
    }
    writeFileSync(join(folder, place), text);
  }
  const sidebar = navigation(new Map(manual.map((page) => [page, read(page)]))).map((section) => ({
    ...section,
    items: section.items.map(({ text, page }) => ({ text, link: `/${placeOf(page)}` })),
  }));
  writeFileSync(join(folder, 'sidebar.json'), JSON.stringify(sidebar));
}
