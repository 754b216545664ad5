import { expect, test } from 'vitest';
import { outputOf } from '../support/child.mjs';

const { identity, types, quiet } = outputOf('key-warnings.mjs');

test.each(identity)(
  '$method on $form warns once of a class with equals',
  ({ method, form, warnings }) => {
    // An index compares the keys first, and a measure goes by its name.
    const named = form === 'an indexed list' ? 'indexedOn' : method.replace('aggregate', '$&: n');
    expect(warnings).toEqual([
      `KOLLECT_IDENTITY_KEY ${named}: each Id equals only itself, although the class has equals(). ` +
        'Call defineKey(Id, toKey) at start-up, or give a selector that makes text of it',
    ]);
  },
);

test.each(types)('$method on $form warns once of $held against $sought', (outcome) => {
  const { method, held, sought, warnings } = outcome;
  expect(warnings).toEqual([
    `KOLLECT_KEY_TYPES ${method}: keys of type ${held} never match ${sought} values, so none did. ` +
      'Convert one side, with a selector or defineKey',
  ]);
});

test.each(quiet)('nothing warns of $title', ({ warnings }) => expect(warnings).toEqual([]));
