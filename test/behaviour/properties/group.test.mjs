import { associateBy, groupBy, keyed, spread } from '../../support/model.mjs';
import { KERNEL, method, SELECTS } from '../../support/property.mjs';

const withSelectors = (draw) => [draw.selector(), ...draw.optional(draw.selector())];

method('groupBy', withSelectors, groupBy, { ...KERNEL, ...SELECTS });
method(
  'associate',
  (draw) => [draw.pairMaker()],
  (m, pairOf) => keyed(m.items.map(spread(pairOf))),
);
method('associateBy', withSelectors, associateBy, { ...KERNEL, ...SELECTS });
