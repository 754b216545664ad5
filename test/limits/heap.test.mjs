// Whatever would outgrow the heap throws, and what fits is returned although the heap holds garbage.
import { beforeAll, describe, expect, test } from 'vitest';
import { spawn } from '../support/process.mjs';
import { async, growing, HEAP_MEGABYTES, lazy, sized } from './cases.mjs';

/** Both sides of each case. One process serves them all, unless a case ends it. */
function outcomesOf(table, names) {
  if (names.length === 0) return {};
  const flags = [`--max-old-space-size=${HEAP_MEGABYTES}`, '--expose-gc', '--no-warnings'];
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

describe.each(Object.entries({ sized, growing, lazy, async }))('%s', (table, cases) => {
  let outcomes;
  beforeAll(() => void (outcomes = outcomesOf(table, Object.keys(cases))));

  describe.each(Object.entries(cases))('%s', (name, [, fits, , , sizeFor = (n) => n]) => {
    test('throws, and changes nothing', () => {
      const [method] = name.split(',');
      expect(outcomes[name].refused).toEqual({
        name: 'RangeError',
        code: 'ERR_KOLLECT_TOO_LARGE',
        message: expect.stringMatching(`^${method}: .* cannot fit .* --max-old-space-size$`),
        isUnchanged: true,
      });
    });

    test('works at a size that fits', () => {
      expect(outcomes[name].served).toBe(sizeFor(fits));
    });
  });
});
