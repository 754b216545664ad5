import type { KollectError } from '../../support/errors.js';

/**
 * The input of `lines` and `jsonLines`: a file path, a `file:` URL, a Node or web stream, or any
 * iterable of chunks. A chunk may end in the middle of a line. The strings from a readline
 * interface, or from a chain that starts with `lines`, are treated as whole lines instead.
 */
export type TextSource =
  | string
  | { readonly href: string; readonly protocol: string }
  | AsyncIterable<Uint8Array | string>
  | { getReader(): unknown }
  | (Iterable<Uint8Array | string> & object);

/** The options of `AsyncSequence.lines`. `AsyncSequence.jsonLines` accepts them too. */
export type TextOptions = {
  /**
   * The text's encoding, as a label that `TextDecoder` accepts, such as `'windows-1252'`. The
   * default is UTF-8. A byte-order mark overrides this option.
   */
  readonly encoding?: string | undefined;
  /**
   * The maximum length of a line, in UTF-16 code units after any decompression. A longer line
   * causes `ERR_KOLLECT_TOO_LARGE`. The default is 64 × 1024 × 1024.
   */
  readonly maxLineLength?: number | undefined;
};

/**
 * The options of `AsyncSequence.jsonLines`: those of {@link TextOptions}, and options that control
 * parsing.
 */
export type JsonLinesOptions<V = unknown> = TextOptions & {
  /**
   * How to parse an integer outside the safe range. `'bigint'` and `'string'` keep it exact, and
   * `'number'` rounds it. By default it is rounded, with a warning. Smaller integers are always
   * numbers. This option cannot be combined with `parse`.
   */
  readonly largeIntegers?: 'number' | 'bigint' | 'string' | undefined;
  /**
   * Parses each line that is not blank, instead of `JSON.parse`. If it throws, the line is treated
   * as a bad line (see `onBadLine`).
   */
  readonly parse?: ((line: string) => V | PromiseLike<V>) | undefined;
  /**
   * Called with the error for each line that cannot be parsed. The line is then skipped. If this
   * callback throws, the iteration ends with the error that it threw.
   */
  readonly onBadLine?: ((error: TextError) => unknown) | undefined;
};

/**
 * The error that `lines` or `jsonLines` reports for invalid input. It says where the problem is.
 */
export interface TextError extends KollectError {
  /** The path of the file, or `undefined` if it is not known. */
  readonly path: string | undefined;
  /** The line number, starting from 1. Blank lines are counted. */
  readonly line: number;
}
