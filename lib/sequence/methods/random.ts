import { samplingOf } from '../../operations/random.js';
import { randomOf, type Random, type SampleOptions } from '../../rules/random.js';
import { chain, finishWith, Lazy } from '../runtime/lazy.js';
import type { Visitor } from '../runtime/run.js';
import { buffering, gathering } from '../stages/basics.js';
import type { LazySelector, Mode, Outcome, RunOptions } from '../types.js';

export class LazyRandomMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Returns a random element, or `undefined` if the sequence is empty. Buffers every element.
   *
   * @example
   * Sequence.range(0, 10).random(() => 0.5); // => 5
   */
  random(random?: Random | RunOptions<M>, options?: RunOptions<M>): Outcome<M, V | undefined> {
    return finishWith(this, 'random', random, options, (source?: Random) => {
      const draw = randomOf('random', source);
      return gathering('random', [], (list) => list.random(draw));
    });
  }

  /**
   * Returns a sequence of up to `count` random elements, drawn without replacement. Each iteration
   * draws a new sample. Buffers every element.
   *
   * @example
   * Sequence.range(0, 3).sample(2, { weight: (n) => n }).sorted().toArray(); // => [1, 2]
   */
  sample<const P = never>(
    count: number,
    options?: SampleOptions<LazySelector<M, V, number, P>>,
  ): this {
    const { weightOf, draw } = samplingOf('sample', count, options as SampleOptions<Visitor>);
    return chain(this, () =>
      buffering('sample', weightOf === undefined ? [] : [weightOf], (list, weight) =>
        list.sample(count, { weight, random: draw }),
      ),
    );
  }

  /**
   * Returns a sequence of the elements in random order. Each iteration shuffles them again. Buffers
   * every element.
   *
   * @example
   * Sequence.range(1, 4).shuffled(() => 0).toArray(); // => [2, 3, 1]
   */
  shuffled(random?: Random): this {
    randomOf('shuffled', random);
    return chain(this, () => buffering('shuffled', [], (list) => list.shuffled(random)));
  }
}
