/** A path, a `file:` URL, a Node or web stream, or any iterable of chunks. */
export type TextSource =
  | string
  | { readonly href: string; readonly protocol: string }
  | AsyncIterable<Uint8Array | string>
  | { getReader(): unknown }
  | (Iterable<Uint8Array | string> & object);

export type TextOptions = {
  /** A label that `TextDecoder` knows, such as `'windows-1252'`. A byte-order mark overrides it. */
  readonly encoding?: string | undefined;
  /** In UTF-16 code units. The default is 64 Mi. */
  readonly maxLineLength?: number | undefined;
};
