import { expect, test } from 'vitest';
import { sizes } from '../../dist/internals.js';
import { SMALL_SIZES } from '../support/sizes.mjs';

test('every size is lowered in the small-sizes project, and none in any other', ({ task }) => {
  const names = Object.keys(sizes);
  const lowered = names.filter((name) => sizes[name] === SMALL_SIZES[name]);
  expect(lowered).toEqual(task.file.projectName === 'small-sizes' ? names : []);
});
