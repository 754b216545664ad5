// Puts results between a suite's markers, in the performance page and in its appendix.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

const PAGES = { page: 'docs/performance.md', appendix: 'docs/benchmarks.md' };

export const pathOf = (file) => fileURLToPath(new URL(`../../${file}`, import.meta.url));

function machine() {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${cpus()[0].model.trim()}, ${cpus().length} cores, ${memory}, ${process.platform}-${process.arch}, Node.js ${process.versions.node}`;
}

/** A file's text before, between and after the markers of `name`. */
function partsOf(file, name) {
  const parts = new RegExp(`^(.*<!-- ${name} -->)(.*)(<!-- /${name} -->.*)$`, 's');
  return parts.exec(readFileSync(pathOf(file), 'utf8'))?.slice(1);
}

export async function replaceSection(file, name, section) {
  const parts = partsOf(file, name);
  if (parts === undefined) throw new Error(`${file} has no <!-- ${name} --> section`);
  const filepath = pathOf(file);
  const text = `${parts[0]}\n\n${section}\n\n${parts[2]}`;
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}

/** `result` is `{ page, appendix }`, or one text for whichever of them has the markers. */
export async function publish(name, result) {
  const home = partsOf(PAGES.page, name) === undefined ? 'appendix' : 'page';
  const source = `Measured by \`npm run bench ${name}\` on ${machine()}.`;
  const sections = typeof result === 'string' ? { [home]: result } : result;
  for (const [page, section] of Object.entries(sections))
    await replaceSection(PAGES[page], name, `${section}\n\n${source}`);
}

/** The rows of a suite's table on the performance page, each by the names in its header. */
export function publishedRows(name) {
  const [header, , ...rows] = partsOf(PAGES.page, name)[1]
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  return rows.map((row) => Object.fromEntries(row.map((cell, i) => [header[i], cell])));
}
