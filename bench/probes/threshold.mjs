// Races one kernel against its twin at growing sizes, and prints the size from which it stays ahead.
import { kernels, scratch, thresholds, twins } from '../../dist/internals.js';
import { listOf, random, word } from '../lib/data.mjs';
import { race } from '../lib/timing.mjs';

const [kernel] = process.argv.slice(2);
const ascending = { descending: false, missingFirst: false };
const numbers = (size) => Float64Array.from({ length: size }, random);
const strings = (size) => listOf(size, () => word());
const ids = (size) => Uint32Array.from({ length: size }, () => 4 * random());
const longGroups = () => Uint32Array.of(9, 0, 9, 16, 9, 32, 9, 48);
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
  addToGroups: (n) => [n, 4, ids(n), numbers(n), longGroups(), 64, numbers(64), 64],
  sumIntegers: (n) => [n, 4, ids(n), Int32Array.from(ids(n)), numbers(8)],
  findLeaders: (n) => [n, 4, ids(n), numbers(n), false, ids(4), numbers(4)],
  findFirstFew: (n) => [n, 4, ids(n), numbers(n), false, 2, ids(8), numbers(8)],
  refineGroups: (n) => [n, 4, ids(n), 4, ids(n), ids(n), ids(n), ids(16)],
  selectBetween: (n) => [n, numbers(n), 0.25, 0.75, ids(n)],
  selectCodes: (n) => [n, 4, ids(n), Uint32Array.of(0, 1, 0, 1), ids(n)],
  gather: (n) => [n, 4, ids(n), numbers(4), numbers(n)],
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
