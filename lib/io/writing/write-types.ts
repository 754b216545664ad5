import type { SignalOptions } from '../../support/abort.js';

/**
 * Where `writeLines` and `writeJsonLines` write: a file path, a `file:` URL, or a writable Node or
 * web stream.
 */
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
  /**
   * Whether to compress the output with gzip. The default is true for a path that ends in `.gz`,
   * and otherwise false.
   */
  readonly gzip?: boolean | undefined;
};
