import { derive, read } from '../../core/access.js';
import { CollectionBase } from '../../core/base.js';
import type { AnyCollection, KeyOf, ValueOf } from '../../core/source-types.js';
import { setValidator, storageOf, validatorOf } from '../../core/state.js';
import type { IsUntyped, Narrowed, Schema } from '../../rules/schema-types.js';
import { Check, Validator } from '../../rules/validator.js';
import type { Collection } from '../collection.js';

/** `C` with values of type `T`: `C` itself, a subclass too, if they have that type already. */
export type Validated<C, T> = [IsUntyped<ValueOf<C>>, ValueOf<C>] extends [false, T]
  ? C
  : Collection<Narrowed<ValueOf<C>, T>, KeyOf<C>>;

export class ValidatedMethods<V, K> extends CollectionBase<V, K> {
  /**
   * Gives a copy that checks every value now, and each new one before it goes in. `check` is a type
   * guard, a predicate or a synchronous Standard Schema, such as zod's or valibot's. A failure
   * changes nothing, and has the schema's issues as its `cause`.
   *
   * Values are stored as they came, so they have the schema's input type. To apply its transforms
   * and defaults, `map` with the schema first. Do that for a `catch` or `fallback` too, which lets
   * any value pass, whatever input type it declares.
   *
   * `copyOf` and the methods that only select or reorder keep the check, and a second `validated`
   * adds to it. Other results, and `Collection.from`, have none.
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
