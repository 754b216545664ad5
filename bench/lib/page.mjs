import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

const page = fileURLToPath(new URL('../../docs/performance.md', import.meta.url));

export const count = (number) => number.toLocaleString('en-US');
export const times = (ratio) => `${ratio.toFixed(ratio < 2 ? 2 : 1)}×`;

export function duration(milliseconds) {
  const [value, unit] =
    milliseconds < 0.001
      ? [milliseconds * 1e6, 'ns']
      : milliseconds < 1
        ? [milliseconds * 1e3, 'µs']
        : [milliseconds, 'ms'];
  return `${value.toFixed(value < 10 ? 1 : 0)} ${unit}`;
}

/** A ratio, marked if it is under its floor. */
export const against = (ratio, floor = 0) =>
  ratio < floor ? `**${times(ratio)} (short)**` : times(ratio);

export function table(header, rows) {
  return [header, header.map(() => '---'), ...rows]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');
}

function machine() {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${cpus()[0].model.trim()}, ${cpus().length} cores, ${memory}, ${process.platform}-${process.arch}, Node.js ${process.versions.node}`;
}

/** Puts a suite's results between its markers. */
export async function publish(name, section) {
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const text = readFileSync(page, 'utf8');
  const [start, end] = [text.indexOf(open), text.indexOf(close)];
  if (start < 0 || end < 0) throw new Error(`docs/performance.md has no ${open} section`);
  const body = `${section}\n\nMeasured by \`npm run bench ${name}\` on ${machine()}.`;
  const updated = `${text.slice(0, start)}${open}\n\n${body}\n\n${text.slice(end)}`;
  writeFileSync(page, await format(updated, { ...(await resolveConfig(page)), filepath: page }));
}
