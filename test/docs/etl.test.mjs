import { expect, test } from 'vitest';
import { run } from '../support/process.mjs';

test('examples/etl.mjs finds the sessions that it generated', () => {
  // 100 paid accounts make 3 visits of 6 pages, and 200 free ones 2 of 4. Each visit has one 404 too.
  expect(run(process.execPath, ['examples/etl.mjs']).trim().split('\n')).toEqual([
    '4100 requests make 700 sessions.',
    'paid: 300 sessions, 1800 pages, 10 minutes on average',
    'free: 400 sessions, 1600 pages, 6 minutes on average',
  ]);
});
