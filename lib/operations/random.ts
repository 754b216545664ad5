import { read } from '../core/access.js';
import type { CollectionBase } from '../core/base.js';
import { scratch } from '../engine/scratch.js';
import { randomOf, type Random, type SampleOptions } from '../rules/random.js';
import type { AnySelector, Reader } from '../rules/selector-types.js';
import { optionalSelectorOf } from '../rules/selectors.js';
import type { Contents } from '../storage/contents.js';
import { checkCount, checkOptions } from '../support/checks.js';

export function inRandomOrder<V, K>(
  collection: CollectionBase<V, K>,
  method: string,
  random: Random | undefined,
): Contents<V, K> {
  const draw = randomOf(method, random);
  return read(collection, method, (view) => {
    const { size } = view;
    const positions = scratch.positions(size);
    for (let last = size - 1; last > 0; last--) {
      const chosen = Math.floor(draw() * (last + 1));
      const position = positions[chosen];
      positions[chosen] = positions[last];
      positions[last] = position;
    }
    return view.pick(positions, 0, size);
  });
}

/** Checks the arguments of `sample`. */
export function samplingOf<V, K>(
  method: string,
  count: number,
  options: SampleOptions<AnySelector<V, K>> = {},
): { weightOf: Reader<V, K> | undefined; draw: Random } {
  checkCount(method, 'count', count);
  checkOptions(method, 'options', options, ['weight', 'random']);
  return {
    weightOf: optionalSelectorOf(method, 'options.weight', options.weight),
    draw: randomOf(method, options.random),
  };
}
