import { createRequire } from 'node:module';
import * as imported from 'kollect';
import { expect, test } from 'vitest';

test('import gives everything that require does', () => {
  const required = createRequire(import.meta.url)('../../dist/index.js');
  expect(Object.keys(imported).sort()).toEqual(Object.keys(required).sort());
});
