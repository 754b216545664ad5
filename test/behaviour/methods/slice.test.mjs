import { fingerprint, isPresent } from '../../support/model.mjs';
import { method, withPredicate } from '../../support/property.mjs';

const withCount = (draw) => [draw.count()];
const part = (m, from, to) => m.like(m.items.slice(from, to));
const fails = (holds) => (item) => !holds(...item);
const tailStart = (m, count) => Math.max(m.size - count, 0);
const trailingRunStart = (m, holds) => m.items.findLastIndex(fails(holds)) + 1;

function leadingRunEnd(m, holds) {
  const end = m.items.findIndex(fails(holds));
  return end < 0 ? m.size : end;
}

method('take', withCount, (m, count) => part(m, 0, count));
method('takeLast', withCount, (m, count) => part(m, tailStart(m, count)));
method('takeWhile', withPredicate, (m, holds) => part(m, 0, leadingRunEnd(m, holds)));
method('takeLastWhile', withPredicate, (m, holds) => part(m, trailingRunStart(m, holds)));
method('drop', withCount, (m, count) => part(m, count));
method('dropLast', withCount, (m, count) => part(m, 0, tailStart(m, count)));
method('dropWhile', withPredicate, (m, holds) => part(m, leadingRunEnd(m, holds)));
method('dropLastWhile', withPredicate, (m, holds) => part(m, 0, trailingRunStart(m, holds)));

const bound = (draw) => draw.count() * draw.pick(1, 1, -1, 0.5, -0.5);

method('slice', (draw) => draw.optional(bound(draw), bound(draw)), part);
method(
  'slice',
  (draw) => [draw.keys()],
  (m, keys) => {
    const byKey = new Map(m.items.map((item) => [fingerprint(item[1]), item]));
    const found = keys.map((key) => byKey.get(fingerprint(key))).filter(isPresent);
    return m.like(m.isKeyed ? [...new Set(found)] : found);
  },
  { title: 'slice(keys)' },
);
method(
  'copyOf',
  (draw) => draw.optional(draw.count()),
  (m, count) => part(m, 0, count),
);
method(
  'copyOfRange',
  (draw) => draw.range(),
  (m, from, to) => part(m, ...m.range(from, to)),
);
