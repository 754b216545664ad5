// Reads the links and anchors of the repository's Markdown, as GitHub renders it.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import Slugger from 'github-slugger';
import MarkdownIt from 'markdown-it';
import { root } from './project.mjs';

const markdown = new MarkdownIt({ html: true });

/** The root's pages and those under docs/, as paths from the root. */
export function manualPages(folder = root) {
  const docs = readdirSync(join(folder, 'docs'), { recursive: true, encoding: 'utf8' });
  return [...readdirSync(folder), ...docs.map((name) => `docs/${name.replaceAll('\\', '/')}`)]
    .filter((path) => path.endsWith('.md'))
    .sort();
}

/** @param {string} text @param {RegExp} attribute */
const valuesOf = (text, attribute) =>
  [
    ...markdown
      .render(text)
      .replace(/<!--.*?-->/gs, '')
      .matchAll(attribute),
  ].map(([, value]) => value);

/**
 * A page's relative links and images, each with the path from the root that it leads to.
 * @param {string} page
 * @param {string} text
 */
export function linksOf(page, text) {
  return [...new Set(valuesOf(text, /<\w+ [^>]*?\b(?:href|src|srcset)="([^"]*)"/g))]
    .filter((href) => !/^([a-z][\w+.-]*:|\/\/)/i.test(href))
    .map((href) => {
      const [path, anchor = ''] = href.split('#').map(decodeURIComponent);
      const target = path === '' ? page : posix.join(posix.dirname(page), path).replace(/\/$/, '');
      return { href, target, anchor };
    });
}

/** @param {string} text */
function anchorsOf(text) {
  const slugger = new Slugger();
  const headings = markdown
    .parse(text, {})
    .filter((_, i, tokens) => tokens[i - 1]?.type === 'heading_open')
    .map(({ children }) => (children ?? []).filter(({ type }) => /^(text|code_inline)$/.test(type)))
    .map((words) => slugger.slug(words.map(({ content }) => content).join('')));
  return new Set([...headings, ...valuesOf(text, /<a (?:id|name)="([^"]*)"/g)]);
}

/** `page: link` for each relative link whose file or anchor is not there. */
export function deadLinks(folder = root) {
  const read = (/** @type {string} */ path) => readFileSync(join(folder, path), 'utf8');
  /** @type {Record<string, Set<string>>} */
  const anchors = {};
  /** @param {{ target: string, anchor: string }} link */
  const resolves = ({ target, anchor }) => {
    if (target.startsWith('..') || !existsSync(join(folder, target))) return false;
    if (anchor === '' || !target.endsWith('.md')) return true;
    return (anchors[target] ??= anchorsOf(read(target))).has(anchor);
  };
  return manualPages(folder).flatMap((page) =>
    linksOf(page, read(page))
      .filter((link) => !resolves(link))
      .map(({ href }) => `${page}: ${href}`),
  );
}
