// A new process's first steps: node start.cjs <require | import> <kollect | lodash> [rows].
// With rows, it times a first and a later call of a chain, which is plain JavaScript beside lodash.
const [how, name, size] = process.argv.slice(2);
const now = () => Number(process.hrtime.bigint()) / 1e6;
const rows = Array.from({ length: Number(size ?? 100) }, (_, id) => ({
  id,
  price: Math.random(),
  active: Math.random() < 0.5,
}));

const chains = {
  kollect: ({ Collection }) =>
    Collection.init(rows)
      .filter((r) => r.active)
      .sortedByDescending((r) => r.price)
      .map((r) => r.id)
      .toArray(),
  lodash: () =>
    rows
      .filter((r) => r.active)
      .sort((a, b) => b.price - a.price)
      .map((r) => r.id),
};

function timeOf(job) {
  const start = now();
  job();
  return now() - start;
}

async function measure() {
  // Node.js starts its loader of ES modules once, whatever is imported.
  if (how === 'import') await import('node:path');
  const start = now();
  const library = how === 'import' ? await import(name) : require(name);
  if (size === undefined) {
    if (name === 'kollect') library.Collection.init(rows).sortedBy('price').toArray();
    return { first: now() - start };
  }
  const calls = Array.from({ length: size > 1e4 ? 9 : 300 }, () =>
    timeOf(() => chains[name](library)),
  );
  return { first: calls[0], later: calls.slice(-5).sort((a, b) => a - b)[2] };
}

measure().then((times) => console.log(JSON.stringify(times)));
