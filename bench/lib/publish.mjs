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

const MACHINE_PAGES = ['README.md', ...Object.values(PAGES)];
const machineLine = () => `The figures on this page were measured on ${machine()}.`;

/** Each page names its machine once, so only that machine may replace some of its figures. */
export const isPublishedMachine = () => partsOf(PAGES.page, 'machine')[1].trim() === machineLine();

export async function publishMachine() {
  for (const file of MACHINE_PAGES) await replaceSection(file, 'machine', machineLine());
}

/** `result` is `{ page, appendix }`, or one text for whichever of them has the markers. */
export async function publish(name, result) {
  const home = partsOf(PAGES.page, name) === undefined ? 'appendix' : 'page';
  const sections = typeof result === 'string' ? { [home]: result } : result;
  for (const [page, section] of Object.entries(sections))
    await replaceSection(PAGES[page], name, `${section}\n\nFrom \`npm run bench ${name}\`.`);
}

/** The rows of a suite's first table on the performance page, each by the names in its header. */
export function publishedRows(name) {
  const [header, , ...rows] = /(^\|.*\n)+/m
    .exec(partsOf(PAGES.page, name)[1])[0]
    .trim()
    .split('\n')
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  return rows.map((row) => Object.fromEntries(row.map((cell, i) => [header[i], cell])));
}
