import { associateBy, groupBy, keyed, spread } from '../../support/model.mjs';
import { KERNEL, method, SELECTS, withSelector } from '../../support/property.mjs';
import { refusesArguments } from '../../support/tables.mjs';

const withSelectors = (draw) => [draw.selector(), ...draw.optional(draw.selector())];

method('groupBy', withSelectors, groupBy, { ...KERNEL, ...SELECTS });
method(
  'associate',
  (draw) => [draw.pairMaker()],
  (m, pairOf) => keyed(m.items.map(spread(pairOf))),
);
method('associateBy', withSelectors, associateBy, { ...KERNEL, ...SELECTS });

method('associateWith', withSelector, (m, valueOf) => associateBy(m, (v) => v, valueOf), SELECTS);

refusesArguments([['associateWith', [], 'INVALID_TYPE', /transform must be/]]);
