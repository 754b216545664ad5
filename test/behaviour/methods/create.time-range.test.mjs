// group.time.test.mjs tests the periods themselves, in many zones.
import { Collection } from 'kollect';
import { expect, test } from 'vitest';
import { expectError } from '../../support/expect.mjs';

const [MINUTE, DAY] = [60_000, 86_400_000];
const range = (from, to, unit, timeZone) =>
  Collection.timeRange(from, to, unit, { timeZone }).toArray();

test('timeRange leaves out its end, and needs both ends', () => {
  expect(range(0, 0, 'day')).toEqual([]);
  expect(range(DAY, 0, 'day')).toEqual([]);
  expect(range(5, DAY, 'day')).toEqual([new Date(0)]);
  expect(range(5, DAY + 1, 'day')).toEqual([new Date(0), new Date(DAY)]);
  expectError(() => range(undefined, 0, 'day'), TypeError, 'INVALID_TYPE', /^timeRange: from/);
  expectError(() => range(0, new Date(NaN), 'day'), RangeError, 'OUT_OF_RANGE', /^timeRange: to/);
});

test('timeRange past the size limit throws before it builds anything', () => {
  const action = () => range(0, (1e8 + 1) * MINUTE, 'minute', 'Europe/Oslo');
  expectError(action, RangeError, 'TOO_LARGE', /^timeRange: .*100000001/);
});
