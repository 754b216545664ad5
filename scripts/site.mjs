// Builds the manual as a static site, in site/dist.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { installDependencies } from './lib/dependencies.mjs';
import { fail, report, root, run } from './lib/project.mjs';

const site = join(root, 'site');
installDependencies();
installDependencies(site);

// These import packages that may only now be installed.
const { deadLinks } = await import('./lib/links.mjs');
const { writeSitePages } = await import('./lib/site-pages.mjs');

const dead = deadLinks();
if (dead.length > 0) fail(`Dead links:\n${dead.join('\n')}`);

report('Building the site');
rmSync(join(site, 'build'), { recursive: true, force: true });
writeSitePages(join(site, 'build/pages'));
run(process.execPath, ['node_modules/vitepress/bin/vitepress.js', 'build'], { cwd: site });
report('The site is in site/dist. To serve it: npm --prefix site run preview');
