import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runJest } from './jest.mjs';

const spec = readFileSync(new URL('jest/kollect.spec.cjs', import.meta.url), 'utf8');

test('the package works under Jest, in node and jsdom, with real and fake timers', () => {
  const passed = 4 * spec.match(/^test\(/gm).length;
  expect(runJest('--config=jest/jest.config.cjs')).toEqual({ passed, failures: [] });
});
