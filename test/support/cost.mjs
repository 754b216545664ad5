// Tests how the work of an operation grows, by counting it at two sizes. No clock is read.
import { fork } from 'node:child_process';
import { afterAll, expect, test } from 'vitest';

/** The most that ten times the size may multiply the count by. Quadratic work gives up to 100. */
const LIMITS = { constant: 1.5, logarithmic: 2, linear: 15, 'n log n': 20 };

function ask(child, question) {
  return new Promise((resolve, reject) => {
    const died = (code) => reject(new Error(`the counting process ended with ${code}`));
    child.once('exit', died).once('message', ({ error, ...answer }) => {
      child.off('exit', died);
      if (error === undefined) resolve(answer);
      else reject(new Error(error));
    });
    child.send(question);
  });
}

/**
 * Call it once, at the top of a file. It gives `cost(title, growth, scenario, expected, options)`,
 * which makes a test. `scenario({ ...kollect, size, counting }, ...options.args)` prepares, and
 * gives the function whose work is counted; either may be async. That function must give
 * `expected(size)`, where a Collection stands for its values.
 *
 * The scenario and any function in `args` go to another process as text, so they can use only
 * their parameters. It runs at `options.size` and at ten times that.
 */
export function costTests() {
  let child;
  afterAll(() => child?.kill());

  return (title, growth, scenario, expected, { size = 1000, args = [] } = {}) =>
    test(`${title}: ${growth}`, async () => {
      child ??= fork(new URL('counter.cjs', import.meta.url), {
        execArgv: process.execArgv.filter((flag) => flag.startsWith('--disallow')),
        serialization: 'advanced',
      });
      const texts = args.map((arg) => (typeof arg === 'function' ? arg : JSON.stringify(arg)));
      const source = `(tools) => (${scenario})(tools, ${texts.join(', ')})`;
      const counts = [];
      for (const n of [size, 10 * size]) {
        const { count, result } = await ask(child, { source, size: n });
        expect(result).toEqual(expected(n));
        counts.push(count);
      }
      const message = `${counts.join(' operations, then ')}`;
      expect(counts[1] / counts[0], message).toBeLessThanOrEqual(LIMITS[growth]);
    });
}
