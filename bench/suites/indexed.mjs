import { count, duration, table, times } from '../lib/page.mjs';
import { inProcess } from '../lib/processes.mjs';

const SIZES = [1e3, 1e5, 1e6, 1e7];

/** A name is a size, as in `indexed/1e6`. */
export function run(only) {
  const sizes = only?.split(',').map(Number) ?? SIZES;
  const flags = ['--expose-gc', '--max-old-space-size=4096'];
  const results = sizes.map((size) => inProcess('probes/indexed.mjs', [size], { flags }));
  const cell = ({ kollect, plain }) => `${duration(kollect)}, ${times(plain / kollect)}`;
  const paysAfter = ({ times: { 'Building the index': building, ...queries } }) => {
    const savings = Object.values(queries).map(({ kollect, plain }) => plain - kollect);
    const saving = savings.reduce((sum, one) => sum + one) / savings.length;
    return saving > 0 ? count(Math.ceil(building.kollect / saving)) : 'never';
  };
  const rows = [
    ...Object.keys(results[0].times).map((title) => [
      title,
      ...results.map((one) => cell(one.times[title])),
    ]),
    ['Queries until the index has repaid its cost', ...results.map(paysAfter)],
    ['Bytes per row and field', ...results.map(({ bytes }) => bytes.toFixed(1))],
  ];
  for (const row of rows) console.error(`indexed/${row.join(' | ')}`);
  return table(['Query', ...sizes.map((size) => `${count(size)} rows`)], rows);
}
