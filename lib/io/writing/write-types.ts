import type { SignalOptions } from '../../support/abort.js';

/** A path, a `file:` URL, or a Node or web stream. */
export type Destination =
  | string
  | { readonly href: string; readonly protocol: string }
  | {
      write(chunk: Uint8Array): unknown;
      end(): unknown;
      on(event: 'error', listener: () => void): unknown;
    }
  | { getWriter(): unknown };

/** The options of `writeLines` and `writeJsonLines`. */
export type WriteOptions = SignalOptions & {
  /** Whether to compress. By default it does for a path that ends in `.gz`. */
  readonly gzip?: boolean | undefined;
};
