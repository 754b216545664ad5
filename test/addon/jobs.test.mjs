import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { addon, argumentsFor, startEmptyJob } from '../support/addon.mjs';
import { expectSame } from '../support/expect.mjs';
import { sortedBy } from '../support/model.mjs';
import { times } from '../support/pools.mjs';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** Starts a job and drops its input, which only the job then keeps alive. Gives its result arrays. */
async function run(name, keys, resultCount) {
  let results;
  const finished = new Promise((resolve) => {
    const args = argumentsFor[name](keys).slice(0, -2);
    results = args.slice(-resultCount);
    expect(addon[name](...args, 99, resolve)).toBe(true);
  });
  collectGarbage();
  const length = await finished;
  results.push(results.pop().subarray(0, length));
  return results.flatMap((result) => [...result]);
}

test.each([
  ['Numbers', (i) => ((i * 7919) % 1000) / 8],
  ['Strings', (i) => ((i * 7919) % 1000).toString(2).slice(1)],
])('a job over %s keeps its arrays alive', async (type, key) => {
  for (const keys of [0, 1, 25, 5000].map((size) => times(size, key))) {
    expectSame(await run(`startOrder${type}`, keys, 1), sortedBy(keys.keys(), key));
    const distinct = [...new Set(keys)];
    expectSame(await run(`startGroup${type}`, keys, 2), [
      ...keys.map((one) => distinct.indexOf(one)),
      ...distinct.map((one) => keys.indexOf(one)),
    ]);
  }
});

test('a job does not start past the limit, and gives its thread back when it ends', async () => {
  expect(startEmptyJob(0, () => expect.unreachable())).toBe(false);
  for (let i = 0; i < 3; i++)
    await new Promise((resolve) => expect(startEmptyJob(1, resolve)).toBe(true));
});
