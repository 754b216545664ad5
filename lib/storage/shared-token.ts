declare const brand: unique symbol;

/** What `share()` returns and `Collection.attach` takes. Its fields are private. */
export type SharedToken = { readonly [brand]: true };
