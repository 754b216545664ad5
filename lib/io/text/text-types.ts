import type { KollectError } from '../../support/errors.js';

/**
 * A path, a `file:` URL, a Node or web stream, or any iterable of chunks. A readline interface, or a
 * chain that starts at `lines`, gives whole lines.
 */
export type TextSource =
  | string
  | { readonly href: string; readonly protocol: string }
  | AsyncIterable<Uint8Array | string>
  | { getReader(): unknown }
  | (Iterable<Uint8Array | string> & object);

export type TextOptions = {
  /** A label that `TextDecoder` knows, such as `'windows-1252'`. A byte-order mark overrides it. */
  readonly encoding?: string | undefined;
  /** In UTF-16 code units, after any unpacking. The default is 64 Mi. */
  readonly maxLineLength?: number | undefined;
};

export type JsonLinesOptions<V = unknown> = TextOptions & {
  /** What an integer outside the safe range becomes. Without it, rounding one gives a warning. */
  readonly largeIntegers?: 'number' | 'bigint' | 'string' | undefined;
  /** Reads each line that is not blank, in place of `JSON.parse`. If it throws, the line is bad. */
  readonly parse?: ((line: string) => V | PromiseLike<V>) | undefined;
  /** Is told of each bad line, which is then skipped. If it throws, the run ends with that error. */
  readonly onBadLine?: ((error: TextError) => unknown) | undefined;
};

/** An error in the text that `lines` or `jsonLines` reads. */
export interface TextError extends KollectError {
  /** The file, where it is known. */
  readonly path: string | undefined;
  /** Counted from 1, blank lines included. */
  readonly line: number;
}
