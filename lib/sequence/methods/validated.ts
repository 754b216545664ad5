import type { Narrowed, Schema } from '../../rules/schema-types.js';
import { Check } from '../../rules/validator.js';
import { chain, Lazy, type Yielding } from '../runtime/lazy.js';
import type { Behaviour } from '../runtime/run.js';
import type { Chain, Eventually, Mode } from '../types.js';

export class LazyValidatedMethods<V, M extends Mode> extends Lazy<V, M> {
  /**
   * Returns a sequence of the same elements that throws `ERR_KOLLECT_VALIDATION` at the first
   * element that fails `check`. Streams the elements without buffering them.
   *
   * `check` is a function or a Standard Schema, and may be async on an AsyncSequence. The elements
   * are yielded unchanged, even if the schema transforms values. A Collection built from the result
   * does not inherit the check.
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
