import { expect, test } from 'vitest';
import { run } from '../support/process.mjs';

const [PLACES, ENDINGS, FAILING_ENDINGS] = [23, 9, 2];

const table = (...args) =>
  JSON.parse(run(process.execPath, ['--no-warnings', 'test/streams/table.mjs', ...args]));

test.each([
  ['path', PLACES + 2],
  ['gzip path', PLACES + 2],
  ['Node stream', 2 * PLACES],
  ['HTTP request', 2 * PLACES],
  ['web stream', 2 * PLACES],
  ['readline', 2 * PLACES],
  ['generator', 2 * PLACES],
  ["FileHandle's stream", 2 * PLACES],
  ["FileHandle's lines", 2 * PLACES],
  ['zlib stream', 2 * PLACES],
  ["fetch's body", 2 * PLACES],
])('a %s leaves nothing behind, wherever it is taken and however the run ends', (kind, places) => {
  expect(table(kind)).toEqual({ cells: places * ENDINGS, problems: {} });
});

test("a FileHandle's web stream is unlocked, and its handle can be closed", () => {
  const cells = 2 * PLACES * (ENDINGS - FAILING_ENDINGS);
  expect(table("FileHandle's web stream")).toEqual({ cells, problems: {} });
});

// Each cell starts a process, so there is one place of each sort.
test("a child's stdout leaves nothing behind, however the run ends", () => {
  const outcome = table("child's stdout", 'from', 'flatMap', 'plus');
  expect(outcome).toEqual({ cells: 2 * 3 * ENDINGS, problems: {} });
});

test('a line that is kept does not keep its chunk', () => {
  const outcome = JSON.parse(run(process.execPath, ['--expose-gc', 'test/streams/kept-lines.mjs']));
  expect(Object.keys(outcome)).toEqual(['lines', 'parse', 'errors']);
  for (const [way, { count, bytes }] of Object.entries(outcome))
    expect([way, count, bytes < 5e6]).toEqual([way, 1000, true]);
});
