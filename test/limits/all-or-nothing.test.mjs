// A write that takes several steps can be refused in the middle, after many that fitted.
import { expect, test } from 'vitest';
import { run } from '../support/process.mjs';

/** Repeats `write` under a small heap until it throws, and gives what `look` then finds. */
function afterRefusal(make, write, look) {
  const script = `
    const { Collection } = require('./dist/index.js');
    const target = (${make})(Collection);
    let done = 0;
    try {
      for (;; done++) (${write})(target, done, Collection);
    } catch ({ code }) {
      console.log(JSON.stringify({ code, done, found: (${look})(target, done) }));
    }`;
  const flags = ['--max-old-space-size=64', '-e', script];
  const { code, ...outcome } = JSON.parse(run(process.execPath, flags));
  expect(code).toBe('ERR_KOLLECT_TOO_LARGE');
  return outcome;
}

test('putFirst', () => {
  const { done, found } = afterRefusal(
    (Collection) => Collection.init({}),
    (keyed, n) => keyed.putFirst(`key ${n}`, n),
    (keyed) => [keyed.size, keyed.first()],
  );
  expect(found).toEqual([done, done - 1]);
});

test('groupByTo', () => {
  const { done, found } = afterRefusal(
    (Collection) => Collection.init(new Map()),
    (groups, _, Collection) => Collection.range(0, 10_000).groupByTo(groups, (n) => n >= 1000),
    (groups) => [groups.get(false).size, groups.get(true).size],
  );
  expect(found).toEqual([1000 * done, 9000 * done]);
});
