import { drawByWeight, drawEvenly } from '../storage/sampling.js';
import { checkCount, checkOptions } from '../values/checks.js';
import { randomOf, type Random, type SampleOptions } from '../values/random.js';
import type { AnySelector, Callback, Selector } from '../values/selector-types.js';
import { optionalSelectorOf } from '../values/selectors.js';
import { CollectionBase, derive, read } from './base.js';
import { picked } from './selections.js';

/** @family Random */
export class RandomMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Gives a value at random, or `undefined` if there is none. `random` stands in for `Math.random`.
   *
   * @example
   * Collection.of('a', 'b', 'c').random(() => 0.5); // => 'b'
   */
  random(random?: Random): V | undefined {
    const draw = randomOf('random', random);
    return read(this, 'random', ({ values, size }) =>
      size === 0 ? undefined : values[Math.floor(draw() * size)],
    );
  }

  /**
   * Draws up to `count` elements without replacement, and gives them in the order drawn. With
   * `weight`, each draw chooses among those left in proportion to their weights, and never one of
   * weight 0. Without it, the cost goes by `count` and not by the size.
   *
   * @example
   * Collection.range(0, 100).sample(3).distinct().size; // => 3
   * const servers = Collection.of({ name: 'a', free: 0 }, { name: 'b', free: 8 });
   * servers.sample(2, { weight: 'free' }).map('name').toArray(); // => ['b']
   */
  sample<const P = never>(count: number, options?: SampleOptions<Selector<V, K, number, P>>): this {
    const { weightOf, draw } = samplingOf<V, K>('sample', count, options);
    const drawn = read(this, 'sample', (view) =>
      picked(
        view,
        weightOf === undefined
          ? drawEvenly(view.size, count, draw)
          : drawByWeight(view, weightOf, count, draw),
      ),
    );
    return derive(this, drawn);
  }
}

/** Checks the arguments of `sample`. @internal */
export function samplingOf<V, K>(
  method: string,
  count: number,
  options: SampleOptions<AnySelector<V, K>> = {},
): { weightOf: Callback<V, K, unknown> | undefined; draw: Random } {
  checkCount(method, 'count', count);
  checkOptions(method, 'options', options, ['weight', 'random']);
  return {
    weightOf: optionalSelectorOf(method, 'options.weight', options.weight),
    draw: randomOf(method, options.random),
  };
}
