import { keyOf, Refusal, sortedBy, spread } from '../../support/model.mjs';
import { KERNEL, method, SELECTS } from '../../support/property.mjs';

for (const [name, descending] of [
  ['topBy', true],
  ['bottomBy', false],
]) {
  method(
    name,
    (draw) => [
      // Mostly a small share of the elements, which is selected rather than sorted.
      draw.pick(draw.count(), 1, draw.below(10), draw.below(1 + (draw.size >> 3))),
      draw.selector('orderable'),
      ...draw.orderArguments(),
    ],
    (m, count, selector, order) =>
      m.like(sortedBy(m.items, spread(selector), order, descending).slice(0, count)),
    { ...KERNEL, ...SELECTS },
  );
}

const isOrderable = (key) =>
  Array.isArray(key)
    ? key.every(isOrderable)
    : key instanceof Date || (Object(key) !== key && typeof key !== 'symbol');

method(
  'sortedByKey',
  (draw) => draw.orderArguments(),
  (m, order) => {
    if (!m.keys.every(isOrderable)) throw new Refusal('UNORDERABLE');
    return m.like(sortedBy(m.items, keyOf, order, false));
  },
);
