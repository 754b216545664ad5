import { expect, test } from 'vitest';
import { Template } from '../../dist/support/template.js';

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
