// The sorts take a different path for each instruction set, length and spread of keys.
import { describe, expect, test } from 'vitest';
import { addon, argumentsFor, atSimdLevel, simdLevels } from '../support/addon.mjs';
import { seededRandom } from '../support/random.mjs';

const random = seededRandom('sorts');
const below = (limit) => Math.floor(random() * limit);
const listOf = (size, make) => Array.from({ length: size }, (_, i) => make(i, size));
const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const bytesOf = (array) => Buffer.from(array.buffer);

// Past the largest network by two vectors, then around the counts at which buckets start and stop.
const shortSizes = listOf(146, (i) => i);
const longSizes = [255, 256, 257, 511, 512, 513, 8191, 8192];
const hugeSize = 65_537;

function orderOf(keys, descending, missingFirst) {
  const sign = descending ? -1 : 1;
  const missing = [...keys.keys()].filter((i) => Number.isNaN(keys[i]));
  const present = [...keys.keys()]
    .filter((i) => !Number.isNaN(keys[i]))
    .sort((a, b) => sign * compare(keys[a], keys[b]));
  return Uint32Array.from(missingFirst ? missing.concat(present) : present.concat(missing));
}

function expectAtEachLevel(kernel, keys, direction, expected) {
  const args = argumentsFor[kernel](keys, ...direction);
  const result = args[4];
  for (const level of simdLevels) {
    result.fill(12_345);
    atSimdLevel(level, () => addon[kernel](...args));
    if (!bytesOf(result).equals(bytesOf(expected)))
      expect.fail(`${kernel} of ${keys.length} keys (${direction}) is wrong with ${level}`);
  }
}

function expectSorted(keys, direction = [random() < 0.5, random() < 0.5]) {
  const order = orderOf(keys, ...direction);
  const sorted = Float64Array.from(order, (i) => (Number.isNaN(keys[i]) ? NaN : keys[i]));
  expectAtEachLevel('orderNumbers', keys, direction, order);
  expectAtEachLevel('sortNumbers', keys, direction, sorted);
}

const special = [0, -0, NaN, Infinity, -Infinity, 5e-324, -5e-324, Number.MAX_VALUE];

test.each(
  Object.entries({
    'evenly spread': () => random() * 2000 - 1000,
    'sorted but for the last': (i, size) => (i === size - 1 ? -1 : i / 3),
    'reversed in pairs': (i) => -(i >> 1) / 3,
    'organ pipe': (i, size) => Math.min(i, size - i) / 3,
    'few values': () => below(5) / 3,
    'one value but for a few': () => (below(50) === 0 ? random() : 0.5),
    'spread, with some crowded values': () => (below(8) === 0 ? 1 + below(3) / 3 : 1 + random()),
    'clusters of near ties': () => (below(9) - 4) * 1000 + below(2000) * 2 ** -40,
    'special values': () => special[below(16)] ?? random() - 0.5,
    'a late NaN or -0': (i, size) => (i === size - 2 ? special[1 + below(2)] : below(9) / 3),
    'narrow integers with gaps': (_, size) => (below(9) === 0 ? NaN : below(2 * size) - size),
    'wide integers': () => (below(5) - 2) * 2 ** 49 + below(99),
  }),
)('numbers are sorted at every level: %s', (_, make) => {
  for (const size of [...shortSizes, ...longSizes, hugeSize]) expectSorted(listOf(size, make));
});

test('every NaN is missing, whatever its sign and payload', () => {
  const patterns = [0x7ff0_0000_0000_0001n, 0xfff8_0000_0000_0000n, 0xffff_ffff_ffff_ffffn];
  for (const make of [random, () => below(9)]) {
    const keys = Float64Array.from(listOf(300, make));
    patterns.forEach((bits, i) => (new BigUint64Array(keys.buffer)[70 + 99 * i] = bits));
    for (const descending of [false, true]) expectSorted(keys, [descending, false]);
  }
});

test('a sort is right when every pivot is as bad as can be', () => {
  const keys = listOf(10_000, () => 2 + random());
  // Follows the kernel's splits, and puts the least keys wherever it takes its next sample.
  let part = [...keys.keys()];
  for (let split = 0, least = 0; split < 40; split++) {
    const sample = listOf(32, (i) => {
      const step = BigInt.asUintN(64, BigInt(i) * 0x9e3779b97f4a7c15n) >> 32n;
      const place = part[Number((step * BigInt(part.length)) >> 32n)];
      if (keys[place] >= 2) keys[place] = 1 + least++ * Number.EPSILON;
      return keys[place];
    });
    const pivot = sample.sort(compare)[16];
    part = part.filter((place) => keys[place] > pivot);
  }
  expectSorted(keys, [false, false]);
});

// The range of the code units decides how many go in a word, and how they are read.
describe.each([1, 2, 7, 26, 255, 4095, 32_767, 65_536])('text with a range of %i', (range) => {
  const first = Math.min(97, 65_536 - range);
  const unit = () => first + [0, range - 1, below(range)][below(3)];
  const word = () => String.fromCharCode(...listOf(below(20), unit));

  test('is ordered at every level', () => {
    for (const size of [1, 2, 7, 8, 9, 33, 64, 65, 129, 600, 8200]) {
      const keys = listOf(size, word);
      const descending = random() < 0.5;
      expectAtEachLevel('orderStrings', keys, [descending], orderOf(keys, descending));
    }
  });
});

test('the level can be lowered, but not raised past what the CPU has', () => {
  expect(addon.limitSimd(0)).toBe(0);
  expect(addon.limitSimd(99)).toBe(simdLevels.length - 1);
  expect(addon.simd === 'avx2').toBe(simdLevels.includes('avx2'));
  expect(() => addon.limitSimd('avx2')).toThrow(TypeError);
});
