import { count, times } from './page.mjs';

const [WIDTH, LABELS, ROW, TOP, MARGIN] = [860, 440, 28, 78, 20];

/** A bar chart on its own white card, which reads the same on a light and on a dark page. */
export function chart(results) {
  const height = TOP + results.length * ROW + 34;
  const longest = Math.max(...results.map(({ native }) => native.ratio));
  const length = (ratio) => ((ratio / longest) * (WIDTH - LABELS - 70)).toFixed(1);
  const parity = LABELS + Number(length(1));
  const rows = results.map(({ title, size, native, js }, i) => {
    const y = TOP + i * ROW;
    const end = LABELS + Number(length(Math.max(native.ratio, js.ratio, 1)));
    return `<text x="${MARGIN}" y="${y + 15}">${title}</text>
<text x="${LABELS - 10}" y="${y + 15}" text-anchor="end" fill="#59636e">${count(size)}</text>
<rect x="${LABELS}" y="${y + 1}" width="${length(native.ratio)}" height="13" fill="#0969da"/>
<rect x="${LABELS}" y="${y + 15}" width="${length(js.ratio)}" height="6" fill="#d4a72c"/>
<text x="${end + 6}" y="${y + 13}" font-weight="bold">${times(native.ratio)}</text>`;
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" height="${height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="13" fill="#1f2328">
<title>How many times faster kollect is than the fastest JavaScript peer</title>
<rect x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="8" fill="#fff" stroke="#d1d9e0"/>
<text x="${MARGIN}" y="32" font-size="16" font-weight="bold">Times faster than the best of plain JavaScript, lodash, es-toolkit and remeda</text>
<text x="${MARGIN}" y="60" fill="#59636e">Workload</text>
<text x="${LABELS - 10}" y="60" text-anchor="end" fill="#59636e">Size</text>
<rect x="${LABELS}" y="49" width="13" height="13" fill="#0969da"/><text x="${LABELS + 19}" y="60">Native engine</text>
<rect x="${LABELS + 125}" y="53" width="13" height="6" fill="#d4a72c"/><text x="${LABELS + 144}" y="60">JavaScript engine</text>
${rows.join('\n')}
<path d="M${parity} ${TOP - 4}V${height - 32}" stroke="#1f2328" stroke-dasharray="3 3"/>
<text x="${parity}" y="${height - 16}" text-anchor="middle" fill="#59636e">1× (the peer)</text>
</svg>
`;
}
