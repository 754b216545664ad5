// Long inputs compare Dates by a shortcut, which must agree with the general rule.
import { types } from 'node:util';
import { runInNewContext } from 'node:vm';
import { AsyncSequence, Collection, defineKey, Sequence } from 'kollect';
import { expect, onTestFinished, test, vi } from 'vitest';

const rowsOf = (keys, size) =>
  Array.from({ length: size }, (_, i) => ({ at: keys[i % keys.length], id: i % keys.length }));

const conditions = (low, high) => [
  ...['<', '<=', '>', '>=', '=', '!='].map((operator) => [operator, low]),
  ['between', [low, high]],
];

// It comes first, because the first fake Date switches the process to the slower check.
test('real Dates need no call into C++', async () => {
  const rows = rowsOf([new Date(1), new Date(5), new Date(9)], 3000);
  const isDate = vi.spyOn(types, 'isDate');
  onTestFinished(() => isDate.mockRestore());
  for (const kind of [Collection, Sequence, AsyncSequence])
    expect(
      await kind
        .from(rows)
        .where('at', 'between', [new Date(2), new Date(5)])
        .count(),
    ).toBe(1000);
  expect(isDate.mock.calls.length).toBe(0);
});

class Lying extends Date {
  getTime() {
    return 5;
  }
}
class Shifted extends Date {}
class Stamp {}
defineKey(Shifted, (date) => new Date(date.getTime() + 4));
defineKey(Stamp, () => new Date(7));

/** Each key, and the time that it is compared by. */
const cases = [
  ...[-1, 0, 5, 7, 8].map((time) => [new Date(time), time]),
  [runInNewContext('new Date(5)'), 5],
  [new Lying(9), 9],
  [new Shifted(1), 5],
  [new Stamp(), 7],
  ...[new Date(NaN), 5, 5n, '5', null, undefined, [new Date(5)]].map((key) => [key, NaN]),
  ...[{ getTime: () => 5 }, Object.create(Date.prototype), new Proxy(new Date(5), {})].map(
    (key) => [key, NaN],
  ),
];
const rows = rowsOf(
  cases.map(([key]) => key),
  300 * cases.length,
);

const models = {
  '<': (time) => time < 5,
  '<=': (time) => time <= 5,
  '>': (time) => time > 5,
  '>=': (time) => time >= 5,
  '=': (time) => time === 5,
  '!=': (time) => time !== 5,
  between: (time) => time >= 5 && time <= 7,
};

test.each([
  ['Dates', new Date(5), new Date(7)],
  ["another realm's Dates", ...runInNewContext('[new Date(5), new Date(7)]')],
  ['subclasses', new Shifted(1), new Lying(7)],
])('every operator compares by time, with %s as bounds', async (_, low, high) => {
  for (const [operator, value] of conditions(low, high)) {
    const expected = rows.map(({ id }) => id).filter((id) => models[operator](cases[id][1]));
    for (const kind of [Collection, Sequence, AsyncSequence])
      expect(await kind.from(rows).where('at', operator, value).map('id').toArray()).toEqual(
        expected,
      );
  }
});

test('an invalid Date as a bound equals only invalid Dates, and orders nothing', () => {
  const counts = conditions(new Date(NaN), new Date(7)).map(
    ([operator, value]) => Collection.from(rows).where('at', operator, value).size,
  );
  expect(counts).toEqual([0, 0, 0, 0, 300, rows.length - 300, 0]);
});
