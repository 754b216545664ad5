// Races one kernel against its twin at growing sizes, and prints the size from which it stays ahead.
import { kernels } from '../../dist/engine/engine.js';
import { scratch } from '../../dist/engine/scratch.js';
import { thresholds } from '../../dist/engine/thresholds.js';
import { twins } from '../../dist/engine/js/twins.js';
import { listOf, random, word } from '../lib/data.mjs';
import { race } from '../lib/timing.mjs';

const [kernel] = process.argv.slice(2);
const ascending = { descending: false, missingFirst: false };
const numbers = (size) => Float64Array.from({ length: size }, random);
const strings = (size) => listOf(size, () => word());
const argumentsFor = {
  orderNumbers: (n) => [numbers(n), n, ascending],
  orderStrings: (n) => [strings(n), n, false],
  sortNumbers: (n) => [numbers(n), n, ascending, new Float64Array(n)],
  selectNumbers: (n) => [numbers(n), n, n >> 1, false],
  groupNumbers: (n) => [numbers(n), n, n],
  groupStrings: (n) => [strings(n), n, n],
  sum: (n) => [numbers(n), n],
  find: (n) => [numbers(n), n, 2, false],
  findExtreme: (n) => [numbers(n), n, false],
};

thresholds[kernel] = 0;
const sizes = [4, 8, 16, 24, 32, 48, 64, 128, 256, 512, 2048, 8192, 32768];
const ratios = [];
for (const size of sizes) {
  // Many inputs in turn, or the branch predictor would learn the one.
  const inputs = listOf(Math.ceil(2 ** 16 / size), () => argumentsFor[kernel](size));
  let turn = 0;
  const on = (engine) => () => {
    engine[kernel](...inputs[turn++ % inputs.length]);
    scratch.release(0);
  };
  const { addon, twin } = await race(
    { addon: on(kernels), twin: on(twins) },
    { seconds: 0, rounds: 5 },
  );
  ratios.push(twin / addon);
}
const from = sizes[ratios.findLastIndex((ratio) => ratio < 1) + 1] ?? null;
console.log(
  JSON.stringify({
    from,
    ratios: ratios.map((ratio, i) => `${sizes[i]}: ${ratio.toFixed(1)}`).join(', '),
  }),
);
