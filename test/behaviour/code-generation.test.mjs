import { expect, test } from 'vitest';
import { Template } from '../../dist/internals.js';

const allowed = !process.execArgv.includes('--disallow-code-generation-from-strings');

test('a loop is copied where code generation is allowed, and only there', () => {
  const template = new Template((values) => values.length);
  expect(template.copy() !== template.plain).toBe(allowed);
  expect(template.copy()([1, 2])).toBe(2);
});

test('a loop that a coverage tool has given a counter is left as it is', () => {
  const counters = [0];
  const template = new Template((values) => (counters[0]++, values.length));
  expect([template.copy()([1, 2]), counters[0]]).toEqual([2, 1]);
});

// As istanbul writes them: the counter is a function of the module, called first in the body.
const hits = { s: [0] };
const cov_x = () => hits;
const view = { values: [1, 2], range: [0, 2] };

test.each([
  ['plain parameters', (rows) => (cov_x().s[0]++, rows.values.length)],
  ['a destructured object', ({ values }) => (cov_x().s[0]++, values.length)],
  ['a nested pattern', ({ values: { length } }) => (cov_x().s[0]++, length)],
  ['a destructured array', ({ range: [start, end] }) => (cov_x().s[0]++, end - start)],
  ['a default value', ({ values }, start = 0) => (cov_x().s[0]++, values.length - start)],
])('an instrumented loop with %s falls back to the plain function', (_, loop) => {
  const template = new Template(loop);
  const loops = [template.copy(), template.copyForKind(0), template.copyFor('label', 0, 1e6)];
  hits.s[0] = 0;
  expect(loops.map((copy) => copy(view))).toEqual([2, 2, 2]);
  expect([loops, hits.s[0]]).toEqual([[loop, loop, loop], 3]);
});
