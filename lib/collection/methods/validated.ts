import { derive, read } from '../../core/access.js';
import { CollectionBase } from '../../core/base.js';
import type { AnyCollection, KeyOf, ValueOf } from '../../core/source-types.js';
import { setValidator, storageOf, validatorOf } from '../../core/state.js';
import type { IsUntyped, Narrowed, Schema } from '../../rules/schema-types.js';
import { Check, Validator } from '../../rules/validator.js';
import type { Collection } from '../collection.js';

/**
 * The result of `validated`: the collection type `C` with its values narrowed to `T`. If the values
 * already have the type `T`, it is `C` itself, so a subclass keeps its type.
 */
export type Validated<C, T> = [IsUntyped<ValueOf<C>>, ValueOf<C>] extends [false, T]
  ? C
  : Collection<Narrowed<ValueOf<C>, T>, KeyOf<C>>;

export class ValidatedMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Returns a copy of the collection that validates its values. It checks the existing values
   * immediately, and each new value before storing it. `check` is a type guard, a predicate or a
   * synchronous Standard Schema, such as a zod or valibot schema. A value that fails throws
   * `ERR_KOLLECT_VALIDATION` and leaves the collection unchanged. The error's `cause` holds the
   * schema's issues.
   *
   * Values are stored as you passed them, so they have the schema's input type. To apply a schema's
   * transforms and defaults, `map` the values through the schema first. Do the same for a schema
   * with `catch` or `fallback`, because it accepts any value, whatever input type it declares.
   *
   * The results of `copyOf`, and of methods that only select or reorder elements, keep the check.
   * Other results, and copies made with `Collection.from`, do not. Calling `validated` again adds a
   * second check.
   *
   * @example
   * const isText = (value: unknown): value is string => typeof value === 'string';
   * const names = Collection.init<unknown>(['Ada']).validated(isText);
   * names.add('Alan').map('length').toArray(); // => [3, 4]
   * names.take(1).add(JSON.parse('7')); // throws ERR_KOLLECT_VALIDATION
   */
  validated<C extends AnyCollection, T>(this: C, check: Schema<T>): Validated<C, T>;
  validated<C extends AnyCollection, S extends V>(
    this: C,
    check: (value: V, key: K) => value is S,
  ): Validated<C, S>;
  validated(check: (value: V, key: K) => boolean): this;
  validated(check: unknown): unknown {
    const added = new Check('validated', check);
    const own = new Validator([added]);
    // The copy is what is checked, since a borrowed array could change after its check.
    const copy = derive(this, storageOf(this).share('validated'));
    try {
      read(copy, 'validated', ({ keys, values }) => own.checkAll('validated', keys, values));
    } catch (error) {
      storageOf(copy).release();
      throw error;
    }
    setValidator(copy, validatorOf(this)?.and(added) ?? own);
    return copy;
  }
}
