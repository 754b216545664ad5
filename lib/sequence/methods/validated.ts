import type { Narrowed, Schema } from '../../rules/schema-types.js';
import { Check } from '../../rules/validator.js';
import { chain, Lazy, type Yielding } from '../runtime/lazy.js';
import type { Behaviour } from '../runtime/run.js';
import type { Chain, Eventually, Mode } from '../types.js';

export class LazyValidatedMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Passes each value on as it came, and throws at the first that fails `check`. Streams. An
   * AsyncSequence awaits an async check or schema. A Collection made from the result has no check.
   *
   * @example
   * const small = Sequence.range(1).validated((n) => n < 3);
   * small.take(2).toArray(); // => [1, 2]
   * small.toArray(); // throws ERR_KOLLECT_VALIDATION
   */
  validated<U, T>(this: Yielding<U>, check: Schema<T>): Chain<M, Narrowed<U, T>>;
  validated<S extends V>(check: (value: V, position: number) => value is S): Chain<M, S>;
  validated(check: (value: V, position: number) => Eventually<M, boolean>): this;
  validated(this: Yielding<unknown>, source: unknown): unknown {
    const check = new Check('validated', source);
    const stage: Behaviour = {
      callback: check.ask,
      accept(value, answer, position) {
        check.judge('validated', answer, value, position, false);
        return value;
      },
    };
    return chain(this, () => stage);
  }
}
