import { drawByWeight, drawEvenly } from '../../algorithms/random.js';
import { derive, read, replace } from '../../core/access.js';
import { CollectionBase } from '../../core/base.js';
import { picked } from '../../operations/filter.js';
import { inRandomOrder, samplingOf } from '../../operations/random.js';
import { randomOf, type Random, type SampleOptions } from '../../rules/random.js';
import type { Selector } from '../../rules/selector-types.js';
import { elementOf } from '../../storage/array-kind.js';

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
      size === 0 ? undefined : elementOf(values, Math.floor(draw() * size)),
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

  /**
   * Gives the elements in random order. Pass a seeded `random` for a repeatable order.
   *
   * @example
   * Collection.of(1, 2, 3).shuffled(() => 0).toArray(); // => [2, 3, 1]
   */
  shuffled(random?: Random): this {
    return derive(this, inRandomOrder(this, 'shuffled', random));
  }

  /**
   * Puts the elements in random order, in place. Pass a seeded `random` for a repeatable order.
   *
   * @example
   * Collection.of(1, 2, 3).shuffle(() => 0).toArray(); // => [2, 3, 1]
   */
  shuffle(random?: Random): this {
    return replace(this, 'shuffle', inRandomOrder(this, 'shuffle', random));
  }
}
