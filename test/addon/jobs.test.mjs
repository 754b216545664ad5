import { expect, test } from 'vitest';
import { addon, argumentsFor } from '../support/addon.mjs';
import { expectSame } from '../support/expect.mjs';
import { sortedBy } from '../support/model.mjs';
import { times } from '../support/pools.mjs';

/** Starts a job, and then destroys its input. */
function run(name, keys) {
  return new Promise((resolve) => {
    const args = argumentsFor[name](keys).slice(0, -2);
    expect(addon[name](...args, 99, resolve)).toBe(true);
    const buffers = args.filter(ArrayBuffer.isView).map((array) => array.fill(77).buffer);
    structuredClone(buffers, { transfer: buffers });
  });
}

test.each([
  ['Numbers', (i) => ((i * 7919) % 1000) / 8],
  ['Strings', (i) => ((i * 7919) % 1000).toString(2).slice(1)],
])('a job over %s owns its input', async (type, key) => {
  for (const keys of [0, 1, 25, 5000].map((size) => times(size, key))) {
    expectSame([...(await run(`startOrder${type}`, keys))], sortedBy(keys.keys(), key));
    const distinct = [...new Set(keys)];
    expectSame(
      [...(await run(`startGroup${type}`, keys))],
      [...keys.map((one) => distinct.indexOf(one)), ...distinct.map((one) => keys.indexOf(one))],
    );
  }
});

test('a job does not start past the limit, and gives its thread back when it ends', async () => {
  const start = (limit, done) => addon.startGroupNumbers(1, Float64Array.of(1), 0, limit, done);
  expect(start(0, () => expect.unreachable())).toBe(false);
  for (let i = 0; i < 3; i++) await new Promise((resolve) => expect(start(1, resolve)).toBe(true));
});
