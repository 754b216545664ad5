// How figures are written.

export const count = (number) => number.toLocaleString('en-US');
export const times = (ratio) =>
  `${ratio < 20 ? ratio.toFixed(ratio < 2 ? 2 : 1) : count(Number(ratio.toPrecision(2)))}×`;

export function duration(milliseconds) {
  const [value, unit] =
    milliseconds < 0.001
      ? [milliseconds * 1e6, 'ns']
      : milliseconds < 1
        ? [milliseconds * 1e3, 'µs']
        : [milliseconds, 'ms'];
  return `${value.toFixed(value < 10 ? 1 : 0)} ${unit}`;
}

// The project's targets show in the terminal, and never on a page.

export const against = (ratio, floor = 0) =>
  ratio < floor ? `${times(ratio)} (short of ${times(floor)})` : times(ratio);

export const ifOver = (isOver, limit) => (isOver ? ` (over ${limit})` : '');

export function table(header, rows) {
  return [header, header.map(() => '---'), ...rows]
    .map((row) => `| ${row.join(' | ')} |`)
    .join('\n');
}
