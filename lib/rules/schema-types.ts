/** One validation error from a schema. */
export type SchemaIssue = {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
};

/** What kollect uses of a Standard Schema, version 1, that accepts values of type `Input`. */
export type Schema<Input> = {
  readonly '~standard': {
    readonly version: 1;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: Input } | undefined;
  };
};

/** Whether `V` says nothing of the values: it is `unknown`, `any`, or an empty literal's `never`. */
export type IsUntyped<V> = unknown extends V ? true : [V] extends [never] ? true : false;

/** A `V` that is known to be a `T` too. */
export type Narrowed<V, T> =
  IsUntyped<V> extends true ? T : [V] extends [T] ? V : [T] extends [V] ? T : V & T;
