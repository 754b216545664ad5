// Draws positions without replacement. Each selection is in the order drawn.
import { kernels } from '../engine/engine.js';
import { scratch } from '../engine/scratch.js';
import { plainAscending } from '../rules/order.js';
import type { Random } from '../rules/random.js';
import type { Reader } from '../rules/selector-types.js';
import type { View } from '../storage/view.js';
import { wrongNumber } from '../support/errors.js';
import { keysOf } from './keys.js';
import type { Selection } from './loops.js';

/** With up to this many positions for each one drawn, writing them all out is cheaper than a Map. */
const MAX_DENSE_RATIO = 32;

/** The first steps of a Fisher-Yates shuffle. */
export function drawEvenly(size: number, wanted: number, random: Random): Selection {
  const count = Math.min(wanted, size);
  const partnerOf = (i: number): number => i + Math.floor(random() * (size - i));
  if (size <= count * MAX_DENSE_RATIO) {
    const positions = scratch.positions(size);
    for (let i = 0; i < count; i++) {
      const partner = partnerOf(i);
      const drawn = positions[partner];
      positions[partner] = positions[i];
      positions[i] = drawn;
    }
    return { positions, count };
  }
  const positions = scratch.uint32(count);
  const moved = new Map<number, number>();
  for (let i = 0; i < count; i++) {
    const partner = partnerOf(i);
    positions[i] = moved.get(partner) ?? partner;
    moved.set(partner, moved.get(i) ?? i);
  }
  return { positions, count };
}

/**
 * A race: each element waits an exponential time, at a rate of its weight, and the earliest win.
 * The times are kept as logarithms, which no finite weight can overflow or round to nothing.
 */
export function drawByWeight<V, K>(
  view: View<V, K>,
  weightOf: Reader<V, K>,
  wanted: number,
  random: Random,
): Selection {
  const { size, method } = view;
  const { numbers: weights, count: known, nonNumber } = keysOf(view, weightOf);
  const times = scratch.float64(size);
  let runners = 0;
  for (let i = 0; i < size; i++) {
    const weight = i < known ? weights[i] : NaN;
    if (!(weight >= 0 && weight < Infinity)) {
      const argument = `the weight at position ${i}`;
      const received = i < known ? weight : nonNumber;
      throw wrongNumber(method, argument, 'a non-negative finite number', received);
    }
    times[i] = weight === 0 ? Infinity : Math.log(-Math.log1p(-random())) - Math.log(weight);
    runners += +(weight > 0);
  }
  return {
    positions: kernels.orderNumbers(times, size, plainAscending),
    count: Math.min(wanted, runners),
  };
}
