/**
 * The key under which a sequence or a grouping keeps its work. Serializers pass over symbols, where
 * some would call each function that they find under a name.
 */
export const HIDDEN = Symbol('hidden');
