import { describe, expect, test } from 'vitest';
import { outcomesOf, outputOf } from '../support/child.mjs';

const { identity, types, quiet } = outputOf('key-warnings.mjs');

test.each(identity)(
  '$method on $form warns once of a class with equals',
  ({ method, form, warnings }) => {
    // An index compares the keys first, and a measure goes by its name.
    const named = form === 'an indexed list' ? 'indexedOn' : method.replace('aggregate', '$&: n');
    expect(warnings).toEqual([
      `KOLLECT_IDENTITY_KEY ${named}: Id keys are compared by identity, and their equals() method is not called. ` +
        'Call defineKey(Id, toKey) at start-up, or pass a selector that converts the key to a string',
    ]);
  },
);

test.each(types)('$method on $form warns once of $held against $sought', (outcome) => {
  const { method, held, sought, warnings } = outcome;
  expect(warnings).toEqual([
    `KOLLECT_KEY_TYPES ${method}: keys of type ${held} never match ${sought} values, so nothing matched. ` +
      'Convert one side, with a selector or defineKey',
  ]);
});

test.each(quiet)('nothing warns of $title', ({ warnings }) => expect(warnings).toEqual([]));

describe('where on array keys', () => {
  const FORMS = {
    'a tiny list': 'Collection.from(rows)',
    'a long list': 'Collection.from(many)',
    'an indexed list': "Collection.from(many).indexedOn('k', 'a', 'b')",
    'a Sequence': 'Sequence.from(many)',
    'an AsyncSequence': 'AsyncSequence.from(rows)',
  };
  // A pair of types is one cause, so each form has a process, and each of its calls another pair.
  const SAMPLES = {
    string: "'7'",
    number: '7',
    boolean: 'true',
    Date: 'new Date(7)',
    array: '[7]',
  };
  const pairs = Object.keys(SAMPLES).flatMap((a, i, all) => all.slice(i + 1).map((b) => [a, b]));
  const OPERATORS = ['=', '!=', '<', '<=', '>', '>=', 'between', 'in', 'not in'];
  const valueFor = (operator, key) =>
    operator === 'between' || operator.endsWith('in') ? `[${key}, ${key}]` : key;

  const QUIET = {
    'missing parts': ['[null, 1], [NaN, undefined], []', "['7', 1]"],
    'a missing part that is sought': ['[7, 1]', '[null, 1]'],
    'keys of other lengths': ["[7], [7, 1, 'x']", '[7, 1]'],
    'parts of which some have the type': ["[7, 'x'], ['7', 1]", '[8, 2]'],
    'a defined key as a part': ['[new Id(), 1]', '[7, 1]'],
  };

  describe.each(Object.entries(FORMS))('of %s', (_, form) => {
    const calling = (
      keys,
      ...calls
    ) => `async ({ AsyncSequence, Collection, defineKey, Sequence }) => {
      class Id {}
      defineKey(Id, () => 7);
      const rows = [${keys}].map((k) => ({ k, a: k[0], b: k[1] }));
      const many = Array(1200).fill(rows).flat();
      ${calls.map((args) => `await ${form}.where(${args}).toArray();`).join('')}
    }`;
    const argumentsOf = (selector, operator, key) =>
      `${selector}, '${operator}', ${valueFor(operator, key)}`;
    const everyWay = (key) =>
      OPERATORS.flatMap((operator) =>
        ["'k'", "['a', 'b']"].map((selector) => argumentsOf(selector, operator, key)),
      );

    // The quiet cases come first, while no cause is used up.
    const outcomes = outcomesOf({
      ...Object.fromEntries(
        Object.entries(QUIET).map(([title, [keys, key]]) => [
          title,
          calling(keys, ...everyWay(key)),
        ]),
      ),
      'a match late in a long list': calling(
        '[7, 1]',
        ...['in', 'not in'].map(
          (operator) => `'k', '${operator}', [...Array(100).fill(['7', 1]), [7, 1]]`,
        ),
      ),
      'bigints in an order': calling('[7n, 1]', "'k', '>', [6, 1]"),
      'sought parts of several types': calling('[7, 1]', "'k', 'in', [['7', 1], [true, 1]]"),
      ...Object.fromEntries(
        OPERATORS.map((operator, i) => {
          const [held, sought] = pairs[i].map((type) => SAMPLES[type]);
          const args = argumentsOf(i % 2 ? "['a', 'b']" : "'k'", operator, `[1, ${sought}]`);
          return [operator, calling(`[1, null], [1, ${held}]`, args, args)];
        }),
      ),
      nested: calling('[1, [7n]]', "{ k: [1, ['7']] }"),
    });
    const warningOf = (place, held, sought) =>
      `KOLLECT_KEY_TYPES where: key${place} is of type ${held}, but is compared with ${sought} values. ` +
      'Convert one side, with a selector or defineKey';

    test.each(OPERATORS)('%s warns once of a part of another type', (operator) => {
      const warnings = [warningOf('[1]', ...pairs[OPERATORS.indexOf(operator)])];
      expect(outcomes[operator]).toEqual({ warnings });
    });

    test('warns of a part within a part', () => {
      expect(outcomes.nested).toEqual({ warnings: [warningOf('[1][0]', 'bigint', 'string')] });
    });

    test.each([
      ...Object.keys(QUIET),
      'a match late in a long list',
      'bigints in an order',
      'sought parts of several types',
    ])('does not warn of %s', (title) => {
      expect(outcomes[title]).toEqual({ warnings: [] });
    });
  });

  const { cost, unreached } = outcomesOf({
    cost: ({ assert, Collection }) => {
      for (const [part, mostReads] of [
        [2, 1],
        [null, 1000],
      ]) {
        let reads = 0;
        const key = Object.defineProperty([0], 1, { get: () => (reads++, part) });
        // The first parts differ, so the comparison itself never reads the second.
        Collection.from(Array(5000).fill(key)).where((k) => k, '=', [1, 2]);
        assert.equal(reads, mostReads);
      }
    },
    unreached: ({ assert, Collection, defineKey }) => {
      class Price {}
      defineKey(Price, () => assert.fail('no key'));
      assert.equal(Collection.of({ k: [0, new Price()] }).where({ k: [1, 2] }).size, 0);
    },
  });

  test('stops looking at keys that are comparable', () => expect(cost).toEqual({ warnings: [] }));

  test('does not throw for a part that is never compared', () =>
    expect(unreached).toEqual({ warnings: [] }));
});
