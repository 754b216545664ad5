import { method, noArguments } from '../../support/property.mjs';

method('size', noArguments, (m) => m.size, { call: (c) => c.size });
method(
  'count',
  (draw) => draw.optional(draw.predicate()),
  (m, holds = () => true) => m.filter(holds).size,
);
method('isEmpty', noArguments, (m) => m.size === 0);
method('isNotEmpty', noArguments, (m) => m.size > 0);
method('isPacked', noArguments, (m) => !m.isKeyed);
