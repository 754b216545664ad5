import { Collection } from 'kollect';
import { test } from 'vitest';
import { expectMatch } from '../../support/match.mjs';
import {
  associateBy,
  fingerprint,
  flatMap,
  groups,
  keyed,
  list,
  Model,
  Refusal,
  spread,
} from '../../support/model.mjs';
import { method, SELECTS } from '../../support/property.mjs';

const withPredicate = (draw) => [draw.destination(), draw.predicate()];
const withSelector = (draw) => [draw.destination(), draw.selector()];

// The items are taken before any renumbering: a list's indexes are its keys in a keyed destination.
method('filterTo', withPredicate, (m, into, holds) => into.addAll(m.items.filter(spread(holds))));
method('filterNotTo', withPredicate, (m, into, holds) =>
  into.addAll(m.items.filter((item) => !holds(...item))),
);
method(
  'mapTo',
  withSelector,
  (m, into, transform) => into.addAll(m.items.map(([value, key]) => [transform(value, key), key])),
  SELECTS,
);
method(
  'flatMapTo',
  withSelector,
  (m, into, transform) => into.need('list').addAll(flatMap(m, transform).items),
  SELECTS,
);
method(
  'toCollection',
  (draw) => [draw.destination()],
  (m, into) => into.addAll(m.items),
);

method(
  'associateTo',
  (draw) => {
    const keys = draw.column();
    return [draw.destination(keys), draw.callback(draw.lookup(keys.map((key, i) => [key, i])))];
  },
  (m, into, pairOf) => into.need('keyed').addAll(keyed(m.items.map(spread(pairOf))).items),
);

/** A destination that already has some of the keys that the selector will give. */
const withCollisions = (makeValue) => (draw) => {
  const keys = draw.column();
  const selector = draw.pick(draw.callback(draw.lookup(keys)), draw.selector());
  return [
    draw.destination(keys, () => makeValue(draw)),
    selector,
    ...draw.optional(draw.selector()),
  ];
};

method(
  'associateByTo',
  withCollisions(() => 'kept'),
  (m, into, ...selectors) => into.need('keyed').addAll(associateBy(m, ...selectors).items),
  SELECTS,
);

const oldGroup = (draw) => (draw.random() < 0.5 ? list(['old']) : keyed([[draw.key(), 'old']]));

method(
  'groupByTo',
  withCollisions(oldGroup),
  (m, into, selector, transform = (value) => value) => {
    into.need('keyed');
    const rows = m.items.map(([value, key]) => [
      selector(value, key),
      [transform(value, key), key],
    ]);
    const existing = new Map(into.pairs.map(([key, group]) => [fingerprint(key), group]));
    const extended = groups(rows, ([key]) => key).map(([key, members]) => {
      const old = existing.has(fingerprint(key)) ? existing.get(fingerprint(key)) : m.like([]);
      if (!(old instanceof Model)) throw new Refusal('INVALID_TYPE');
      if (!m.isKeyed) old.need('list');
      return [key, old.like(old.items).addAll(members.map(([, item]) => item))];
    });
    return into.become(keyed(into.pairs.concat(extended)).items);
  },
  SELECTS,
);

test('groupByTo leaves a group or a copy that was taken earlier as it was', () => {
  const parity = (n) => n % 2;
  const destination = Collection.of(1, 2).groupBy(parity);
  const [group, copy] = [destination.get(1), destination.copyOf()];
  Collection.of(3).groupByTo(destination, parity);
  expectMatch([group, copy.get(1), destination.get(1)], [list([1]), list([1]), list([1, 3])]);
});
