// scripts/site.mjs writes the pages and the sidebar into build/pages before this is read.
import { readFileSync } from 'node:fs';
import { slug } from 'github-slugger';
import { defineConfig } from 'vitepress';

const sidebar = JSON.parse(
  readFileSync(new URL('../build/pages/sidebar.json', import.meta.url), 'utf8'),
);

const HTML =
  /^<\/?(a|b|br|code|details|em|i|img|kbd|picture|source|strong|sub|summary|sup)\b|^<!--/;

/** The pages are written for GitHub, where `Collection<V>` and `{{` are not Vue's syntax. */
function plainMarkdown(markdown) {
  const { rules } = markdown.renderer;
  rules.html_inline = (tokens, i) => {
    const { content } = tokens[i];
    return HTML.test(content) ? content : content.replace('<', '&lt;');
  };
  for (const name of ['text', 'code_inline', 'code_block', 'html_block']) {
    const render = rules[name];
    rules[name] = (...args) => render(...args).replaceAll('{{', '&#123;&#123;');
  }
}

export default defineConfig({
  title: 'kollect',
  description: 'Kotlin-style collections for Node.js',
  srcDir: 'build/pages',
  outDir: 'dist',
  cacheDir: 'build/cache',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: { anchor: { slugify: slug }, attrs: { disable: true }, config: plainMarkdown },
  themeConfig: {
    nav: [{ text: 'Reference', link: '/docs/reference/', activeMatch: '/docs/reference/' }],
    sidebar,
    search: {
      provider: 'local',
      options: {
        detailedView: false,
        miniSearch: {
          searchOptions: {
            // A lazy form's headings name the method twice, which would rank it above the method.
            boostDocument: (id) => (/#((async)?sequence|lazy)\w/.test(id) ? 0.6 : 1),
          },
        },
      },
    },
  },
});
