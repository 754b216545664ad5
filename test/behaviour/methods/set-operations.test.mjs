import { among, distinctBy, keyed, list, valueOf } from '../../support/model.mjs';
import { KERNEL, method, withOther } from '../../support/property.mjs';
import { refusesArguments } from '../../support/tables.mjs';

const unique = (m) => m.like(distinctBy(m.items, valueOf));

function sharingEntry(other) {
  const has = among(other.items);
  return (value, key) => has([value, key]);
}

const not = (holds) => (value, key) => !holds(value, key);

method('plus', withOther, (m, other) =>
  m.isKeyed ? keyed(m.pairs.concat(other.pairs)) : list(m.values.concat(other.values)),
);
method(
  'minus',
  withOther,
  (m, other) => m.filter(not(m.isKeyed ? sharingEntry(other) : among(other.values))),
  KERNEL,
);
method(
  'intersect',
  withOther,
  (m, other) => (m.isKeyed ? m.filter(sharingEntry(other)) : unique(m).filter(among(other.values))),
  KERNEL,
);
method(
  'intersectKeys',
  (draw) => [draw.keys()],
  (m, keys) => {
    const wanted = among(keys);
    return m.filter((_, key) => wanted(key));
  },
);
method('union', withOther, (m, other) => unique(list(m.values.concat(other.values))), KERNEL);
method('intersectValues', withOther, (m, other) => unique(m).filter(among(other.values)), KERNEL);
method('subtract', withOther, (m, other) => unique(m).filter(not(among(other.values))), KERNEL);

method(
  'minusKeys',
  (draw) => [draw.keys()],
  (m, keys) => {
    const isListed = among(keys);
    return m.filter((_, key) => !isListed(key));
  },
);

refusesArguments([['minusKeys', [1], 'INVALID_TYPE', /keys must be/]]);
