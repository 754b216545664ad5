import { spread } from '../../support/model.mjs';
import { method } from '../../support/property.mjs';

const always = () => true;
const maybePredicate = (draw) => draw.optional(draw.predicate());

method(
  'get',
  (draw) => [draw.key(), ...draw.optional(draw.callback(() => 'fallback'))],
  (m, key, orElse) => {
    const position = m.positionOfKey(key);
    return position >= 0 ? m.values[position] : orElse?.(key);
  },
);
method(
  'at',
  (draw) => [draw.pick(draw.count(), -1 - draw.count())],
  (m, at) => m.values.at(at),
);
method('first', maybePredicate, (m, holds = always) => m.items.find(spread(holds))?.[0]);
method('last', maybePredicate, (m, holds = always) => m.items.findLast(spread(holds))?.[0]);
method('single', maybePredicate, (m, holds = always) => {
  const matches = [];
  const several = m.items.some(([value, key]) => holds(value, key) && matches.push(value) === 2);
  return several ? undefined : matches[0];
});
