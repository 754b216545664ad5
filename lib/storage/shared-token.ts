declare const brand: unique symbol;

/** The token that `share()` returns and `Collection.attach` accepts. Its properties are private. */
export type SharedToken = { readonly [brand]: true };
