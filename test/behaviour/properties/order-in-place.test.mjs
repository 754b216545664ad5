import { method } from '../../support/property.mjs';
import { reorderings } from '../../support/reorderings.mjs';

for (const { inPlace: name, drawArguments, reorder, options, note = '' } of reorderings) {
  const model = (m, ...args) => m.become(reorder(m.items, ...args));
  method(name, drawArguments, model, { ...options, title: name + note });
}
