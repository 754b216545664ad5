import { among, equal, spread } from '../../support/model.mjs';
import { KERNEL, method } from '../../support/property.mjs';

const always = () => true;
const maybePredicate = (draw) => draw.optional(draw.predicate());
const withOther = (draw) => [draw.other()];

method(
  'all',
  (draw) => [draw.predicate()],
  (m, holds) => m.items.every(spread(holds)),
);
method('any', maybePredicate, (m, holds = always) => m.items.some(spread(holds)));
method('none', maybePredicate, (m, holds = always) => !m.items.some(spread(holds)));
method(
  'containsKey',
  (draw) => [draw.key()],
  (m, key) => m.positionOfKey(key) >= 0,
);
method(
  'containsValue',
  (draw) => [draw.value()],
  (m, value) => m.values.some((own) => equal(own, value)),
  KERNEL,
);
method('containsAll', withOther, (m, other) =>
  m.isKeyed ? other.items.every(among(m.items)) : other.values.every(among(m.values)),
);
method(
  'containsAllKeys',
  (draw) => [draw.keys()],
  (m, keys) => keys.every(among(m.keys)),
);
method('containsAllValues', withOther, (m, other) => other.values.every(among(m.values)), KERNEL);
