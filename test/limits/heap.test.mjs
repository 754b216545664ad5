// Whatever can outgrow the heap is refused, and what fits is served although the heap holds garbage.
import { beforeAll, describe, expect, test } from 'vitest';
import { spawn } from '../support/process.mjs';
import { async, eager, HEAP_MEGABYTES, lazy, writes } from './cases.mjs';

/** Both sides of each case. One process serves them all, unless a case ends it. */
function outcomesOf(table, names) {
  if (names.length === 0) return {};
  const flags = [`--max-old-space-size=${HEAP_MEGABYTES}`, '--no-warnings'];
  const { stdout, stderr } = spawn(process.execPath, [
    ...flags,
    'test/limits/child.mjs',
    table,
    ...names,
  ]);
  const outcomes = {};
  for (const line of stdout.split('\n').filter(Boolean)) {
    const [name, side, outcome] = JSON.parse(line);
    (outcomes[name] ??= {})[side] = outcome;
  }
  const fatal = names.findIndex((name) => outcomes[name]?.served === undefined);
  if (fatal < 0) return outcomes;
  const death = `The process ended: ${/FATAL.*/.exec(stderr) ?? stderr}`;
  outcomes[names[fatal]] = { refused: death, served: death, ...outcomes[names[fatal]] };
  return { ...outcomes, ...outcomesOf(table, names.slice(fatal + 1)) };
}

describe.each(Object.entries({ eager, writes, lazy, async }))('%s', (table, cases) => {
  let outcomes;
  beforeAll(() => void (outcomes = outcomesOf(table, Object.keys(cases))));

  describe.each(Object.entries(cases))('%s', (name, [, fits, , , sizeFor = (n) => n]) => {
    test('is refused, and changes nothing', () => {
      const [method] = name.split(',');
      expect(outcomes[name].refused).toEqual({
        name: 'RangeError',
        code: 'ERR_KOLLECT_TOO_LARGE',
        message: expect.stringMatching(`^${method}: .* cannot fit .* --max-old-space-size$`),
        isUnchanged: true,
      });
    });

    test('is served at a size that fits', () => {
      expect(outcomes[name].served).toBe(sizeFor(fits));
    });
  });
});
