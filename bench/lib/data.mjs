import { readFileSync } from 'node:fs';
import { seededRandom } from '../../test/support/random.mjs';

export const random = seededRandom('benchmarks');
export const below = (limit) => Math.floor(random() * limit);
export const listOf = (size, make) => Array.from({ length: size }, (_, i) => make(i));

/** One piece of memory, as parsed text is, and not the rope that concatenation makes. */
export const flat = (text) => Buffer.from(text).toString();

export function word(shortest = 4, longest = 15, firstCode = 97, letters = 26) {
  const length = shortest + below(longest - shortest + 1);
  return String.fromCharCode(...listOf(length, () => firstCode + below(letters)));
}

const regions = listOf(40, () => word());

export const orders = (size) =>
  listOf(size, (id) => ({
    id,
    price: random() * 1000,
    age: below(80),
    active: random() < 0.5,
    name: word(),
    region: regions[below(regions.length)],
    customer: below(size * 0.3),
  }));

/** From the U.S. Bureau of Transportation Statistics, through the vega-datasets package. */
export function flights() {
  const file = new URL('../../node_modules/vega-datasets/data/flights-200k.json', import.meta.url);
  return JSON.parse(readFileSync(file, 'utf8'));
}

/** Sums differ in their last bits with the order of additions. */
export const rounded = (sum) => sum.toPrecision(10);

/** A Map or an object, in a form that compares equal to the other. */
export const asObject = (keyed) =>
  keyed instanceof Map ? Object.fromEntries(keyed) : { ...keyed };

export const ids = (rows) => rows.map((row) => row.id);
