const [WIDTH, MARGIN, PLOT_LEFT, PLOT_RIGHT] = [800, 20, 400, 730];
const [BAR, ROW, HEADING] = [11, 22, 52];
/** The axis is logarithmic, so that half the speed and twice the speed are as long. */
const TICKS = [0.1, 0.3, 1, 3, 10, 30, 100];

// The card is opaque, so it reads well on a page of either theme, whichever the system has.
const STYLE = `
svg { --card: #fff; --line: #d1d9e0; --text: #1f2328; --soft: #59636e; --faster: #0969da; --slower: #bc4c00; }
@media (prefers-color-scheme: dark) {
  svg { --card: #0d1117; --line: #3d444d; --text: #f0f6fc; --soft: #9198a1; --faster: #4493f8; --slower: #f0883e; }
}
text { font: 13px Helvetica, Arial, sans-serif; fill: var(--text); }
.title { font-size: 15px; font-weight: bold; }
.soft { fill: var(--soft); }
.small { font-size: 11.5px; }
.faster { fill: var(--faster); }
.slower { fill: var(--slower); }
.pale { opacity: 0.5; }`;

function xOf(ratio) {
  const share = Math.log(ratio / TICKS[0]) / Math.log(TICKS.at(-1) / TICKS[0]);
  return Math.round(PLOT_LEFT + Math.min(Math.max(share, 0), 1) * (PLOT_RIGHT - PLOT_LEFT));
}

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('`', '');
const text = (x, y, content, classes = '', anchor = 'start') =>
  `<text x="${x}" y="${y}" class="${classes}" text-anchor="${anchor}">${escaped(content)}</text>`;

/** From the peer's line to `label`, such as `2.5×`. One that is off the scale ends in a point. */
function bar(label, y, isPale) {
  const ratio = Number.parseFloat(label.replaceAll(',', ''));
  const [start, end] = [xOf(1), xOf(ratio)];
  const tip = ratio > TICKS.at(-1) ? 8 : ratio < TICKS[0] ? -8 : 0;
  const classes = `${ratio < 1 ? 'slower' : 'faster'}${isPale ? ' pale' : ''}`;
  const outline = `M${start} ${y}H${end}l${tip} ${BAR / 2}l${-tip} ${BAR / 2}H${start}z`;
  return `<path d="${outline}" class="${classes}"/>${text(Math.max(start, end + tip) + 5, y + BAR - 1, label, 'small')}`;
}

function panel({ title, peer, series, rows }, top) {
  const height = ROW + (series === undefined ? 0 : BAR);
  const [first, bottom] = [top + HEADING, top + HEADING + rows.length * height];
  const legend = series === undefined ? '' : `. Pale: ${series[0]}. Solid: ${series[1]}`;
  const grid = TICKS.map(
    (tick) =>
      `<path d="M${xOf(tick)} ${first - 6}V${bottom - 4}" stroke="var(--${tick === 1 ? 'text' : 'line'})"/>` +
      text(xOf(tick), bottom + 10, `${tick}×`, 'soft small', 'middle'),
  );
  const lines = rows.map(({ title, ratios }, i) => {
    const y = first + i * height;
    const bars = ratios.map((ratio, j) => bar(ratio, y + j * (BAR + 1), j < ratios.length - 1));
    return text(MARGIN, y + 5 + (ratios.length * BAR) / 2, title) + bars.join('');
  });
  const heading =
    text(MARGIN, top + 18, title, 'title') + text(MARGIN, top + 36, peer + legend, 'soft');
  return { markup: [heading, ...grid, ...lines].join('\n'), bottom: bottom + 20 };
}

export function chart(panels) {
  const caption =
    'How many times as fast kollect is. An orange bar to the left means that it is slower. The scale is logarithmic.';
  let top = 40;
  const parts = panels.map((one) => {
    const { markup, bottom } = panel(one, top);
    top = bottom;
    return markup;
  });
  const height = top + 6;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" height="${height}" role="img">
<title>${caption}</title>
<style>${STYLE}
</style>
<rect x="0.5" y="0.5" width="${WIDTH - 1}" height="${height - 1}" rx="8" fill="var(--card)" stroke="var(--line)"/>
${text(MARGIN, 28, caption, 'soft')}
${parts.join('\n')}
</svg>
`;
}
