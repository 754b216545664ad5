import { expect, test } from 'vitest';
import { run } from '../support/process.mjs';

const [PLACES, ENDINGS] = [22, 9];

test.each([
  ['path', PLACES + 2],
  ['gzip path', PLACES + 2],
  ['Node stream', 2 * PLACES],
  ['HTTP request', 2 * PLACES],
  ['web stream', 2 * PLACES],
  ['readline', 2 * PLACES],
  ['generator', 2 * PLACES],
])('a %s leaves nothing behind, wherever it is taken and however the run ends', (kind, places) => {
  const outcome = JSON.parse(
    run(process.execPath, ['--no-warnings', 'test/streams/table.mjs', kind]),
  );
  expect(outcome).toEqual({ cells: places * ENDINGS, problems: {} });
});

test('a line that is kept does not keep its chunk', () => {
  const outcome = JSON.parse(run(process.execPath, ['--expose-gc', 'test/streams/kept-lines.mjs']));
  expect(Object.keys(outcome)).toEqual(['lines', 'parse', 'errors']);
  for (const [way, { count, bytes }] of Object.entries(outcome))
    expect([way, count, bytes < 5e6]).toEqual([way, 1000, true]);
});
