/** One validation error that a Standard Schema reports. */
export type SchemaIssue = {
  /** The schema's description of the error. */
  readonly message: string;
  /** The steps from the validated value to the part of it that failed. */
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
};

/**
 * A validation schema that implements version 1 of Standard Schema and accepts values of type
 * `Input`. Only the properties that kollect uses are declared.
 */
export type Schema<Input> = {
  /** The property through which a schema exposes the Standard Schema interface. */
  readonly '~standard': {
    readonly version: 1;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: Input } | undefined;
  };
};

/**
 * `true` if `V` carries no information about the values: it is `unknown`, `any`, or the `never`
 * that TypeScript infers for an empty array.
 */
export type IsUntyped<V> = unknown extends V ? true : [V] extends [never] ? true : false;

/** The type of a value of type `V` after a check has shown that it is also a `T`. */
export type Narrowed<V, T> =
  IsUntyped<V> extends true ? T : [V] extends [T] ? V : [T] extends [V] ? T : V & T;
