/** How `joinToString` puts its text together. `T` is the type of its transform. */
export interface JoinOptions<T> {
  /** Goes between elements. The default is `', '`. */
  readonly separator?: string | undefined;
  /** Goes between the last two elements instead, unless `limit` has cut some off. */
  readonly lastSeparator?: string | undefined;
  readonly prefix?: string | undefined;
  readonly postfix?: string | undefined;
  /** The most elements to show. `...` stands for the rest. */
  readonly limit?: number | undefined;
  /** Gives what to show for an element. */
  readonly transform?: T | undefined;
}
