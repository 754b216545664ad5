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
   * Returns a random value, or `undefined` if the collection is empty. Pass a `random` function to
   * use instead of `Math.random`.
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
   * Returns a new collection of up to `count` elements, drawn at random without replacement, in the
   * order drawn. A keyed collection keeps its keys.
   *
   * With the `weight` option, each draw chooses among the remaining elements in proportion to their
   * weights, and an element of weight 0 is never chosen. Without `weight`, the time taken depends
   * on `count` and not on the size of the collection.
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
   * Returns a new collection with the elements in random order. A keyed collection keeps its keys.
   * Pass a seeded `random` function for a repeatable order.
   *
   * @example
   * Collection.of(1, 2, 3).shuffled(() => 0).toArray(); // => [2, 3, 1]
   */
  shuffled(random?: Random): this {
    return derive(this, inRandomOrder(this, 'shuffled', random));
  }

  /**
   * Shuffles the collection **in place**, and returns the same collection. Pass a seeded `random`
   * function for a repeatable order.
   *
   * This differs from lodash's `shuffle`, which returns a copy. Use `shuffled` to get a copy and
   * leave the collection unchanged.
   *
   * @example
   * const numbers = Collection.of(1, 2, 3);
   * numbers.shuffled(() => 0); // Returns a copy.
   * numbers.toArray(); // => [1, 2, 3]
   * numbers.shuffle(() => 0);
   * numbers.toArray(); // => [2, 3, 1]
   */
  shuffle(random?: Random): this {
    return replace(this, 'shuffle', inRandomOrder(this, 'shuffle', random));
  }
}
